import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { type Forged, forge, plant } from '../support/forge.ts';
import { directorySite, Machine } from '../support/machine.ts';
import { describeTree, expectSameTree, scratch, writeTree } from '../support/trees.ts';

const out: Forged = { name: 'out', kind: 'directory' };

/** A workspace inside the home directory, with things beside it that an entry must not reach. */
function victim(site: ReturnType<typeof directorySite>, path: string[]) {
  const home = writeTree(scratch(), { 'work/source.js': 'mine', 'outside/secret': 'mine' });
  return new Machine(
    site,
    { path },
    { home, workspace: join(home, 'work'), directories: { home, workspace: join(home, 'work'), cache: scratch() } },
  );
}

describe.skipIf(process.platform === 'win32')('a hostile entry', () => {
  test.for<[string, Forged[], RegExp, string[]?]>([
    ['a file beside the paths', [out, { name: 'source.js' }], /does not cover/],
    ['a name that climbs out', [out, { name: 'out/../source.js' }], /not a name/],
    ['a name above the workspace', [{ name: '../outside/secret' }], /does not cover/],
    ['a name in the home directory', [{ name: '~/.bashrc' }], /does not cover/],
    ['an absolute name', [{ name: '/pitlane-test-must-not-exist' }], /does not cover/],
    ['an excluded name', [out, { name: 'out/private' }], /does not cover/, ['out', '!out/private']],
    [
      'a file below its own link',
      [out, { name: 'out/l', kind: 'symlink', link: '../../outside' }, { name: 'out/l/secret' }],
      /below a link/,
    ],
    [
      'a link above its own file',
      [out, { name: 'out/l/secret' }, { name: 'out/l', kind: 'symlink', link: '../../outside' }],
      /has to be a folder/,
    ],
    [
      'the same by way of another anchor',
      [out, { name: 'out/l', kind: 'symlink', link: '../../outside' }, { name: '~/work/out/l/secret' }],
      /below a link/,
    ],
    ['one name twice', [out, { name: 'out/l', kind: 'symlink', link: '../source.js' }, { name: 'out/l' }], /twice/],
    [
      'a hard link to a file outside',
      [out, { name: 'out/h', kind: 'hardlink', link: 'source.js' }],
      /not one of its files/,
    ],
    [
      'a hard link to its own link',
      [
        out,
        { name: 'out/l', kind: 'symlink', link: '../source.js' },
        { name: 'out/h', kind: 'hardlink', link: 'out/l' },
      ],
      /not one of its files/,
    ],
    [
      'a link in the place of the workspace',
      [{ name: '.', kind: 'symlink', link: 'outside' }],
      /has to be a folder/,
      ['.'],
    ],
    ['a staging folder', [out, { name: 'out/.pitlane-staging-x', kind: 'directory' }], /not a name/],
    ['more bytes than it holds', [out, { name: 'out/big', size: 1024 }], /beyond the last segment/],
  ])('with %s is passed over, and changes nothing', async ([, members, message, path = ['out']]) => {
    const site = directorySite();
    await plant(site, path, await forge(members));
    const machine = victim(site, path);
    const before = describeTree(machine.home);
    expect(await machine.restore()).toMatchObject({ status: 'miss', warnings: [expect.stringMatching(message)] });
    expectSameTree(before, machine.home);
  });

  test('may make a link that points outside, but the next one does not write through it', async () => {
    const site = directorySite();
    const machine = victim(site, ['out']);
    const outside = describeTree(join(machine.home, 'outside'));
    const restore = async (...members: Forged[]) => {
      await plant(site, ['out'], await forge(members));
      return (await machine.restore()).status;
    };
    const links: Forged[] = [
      { name: 'out/folder', kind: 'symlink', link: '../../outside' },
      { name: 'out/file', kind: 'symlink', link: '../../outside/secret' },
    ];
    expect(await restore(out, ...links)).toBe('hit');
    expect(await restore(out, { name: 'out/folder/secret', content: 'theirs' })).toBe('error');
    expect(
      await restore(
        out,
        { name: 'out/folder', kind: 'directory' },
        { name: 'out/folder/secret' },
        { name: 'out/file' },
      ),
    ).toBe('hit');
    const outAsLink: Forged = { name: 'out', kind: 'symlink', link: '../outside' };
    expect(await restore(outAsLink)).toBe('miss');
    fs.rmSync(machine.at('out'), { recursive: true });
    expect(await restore(outAsLink)).toBe('hit');
    expect(await restore(out, { name: 'out/secret', content: 'theirs' })).toBe('hit');
    expectSameTree(outside, join(machine.home, 'outside'));
  });

  test('does not pass through a link that a wildcard matches', async () => {
    const site = directorySite();
    await plant(site, ['**/out'], await forge([{ name: 'package/out', kind: 'directory' }]));
    const machine = victim(site, ['**/out']);
    fs.symlinkSync('../outside', machine.at('package'));
    expect(await machine.restore()).toMatchObject({
      status: 'error',
      reason: expect.stringContaining('package is a link'),
    });
    expect(fs.readdirSync(join(machine.home, 'outside'))).toEqual(['secret']);
  });

  test('does not write into a file that is hard-linked from outside, nor change its mode', async () => {
    const site = directorySite();
    await plant(
      site,
      ['out'],
      await forge([out, { name: 'out/a', content: 'mine', mode: 0o777 }, { name: 'out/b', content: 'else' }]),
    );
    const machine = victim(site, ['out']).write({ 'out/': '' });
    for (const name of ['out/a', 'out/b']) fs.linkSync(join(machine.home, 'outside/secret'), machine.at(name));
    const outside = describeTree(join(machine.home, 'outside'));
    expect((await machine.restore()).status).toBe('hit');
    expectSameTree(outside, join(machine.home, 'outside'));
  });

  test('sets no set-id bit', async () => {
    const site = directorySite();
    await plant(
      site,
      ['out'],
      await forge([
        { ...out, mode: 0o2755 },
        { name: 'out/su', mode: 0o6755 },
      ]),
    );
    const machine = victim(site, ['out']);
    await machine.restore();
    expect(['out', 'out/su'].map((name) => fs.statSync(machine.at(name)).mode & 0o7777)).toEqual([0o755, 0o755]);
  });
});
