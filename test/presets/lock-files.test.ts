/** What the trimmers make of lock files. trim.test.ts has the real tools. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { directorySite } from '../support/machine.ts';
import { writeTree } from '../support/trees.ts';
import { project } from './project.ts';

const conflict = (text: string): string => `<<<<<<< HEAD\n${text}=======\n>>>>>>> topic\n`;
const before = (text: string, part: string): string => text.slice(0, text.indexOf(part));
const fromWindows = (text: string): Buffer => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
const emptyFiles = (names: string[]) => Object.fromEntries(names.map((name) => [name, '']));

/** The number of packages that a save leaves out, on a machine that had `downloads` before its job began. */
async function trimmedOf(preset: string, files, downloads: string[]): Promise<number> {
  const machine = project(files, { preset });
  writeTree(machine.home, emptyFiles(downloads));
  await machine.restore();
  const { status, trimmed = 0 } = await machine.finish();
  expect(status).toBe('saved');
  return trimmed;
}

// The last one has slashes in its Base64.
const npmDigests = [1, 2, 255].map((byte) => Buffer.alloc(64, byte));
const npmDownloads = npmDigests.map((digest) =>
  digest.toString('hex').replace(/(..)(..)/, '.npm/_cacache/content-v2/sha512/$1/$2/'),
);
const [, left, right] = npmDigests.map((digest) => ({ integrity: `sha512-${digest.toString('base64')}` }));
const npmLock = JSON.stringify({ lockfileVersion: 3, packages: { left, right } }, null, 2);

describe('npm', () => {
  const trimmed = (files) => trimmedOf('npm', files, npmDownloads);

  test.for([
    ['from Windows', fromWindows(npmLock)],
    ['with escaped slashes', npmLock.replaceAll('/', '\\/')],
    [
      'of version 1',
      JSON.stringify({ lockfileVersion: 1, dependencies: { left: { ...left, dependencies: { right } } } }),
    ],
  ])('understands a lock file %s', async ([, lock]) => {
    expect(await trimmed({ 'package-lock.json': lock })).toBe(1);
  });

  test.for([
    ['empty', ''],
    ['cut short', before(npmLock, '"right"')],
    ['in conflict', conflict(npmLock)],
    ['older than digests', '{"dependencies":{"other":{"version":"1.0.0"}}}'],
  ])('trims nothing if one lock file is %s', async ([, lock]) => {
    expect(await trimmed({ 'package-lock.json': npmLock, 'web/npm-shrinkwrap.json': lock })).toBe(0);
  });

  test('keeps a package whose use would not show, on a machine that has read it today', async () => {
    const machine = project({ 'package-lock.json': npmLock }, { preset: 'npm' });
    writeTree(machine.home, emptyFiles(npmDownloads));
    const tool = join(machine.home, npmDownloads[0]);
    // The kernel's clock has to move on between the change and the read.
    await sleep(20);
    readFileSync(tool);
    await machine.restore();
    readFileSync(tool);
    expect(await machine.finish()).toMatchObject({ status: 'saved', files: 3 });
  });

  test('an entry does not grow by what is trimmed anyway', async () => {
    const site = directorySite();
    const statuses = [];
    for (const added of [emptyFiles(npmDownloads.slice(1)), { [`${npmDownloads[1]}0`]: '{"name":"left"}' }]) {
      const machine = project({ 'package-lock.json': npmLock }, { preset: 'npm' }, {}, site);
      await machine.restore();
      await sleep(20);
      writeTree(machine.home, added);
      statuses.push((await machine.finish()).status);
    }
    expect(statuses).toEqual(['saved', 'skipped']);
  });
});

