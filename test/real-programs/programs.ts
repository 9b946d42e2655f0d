/** What the tests on other people's programs share. */
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { scratch, writeTree } from '../support/trees.ts';

export const projectRoot: string = join(import.meta.dirname, '../..');

/** These programs check for updates, report to their makers or ask a cloud's metadata service, unless they cannot. */
export function requireOnlyLoopback(): void {
  const addresses = Object.values(networkInterfaces()).flat();
  if (addresses.every((address) => address?.internal)) return;
  throw new Error('This test needs a network with only loopback. Start it with `npm run test:platforms`.');
}

/** A new folder with these parts of pitlane, as a release has them. */
export function releaseWith(...parts: string[]): string {
  const folder = scratch();
  for (const part of ['package.json', ...parts])
    cpSync(join(projectRoot, part), join(folder, part), { recursive: true });
  return folder;
}

/** The first YAML block of a page that comes after `marker`. */
export function exampleIn(page: string, marker: string): string {
  const text = readFileSync(join(projectRoot, page), 'utf8');
  if (!text.includes(marker)) throw new Error(`${page} no longer has "${marker}".`);
  return /```yaml\n(.*?)```/s.exec(text.slice(text.indexOf(marker)))[1];
}

/** The files of an npm project whose one dependency lies in the project, so that `npm ci` needs no registry. */
export function npmProject(): Record<string, string | Uint8Array> {
  const manifest = {
    name: 'app',
    scripts: { test: 'node -e "require(\'dep\')"' },
    dependencies: { dep: 'file:dep-1.0.0.tgz' },
  };
  const cwd = writeTree(scratch(), {
    'package.json': JSON.stringify(manifest),
    'dep/package.json': '{"name":"dep","version":"1.0.0"}',
    'dep/index.js': '',
    '.npmrc': 'offline=true\naudit=false\nfund=false\nupdate-notifier=false\n',
  });
  const env = { PATH: process.env.PATH, HOME: scratch() };
  for (const args of ['pack ./dep', 'install --package-lock-only'])
    execFileSync('npm', args.split(' '), { cwd, env, stdio: 'pipe' });
  const names = ['package.json', 'package-lock.json', 'dep-1.0.0.tgz', '.npmrc'];
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(cwd, name))]));
}
