import { pitlane, startPitlane } from '../support/command.ts';
import { scratch, writeTree } from '../support/trees.ts';

/** A workspace and a home of its own, so that its calls share one default store. A string is split at its spaces. */
export function project(files: Record<string, string | Uint8Array> = {}) {
  const cwd = writeTree(scratch(), files);
  const home = scratch();
  const words = (args: string | string[]) => (typeof args === 'string' ? args.split(' ') : args);
  const options = (env = {}) => ({ cwd, env: { HOME: home, ...env } });
  return {
    cwd,
    home,
    run: (args: string | string[], env?: object) => pitlane(words(args), options(env)),
    start: (args: string | string[]) => startPitlane(words(args), options()),
    json: async (args: string | string[]) => JSON.parse((await pitlane([...words(args), '--json'], options())).stdout),
  };
}

/** The arguments of `pitlane run` for a command written in JavaScript. */
export const running = (flags: string, script: string): string[] => [
  'run',
  ...flags.split(' '),
  '--',
  process.execPath,
  '-e',
  script,
];
