/** @module-tag long */
import { fork } from 'node:child_process';
import { hash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type GitHub, type Run, startGitHub } from '../stand-ins/github/index.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { seeded } from '../support/seed.ts';
import { has } from '../support/tools.ts';
import { removeTree, scratch, textsIn, writeTree } from '../support/trees.ts';

/** The rows of "What differs" that may explain a difference here. */
const differences = { order: 'Order of lookup', failed: 'A save after the job has failed' };

interface Step {
  /** As actions/cache, its restore action or its save action. */
  action: 'both' | 'restore' | 'save';
  key: string;
  restoreKey?: string;
  fails?: boolean;
}

/** The jobs of each workflow, in order. Each has one cache step, and a build unless that hit. */
const workflows: Record<string, (run: { id: string; lock: string }) => Step[]> = {
  'a plain key': ({ lock }) => [{ action: 'both', key: `Linux-plain-${lock}` }],
  'restore keys': ({ lock }) => [{ action: 'both', key: `Linux-npm-${lock}`, restoreKey: 'Linux-npm-' }],
  'a reusable workflow': ({ lock }) =>
    ['web', 'api', 'worker'].map((service) => ({
      action: 'both',
      key: `Linux-deps-${service}-${lock}`,
      restoreKey: 'Linux-deps-',
    })),
  'a hand-over by run': ({ id }) => [
    { action: 'save', key: `build-${id}` },
    { action: 'restore', key: `build-${id}`, restoreKey: 'build-' },
  ],
  'a hand-over by hash': ({ lock }) => [
    { action: 'save', key: `Site-${lock}` },
    { action: 'restore', key: `Site-${lock}` },
  ],
  'a key for each run': ({ id }) => [{ action: 'both', key: `ccache-${id}`, restoreKey: 'ccache-' }],
  'a save after a failure': ({ lock }) => [
    { action: 'save', key: `results-${lock}`, fails: true },
    { action: 'restore', key: `results-${lock}` },
  ],
};

const event = fc.record({
  workflow: fc.nat(2),
  place: fc.constantFrom<Run>(
    {},
    {},
    { ref: 'release' },
    { ref: 'refs/pull/1/merge' },
    { ref: 'refs/pull/2/merge', baseRef: 'release' },
    { ref: 'refs/tags/v1' },
  ),
  lock: fc.nat(2).map((version) => hash('sha256', `${version}`)),
  /** In place of a new run, an earlier one is run again: all its jobs, or only the last. */
  rerun: fc
    .option(fc.record({ which: fc.nat(), all: fc.boolean() }), { freq: 2 })
    .map((rerun) => (rerun?.which % 3 ? rerun : null)),
});

/** Replaces whatever was restored, as `npm ci` does. `maker` tells the job that made the files. */
function build(workspace: string, maker: string) {
  removeTree(join(workspace, 'out'));
  writeTree(workspace, { 'out/maker': maker, [`out/only-${maker}`]: maker, 'out/shared': 'x'.repeat(20_000) });
}

/** Each client plays a job, and gives the files of an exact hit. */
function stockClient(github: GitHub) {
  const child = fork(join(import.meta.dirname, 'stock-client.mjs'), {
    env: { PATH: process.env.PATH },
    execArgv: [],
    stdio: 'ignore',
  });
  async function play({ action, key, restoreKey }: Step, place: Run, maker: string) {
    const workspace = scratch();
    const env = { ...github.env(place), GITHUB_WORKSPACE: workspace, RUNNER_TEMP: scratch() };
    const call = async (name: string, ...args: unknown[]) => {
      child.send({ env, call: name, args: [['out'], ...args] });
      return (await once(child, 'message'))[0].result;
    };
    const matched = action === 'save' ? undefined : await call('restoreCache', key, restoreKey ? [restoreKey] : []);
    if (matched?.toLowerCase() === key.toLowerCase()) return { files: textsIn(workspace), matched };
    build(workspace, maker);
    if (action !== 'restore') await call('saveCache', key);
    return { matched };
  }
  return { play, [Symbol.dispose]: () => void child.kill() };
}

async function playOnPitlane(github: GitHub, { action, key, restoreKey, fails }: Step, run, maker: string) {
  const env = { GITHUB_RUN_ID: run.id, GITHUB_RUN_ATTEMPT: `${run.attempt}`, GITHUB_SHA: hash('sha1', run.id) };
  const job = new Job({ github, ...run.place, env });
  const inputs = { path: 'out', key, ...(restoreKey && { 'restore-keys': restoreKey }) };
  const steps = action === 'save' ? [] : [await job.uses(action === 'both' ? '.' : 'action/restore', inputs)];
  const files = steps[0]?.outputs['cache-hit'] === 'true' ? textsIn(job.workspace) : undefined;
  if (!files) build(job.workspace, maker);
  if (fails) job.status = 'failure';
  if (action === 'save') steps.push(await job.uses('action/save', inputs));
  steps.push(...(await job.finish()));
  expect(steps.flatMap(({ errors, warnings, notices }) => [...errors, ...warnings, ...notices])).toEqual([]);
  return files;
}

test.skipIf(!has('tar'))(
  'wherever actions/cache has an exact hit, pitlane has one with the same files, or "What differs" says why not',
  { timeout: 3_600_000 },
  async () => {
    const manual = readFileSync(join(import.meta.dirname, '../../docs/reference/github.md'), 'utf8').split(
      '## What differs',
    )[1];
    for (const row of Object.values(differences)) expect(manual).toContain(`| ${row} |`);
    const compared = new Set<string>();
    const names = Object.keys(workflows);

    const histories = fc.sample(fc.array(event, { minLength: 11, maxLength: 11 }), seeded(3));
    for (const [number, events] of histories.entries()) {
      await using theirs = await startGitHub();
      await using ours = await startGitHub();
      using stock = stockClient(theirs);
      /** The jobs whose files actions/cache may give where pitlane does not, each with the reason. */
      const excused = new Map<string, string>();
      const runs = [];
      for (const [at, { workflow, rerun, ...rest }] of events.entries()) {
        const earlier = rerun && runs[rerun.which % runs.length];
        const run = earlier || {
          ...rest,
          name: names[(3 * number + workflow) % names.length],
          id: `${9_000_000_000 + at}`,
          attempt: 0,
        };
        if (!earlier) runs.push(run);
        run.attempt++;
        for (const [index, step] of workflows[run.name](run)
          .slice(earlier && !rerun.all ? -1 : 0)
          .entries()) {
          const maker = `${at}.${index}`;
          const [{ files, matched }, ourFiles] = await Promise.all([
            stock.play(step, run.place, maker),
            playOnPitlane(ours, step, run, maker),
          ]);
          if (step.fails) excused.set(maker, differences.failed);
          if (matched && !files && ourFiles) excused.set(maker, differences.order);
          if (!files || excused.has(files['out/maker'])) continue;
          expect(ourFiles, `history ${number}, job ${maker} of ${run.name}: ${JSON.stringify(step)}`).toEqual(files);
          compared.add(run.name).add(earlier ? 're-run' : 'new run');
        }
      }
    }
    expect([...compared], 'These histories left a case out. Raise PITLANE_TEST_RUNS.').toEqual(
      expect.arrayContaining([...names.slice(0, -1), 're-run', 'new run']),
    );
  },
);
