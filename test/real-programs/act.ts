/** Runs workflow files with act, on this machine instead of in Docker, and with act's own cache server. */
import { mkdirSync } from 'node:fs';
import { delimiter, dirname } from 'node:path';
import { startProcess } from '../stand-ins/process.ts';
import { installed, runtimes } from '../support/tools.ts';
import { removeTree, scratch } from '../support/trees.ts';
import { releaseWith, requireOnlyLoopback } from './programs.ts';

export const actProgram = installed('act', 'real-programs/.programs/act/bin/act');

export interface ActResult {
  exitCode: number;
  log: string;
  /** What the steps printed after `say `, sorted, as jobs run side by side. */
  said: string[];
  warnings: string[];
}

export const actionRelease = (): string => releaseWith('action.yml', 'action', 'dist/action', 'dist/native');

/** A repository whose runs share a cache server's folder and nothing else. */
export class Act {
  readonly #action: string;
  readonly #repository: string;
  readonly #caches = scratch();
  readonly #fixedHome: string | undefined;

  /** Each run has an empty home. With `fixedHome` that is always at the same path, as on a hosted runner. */
  constructor(action: string, repository: string, fixedHome?: string) {
    requireOnlyLoopback();
    this.#fixedHome = fixedHome;
    this.#action = action;
    this.#repository = repository;
  }

  async run(...more: string[]): Promise<ActResult> {
    const home = this.#fixedHome ?? scratch();
    removeTree(home);
    mkdirSync(home);
    const argv = [
      [actProgram.path, 'push', '--workflows', '.github/workflows/ci.yml', '--defaultbranch', 'main', '--json'],
      ['-P', 'ubuntu-latest=-self-hosted', '--local-repository', `OWNER/pitlane@v1=${this.#action}`],
      ['--cache-server-addr', '127.0.0.1', '--cache-server-path', this.#caches],
      [
        '--container-daemon-socket',
        '-',
        '--secret',
        'GITHUB_TOKEN=dummy-token',
        '--env',
        'GITHUB_API_URL=http://127.0.0.1:1',
      ],
      more,
    ].flat();
    // act runs an action with the `node` on PATH, whatever release it asks for.
    const node = runtimes.findLast(({ missing }) => !missing).path;
    const env = { PATH: [dirname(node), process.env.PATH].join(delimiter), HOME: home, ACT_DISABLE_VERSION_CHECK: '1' };
    const lines: string[] = [];
    const onLine = (line: string) => lines.push(line.startsWith('{') ? JSON.parse(line).msg.trim() : line);
    const exitCode = await startProcess(argv, { cwd: this.#repository, env, onLine }).exited;
    return {
      exitCode,
      log: lines.join('\n'),
      said: lines.flatMap((line) => /^say (.*)/.exec(line)?.[1] ?? []).sort(),
      warnings: lines.filter((line) => /::(warning|error)/.test(line)),
    };
  }
}
