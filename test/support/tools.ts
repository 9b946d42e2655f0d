import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Runtime {
  name: string;
  path: string;
  /** Set for a release that is not installed: `describe.skipIf(runtime.missing)` shows it as a skip. */
  missing: boolean;
  /** A release that has to be installed first is left to `npm run test:platforms`. */
  tags: string[];
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function locate(program: string): string | undefined {
  const file = process.platform === 'win32' ? `${program}.exe` : program;
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((directory) => join(directory, file))
    .find(isExecutable);
}

function required(found: boolean, what: string, remedy: string): boolean {
  if (!found && process.env.PITLANE_TEST_REQUIRE_TOOLS === '1') {
    throw new Error(`${what} is missing, and PITLANE_TEST_REQUIRE_TOOLS=1 forbids skipping its tests. ${remedy}`);
  }
  return found;
}

/** For `test.skipIf(!has('git'))`. `tar` means GNU tar. Throws where skips are forbidden. */
export function has(program: string): boolean {
  const path = locate(program);
  if (program !== 'tar') return required(path !== undefined, program, 'Install it.');
  const isGnu = path !== undefined && spawnSync(path, ['--version'], { encoding: 'utf8' }).stdout.includes('GNU tar');
  return required(isGnu, 'GNU tar', 'Install it as `tar`.');
}

/** A program that `test/real-programs/install.sh` installs. `file` is relative to the folder `test`. */
export function installed(name: string, file: string): Runtime {
  const path = fileURLToPath(new URL(`../${file}`, import.meta.url));
  return {
    name,
    path,
    tags: ['platform'],
    missing: !required(existsSync(path), name, 'Run test/real-programs/install.sh.'),
  };
}

function pinned(name: string): Runtime {
  const path = fileURLToPath(new URL(`../runtimes/node_modules/${name}/bin/node`, import.meta.url));
  return { name, path, tags: ['platform'], missing: !required(isExecutable(path), name, 'Run `npm run runtimes`.') };
}

/**
 * The Node that runs the tests, then the pinned releases, installed or not:
 * `for (const node of runtimes) test.skipIf(node.missing)(name, { tags: node.tags }, …)`.
 */
export const runtimes: Runtime[] = [
  { name: `node-${process.versions.node}`, path: process.execPath, missing: false, tags: [] },
  pinned('node-22'),
  pinned('node-24.19'),
  pinned('node-24'),
];

const azuritePath = fileURLToPath(new URL('../runtimes/node_modules/azurite/dist/src/blob/main.js', import.meta.url));

/** The script of Azurite's blob server, which is installed with the pinned releases. */
export const azurite: Runtime = {
  name: 'Azurite',
  path: azuritePath,
  tags: ['platform'],
  missing: !required(existsSync(azuritePath), 'Azurite', 'Run `npm run runtimes`.'),
};