describe('cargo', () => {
  const crate = (name: string): string => `[[package]]\nname = "${name}"\nversion = "1.0.0"\nsource = "registry+x"\n\n`;
  const app = '[[package]]\nname = "app"\nversion = "0.1.0"\ndependencies = [\n "left",\n "right 1.0.0",\n]\n\n';
  const lock = `# This file is generated.\nversion = 3\n\n${app}${crate('left')}${crate('right')}`;
  const downloads = ['left', 'right', 'old'].map((name) => `.cargo/registry/cache/x/${name}-1.0.0.crate`);
  const trimmed = (files) => trimmedOf('cargo', files, downloads);

  test.for([
    ['from Windows', fromWindows(lock)],
    ['with other spacing', lock.replace('name = "left"\n', '  name="left" \n\n')],
    ['of version 1', `${lock.replace('[[package]]', '[root]')}[metadata]\n"checksum left 1.0.0 (registry+x)" = "0"\n`],
  ])('understands a lock file %s', async ([, text]) => {
    expect(await trimmed({ 'Cargo.lock': text })).toBe(1);
  });

  test.for([
    ['empty', ''],
    ['cut short in a line', before(lock, 'ight"\nversion')],
    ['cut short between packages', before(lock, crate('right'))],
    ['cut short before the project', crate('left')],
    ['in conflict', conflict(lock)],
  ])('trims nothing if one lock file is %s', async ([, text]) => {
    expect(await trimmed({ 'Cargo.lock': lock, 'tool/Cargo.lock': text })).toBe(0);
  });

  test.for([
    ['app/core', 1],
    ['other', 0],
  ])('without a committed lock file, and with a manifest in %s, trims %i', async ([folder, expected]) => {
    const machine = project({ 'app/Cargo.toml': '', [`${folder}/Cargo.toml`]: '' }, { preset: 'cargo' });
    writeTree(machine.home, emptyFiles(downloads));
    await machine.restore();
    const { trimmed = 0 } = await machine.write({ 'app/Cargo.lock': lock }).finish();
    expect(trimmed).toBe(expected);
  });
});

describe('go', () => {
  const hash = `h1:${'A'.repeat(43)}=`;
  const sumOf = (name: string): string => `x.io/${name} v1.0.0 ${hash}\nx.io/${name} v1.0.0/go.mod ${hash}\n`;
  const sum = sumOf('left') + sumOf('right');
  const mod = 'module app\n\ngo 1.22.1\n\nrequire (\n\tx.io/left v1.0.0\n\tx.io/right v1.0.0 // indirect\n)\n';
  const downloads = ['left', 'right', 'old'].map((name) => `go/pkg/mod/cache/download/x.io/${name}/@v/v1.0.0.zip`);
  const trimmed = (files, more = []) =>
    trimmedOf('go', { 'go.mod': mod, 'go.sum': sum, ...files }, [...downloads, ...more]);

  test.for([
    ['a go.sum from Windows', { 'go.sum': fromWindows(sum) }],
    ['other spacing', { 'go.sum': sum.replace('x.io/left v', ' x.io/left\tv') }],
    ['a module that needs nothing', { 'tool/go.mod': 'module tool\n', 'tool/go.sum': '' }],
    ['a module of the workspace', { 'tool/go.mod': 'module tool\nrequire app v0.0.0\n' }],
    ['a replaced module', { 'go.mod': `${mod}require x.io/own v1.0.0\nreplace x.io/own => ../own\n` }],
  ])('understands %s', async ([, files]) => {
    expect(await trimmed(files)).toBe(1);
  });

  test.for([
    ['a go.sum that is cut short in a line', { 'go.sum': sum.slice(0, -10) }],
    ['a go.sum that is cut short between lines', { 'go.sum': sumOf('left') }],
    ['a go.work.sum in conflict', { 'go.work.sum': conflict(sumOf('other')) }],
    ['a go.work.sum that is no text', { 'go.work.sum': Buffer.from(sumOf('old'), 'utf16le') }],
    ['a module whose go.sum is empty', { 'tool/go.mod': 'module tool\nrequire x.io/old v1.0.0\n', 'tool/go.sum': '' }],
  ])('trims nothing with %s', async ([, files]) => {
    expect(await trimmed(files)).toBe(0);
  });

  test('keeps the toolchain that go.mod names, which no go.sum has', async () => {
    const folder = 'go/pkg/mod/cache/download/golang.org/toolchain/@v';
    const toolchains = ['1.22.1', '1.22.10'].map((version) => `${folder}/v0.0.1-go${version}.linux-amd64.zip`);
    expect(await trimmed({}, toolchains)).toBe(2);
  });
});
