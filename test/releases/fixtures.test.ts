import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { directorySite, library, Machine } from '../support/machine.ts';
import { scratch, textsIn, writeTree } from '../support/trees.ts';

// Release 1.0.0 wrote this store, for caches that it did not tell apart or did not save whole. Never change it.
describe.skipIf(process.platform === 'win32')('a store of release 1.0.0', () => {
  function site() {
    const store = scratch();
    fs.cpSync(join(import.meta.dirname, '../fixtures/format-1-identities'), store, { recursive: true });
    return directorySite(store);
  }
  const onLinux = { os: 'linux', arch: 'x64' } as const;

  test.for([
    ['under the default key', { key: undefined }, onLinux, 'rolling'],
    ['in a folder of the clone', { key: 'dist-1' }, { folder: 'web' }, 'web'],
    ['in a folder of the clone, by a restore key', { key: 'dist-2', restoreKeys: 'dist-' }, { folder: 'web' }, 'web'],
  ] as const)('gives what was saved %s as a fallback, until the next save', async ([, options, run, text]) => {
    const store = site();
    const machine = new Machine(store, options, run);
    const outcome = await machine.restore();
    expect(outcome).toMatchObject({ status: 'fallback', warnings: [] });
    expect(outcome.explanation?.causes.map(({ kind }) => kind)).toContain('earlier-release');
    expect(textsIn(machine.workspace)).toEqual({ 'out/a': text });
    expect((await machine.finish()).status).toBe('saved');
    expect(await new Machine(store, options, run).restore()).toMatchObject({ status: 'hit', warnings: [] });
  });

  test('gives a link that was saved without its folder, and replaces that entry where the link leads somewhere', async () => {
    const store = site();
    const plain = new Machine(store, { key: 'link' });
    expect((await plain.restore()).status).toBe('hit');
    expect(textsIn(plain.workspace)).toEqual({ out: '-> real' });

    const linked = new Machine(store, { key: 'link' });
    fs.symlinkSync(writeTree(scratch(), { a: 'a' }), linked.at('out'));
    expect(await linked.restore()).toMatchObject({ status: 'miss', warnings: [expect.stringContaining('as a link')] });
    expect(await linked.finish()).toMatchObject({ status: 'saved', files: 1 });
  });

  test("gives an outer cache's entry, which holds the inner one's folder too", async () => {
    const { store } = site();
    const { context, workspace } = new Machine(directorySite());
    const caches = [
      { path: 'out', key: 'outer' },
      { path: 'out/.cache', key: 'inner' },
    ];
    expect((await library.restore({ store, caches }, context)).caches).toMatchObject([
      { status: 'hit' },
      { status: 'hit' },
    ]);
    expect(textsIn(workspace)).toEqual({ 'out/a': 'outer', 'out/.cache/x': 'inner' });
  });
});
