/** @module-tag long */
import { execFile } from 'node:child_process';
import { cpSync, readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { cleanEnvironment } from '../support/command.ts';
import { has } from '../support/tools.ts';
import { scratch, writeTree } from '../support/trees.ts';

const project = join(import.meta.dirname, '../..');

/** Offline, and with a registry that is nowhere: the package needs no other. */
async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const npm = { npm_config_offline: 'true', npm_config_registry: 'http://127.0.0.1:9/', npm_config_audit: 'false' };
  const env = { ...cleanEnvironment(), ...npm, npm_config_update_notifier: 'false' };
  return (
    await promisify(execFile)(program, args, { cwd, env }).catch((error) =>
      Promise.reject(new Error(error.stdout + error.stderr)),
    )
  ).stdout;
}

const program = `
import { type RestoreStatus, readContext, restore } from 'pitlane';

const context = await readContext({ env: process.env, cwd: process.cwd() });
const status: RestoreStatus = (await restore({ path: 'out', key: 'k', store: 'store' }, context)).caches[0].status;
console.log(status);
// @ts-expect-error: this shows that the options are typed.
export const mistyped = () => restore({ paht: 'out' }, context);
`;

async function expectInstalls(specifier: string): Promise<void> {
  const app = writeTree(scratch(), { 'package.json': '{ "type": "module" }', 'out/a': 'a', 'main.ts': program });
  await run(app, 'npm', 'install', '--allow-git=all', specifier);
  await run(app, join(app, 'node_modules/.bin/pitlane'), 'save', '--path', 'out', '--key', 'k', '--store', 'store');
  const schema = createRequire(join(app, 'main.js'))('pitlane/pitlane.schema.json');
  expect(schema.required).toEqual(['caches']);
  const types = ['--types', 'node', '--typeRoots', join(project, 'node_modules/@types')];
  await run(app, join(project, 'node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', ...types, 'main.ts');
  expect(await run(app, process.execPath, 'main.js')).toBe('hit\n');
}

describe.skipIf(process.platform === 'win32').concurrent('a command and a typed library are installed', () => {
  test('from what npm pack makes', async () => {
    const folder = scratch();
    await run(project, 'npm', 'pack', '--pack-destination', folder);
    await expectInstalls(join(folder, readdirSync(folder)[0]));
  });

  test.skipIf(!has('git'))('from a git URL', async () => {
    const repository = scratch();
    for (const name of [
      'package.json',
      'package-lock.json',
      '.gitignore',
      'pitlane.schema.json',
      'dist/cli',
      'dist/native',
    ]) {
      cpSync(join(project, name), join(repository, name), { recursive: true });
    }
    await run(
      repository,
      'sh',
      '-c',
      'git init -q && git add . && git -c user.name=t -c user.email=t@example.invalid commit -qm t',
    );
    await expectInstalls(`git+${pathToFileURL(repository)}`);
  });
});

test('dist stays under 16 MB', () => {
  const dist = join(project, 'dist');
  const files = readdirSync(dist, { recursive: true, encoding: 'utf8' }).map((name) => statSync(join(dist, name)));
  expect(files.reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0)).toBeLessThan(16_000_000);
});
