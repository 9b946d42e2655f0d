/** Settings for a property test that repeats exactly. PITLANE_TEST_SEED and PITLANE_TEST_RUNS explore further. */
export function seeded(runs: number): { seed: number; numRuns: number } {
  return {
    seed: Number(process.env.PITLANE_TEST_SEED ?? 2026),
    numRuns: Number(process.env.PITLANE_TEST_RUNS ?? runs),
  };
}
