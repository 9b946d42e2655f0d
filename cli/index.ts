import { allowHeapTuning } from '../src/base/memory.ts';

export * from '../src/index.ts';

/** Runs the `pitlane` command. A program that imports the library never loads what this does. */
export async function main(): Promise<void> {
  allowHeapTuning();
  const { runProgram } = await import('./program.ts');
  process.exitCode = await runProgram(process.argv.slice(2));
}

/** `keeper.js` calls this, in the process that holds a turn's slot. */
export const keep = async (): Promise<void> => (await import('../src/runs/turn/keeper-program.ts')).runKeeper();
