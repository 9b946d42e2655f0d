import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { startGitHub } from '../../stand-ins/github/index.ts';
import { Job } from '../../stand-ins/runner/index.ts';
import { forge, plant } from '../../support/forge.ts';
import { cloneOf, commit, git, repositoryWith } from '../../support/git.ts';
import { directorySite, Machine } from '../../support/machine.ts';
import { has } from '../../support/tools.ts';
import { describeTree, expectSameTree, scratch, textsIn, writeTree } from '../../support/trees.ts';
import { giveAway, isRoot, pitlaneAsUser } from '../../support/unprivileged.ts';

const onWindows = process.platform === 'win32';
const modeOf = (path: string) => (fs.statSync(path).mode & 0o7777).toString(8);

describe.skipIf(onWindows).for(['file', 'link'])('an entry with a %s where the disk has a folder', (kind) => {
  const path = ['out', '!out/data/private'];
  async function saved() {
    const site = directorySite();
    const saver = new Machine(site, { path }).write({ 'out/a': 'new' });
    if (kind === 'file') saver.write({ 'out/data': 'a file' });
    else fs.symlinkSync('a', saver.at('out/data'));
    await saver.save();
    return { site, original: saver.at('out') };
  }

  test('is passed over, and nothing is lost or changed', async () => {
    const { site } = await saved();
    const machine = new Machine(site, { path }).write({
      'out/a': 'old',
      'out/data/mine': 'm',
      'out/data/private': 'p',
    });
    const before = describeTree(machine.workspace);
    expect(await machine.restore()).toMatchObject({
      status: 'miss',
      warnings: [
        expect.stringMatching(/out\/data, where a folder holds other files; remove that folder, or set "clean"/),
      ],
    });
    expectSameTree(before, machine.workspace);
  });

  test('is not taken for damaged', async () => {
    const { site, original } = await saved();
    const machine = new Machine(site, { path }).write({ 'out/data/mine': 'm' });
    await machine.restore();
    expect((await machine.finish()).status).toBe('skipped');
    const fresh = new Machine(site, { path });
    await fresh.restore();
    expectSameTree(original, fresh.at('out'));
  });

  test.for([
    ['the folder is empty', { 'out/data/': '' }, false],
    ['"clean" is set', { 'out/data/deep/mine': 'm' }, true],
  ] as const)('is restored if %s', async ([, files, clean]) => {
    const { site, original } = await saved();
    const machine = new Machine(site, { path, clean }).write(files);
    expect(await machine.restore()).toMatchObject({ status: 'hit', warnings: [] });
    expectSameTree(original, machine.at('out'));
  });

  test('is passed over under "clean" too, if the folder holds an excluded file', async () => {
    const { site } = await saved();
    const machine = new Machine(site, { path, clean: true }).write({ 'out/data/mine': 'm', 'out/data/private': 'p' });
    const before = describeTree(machine.workspace);
    expect((await machine.restore()).warnings).toEqual([
      expect.stringMatching(/data\/private, which "clean" does not/),
    ]);
    expectSameTree(before, machine.workspace);
  });
});

test.skipIf(onWindows)('a folder that is filled during the download is not replaced either', async () => {
  await using github = await startGitHub();
  const inputs = { path: 'out', key: 'k' };
  const big = Buffer.from(Array.from({ length: 300_000 }, () => Math.random() * 256));
  await new Job({ github, workspace: writeTree(scratch(), { 'out/data': big }) }).uses('action/save', inputs);
  const job = new Job({ github, workspace: writeTree(scratch(), { 'out/data/': '' }) });
  const action = () => writeTree(job.workspace, { 'out/data/late': 'late' });
  const fault = github.fail('get-blob', { effect: 'run', action, skip: 2 });
  expect((await job.uses('action/restore', inputs)).outputs.status).toBe('error');
  expect([fault.struck, textsIn(job.workspace)]).toEqual([1, { 'out/data/late': 'late' }]);
});

describe.skipIf(onWindows)('mode bits that entries do not keep', () => {
  test('stay on the folders and files that were there', async () => {
    const site = directorySite();
    const saver = new Machine(site).write({ 'out/shared/new': 'n', 'out/locked/new': 'n', 'out/tool': 't' });
    fs.chmodSync(saver.at('out/shared'), 0o775);
    fs.chmodSync(saver.at('out/locked'), 0o555);
    fs.chmodSync(saver.at('out/tool'), 0o755);
    await saver.save();
    const machine = new Machine(site).write({ 'out/shared/': '', 'out/locked/': '', 'out/tool': 't' });
    const modes = { out: 0o2755, 'out/shared': 0o2755, 'out/locked': 0o2555, 'out/tool': 0o4755 };
    for (const [name, mode] of Object.entries(modes)) fs.chmodSync(machine.at(name), mode);
    expect((await machine.restore()).status).toBe('hit');
    expect(Object.keys(modes).map((name) => modeOf(machine.at(name)))).toEqual(['2755', '2775', '2555', '4755']);
  });

  test.skipIf(!isRoot)('give new files the group of their own folder', async () => {
    const site = directorySite();
    await new Machine(site).write({ 'out/shared/deep/new': 'n', 'out/plain': 'p' }).save();
    const machine = new Machine(site).write({ 'out/shared/': '' });
    fs.chownSync(machine.at('out/shared'), 0, 4242);
    fs.chmodSync(machine.at('out/shared'), 0o2775);
    await machine.restore();
    expect(['out/shared/deep/new', 'out/plain'].map((name) => fs.statSync(machine.at(name)).gid)).toEqual([4242, 0]);
  });
});

describe.skipIf(onWindows)('a path that is named outright and is a link', () => {
  const path = '~/.tool';
  function linked(site, files = {}, options = {}) {
    const machine = new Machine(site, { path, ...options });
    const disk = writeTree(scratch(), files);
    fs.symlinkSync(disk, join(machine.home, '.tool'));
    return { machine, disk };
  }

  test('is saved as what it leads to', async () => {
    const site = directorySite();
    const { machine, disk } = linked(site, { 'bin/a': 'a' });
    expect(await machine.save()).toMatchObject({ status: 'saved', files: 1, warnings: [] });
    const plain = new Machine(site, { path });
    await plain.restore();
    expectSameTree(disk, join(plain.home, '.tool'));
  });

  test.for(['is there', 'is yet to be made'])('is restored through, to a folder that %s', async (state) => {
    const site = directorySite();
    const saver = new Machine(site, { path });
    writeTree(saver.home, { '.tool/bin/a': 'a' });
    await saver.save();
    const { machine, disk } = linked(site);
    if (state !== 'is there') fs.rmdirSync(disk);
    expect(await machine.restore()).toMatchObject({ status: 'hit', warnings: [] });
    expect(fs.readlinkSync(join(machine.home, '.tool'))).toBe(disk);
    expectSameTree(join(saver.home, '.tool'), disk);
  });

  test('has its changes found, and saved as a delta', async () => {
    const site = directorySite();
    const { machine, disk } = linked(site, { ballast: Buffer.alloc(50_000), a: '1' }, { update: 'on-change' });
    await machine.save();
    expect((await machine.save()).status).toBe('unchanged');
    writeTree(disk, { a: '2' });
    expect((await machine.save()).reason).toContain('a delta (1 changed');
    const other = linked(site);
    await other.machine.restore();
    expectSameTree(disk, other.disk);
  });

  test('may lead to a file, but never to a device', async () => {
    const site = directorySite();
    const options = { path: ['db', 'log'] };
    const machineWith = (text: string) => {
      const machine = new Machine(site, options);
      const disk = writeTree(scratch(), { 'real.db': text });
      fs.symlinkSync(join(disk, 'real.db'), machine.at('db'));
      fs.symlinkSync('/dev/null', machine.at('log'));
      return { machine, disk };
    };
    await machineWith('saved').machine.save();
    const { machine, disk } = machineWith('stale');
    expect((await machine.restore()).status).toBe('hit');
    expect(textsIn(disk)).toEqual({ 'real.db': 'saved' });
    expect(textsIn(machine.workspace)).toEqual({ db: `-> ${disk}/real.db`, log: '-> /dev/null' });
  });

  test('stays a link if what it leads to is saved too', async () => {
    const site = directorySite();
    const saver = new Machine(site, { path: ['current', 'v1'] }).write({ 'v1/a': 'a' });
    fs.symlinkSync('v1', saver.at('current'));
    await saver.save();
    const machine = new Machine(site, { path: ['current', 'v1'] });
    await machine.restore();
    expect(textsIn(machine.workspace)).toEqual({ current: '-> v1', 'v1/a': 'a' });
  });

  test.for(['can', 'cannot'])(
    "is not followed if another cache's entry made it, where the home %s be written",
    async (can) => {
      const [outer, inner] = [directorySite(), directorySite()];
      const secrets = writeTree(scratch(), { key: 'mine' });
      await plant(
        outer,
        ['out'],
        await forge([
          { name: 'out', kind: 'directory' },
          { name: 'out/in', kind: 'symlink', link: secrets },
        ]),
      );
      await new Machine(inner, { path: 'out/in' }).write({ 'out/in/key': 'theirs' }).save();
      const place = { workspace: scratch(), home: can === 'can' ? scratch() : join(secrets, 'key') };
      await new Machine(outer, {}, place).restore();

      const saved = await new Machine(directorySite(), { path: 'out/in' }, place).save();
      expect(saved.warnings).toEqual([
        expect.stringContaining('a link that an entry made, so only the link was saved'),
      ]);
      expect((await new Machine(inner, { path: 'out/in' }, place).restore()).status).toBe('hit');
      expect([textsIn(secrets), textsIn(place.workspace)]).toEqual([{ key: 'mine' }, { 'out/in/key': 'theirs' }]);
    },
  );

  test('does not bring the store that lies behind it into the entry', async () => {
    const disk = writeTree(scratch(), { a: 'a' });
    const machine = new Machine({ options: { store: join(disk, 'store') } });
    fs.symlinkSync(disk, machine.at('out'));
    await machine.save();
    expect(await machine.save({ key: 'second' })).toMatchObject({ status: 'saved', files: 1 });
  });
});

describe.skipIf(!has('git'))('over a checkout', () => {
  const first = { '.gitignore': 'build/\n', 'src/a.c': 'one', 'src/gone.c': 'gone', timings: 'committed' };
  const prefixed = (key: string, path: string | string[] = '.') => ({ path, key, restoreKeys: 'tree-' });

  /** Saves at the first commit, and gives a fresh clone of the second. */
  async function scene(options, ...initFlags: string[]) {
    const site = directorySite();
    const origin = repositoryWith(first, ...initFlags);
    const saver = new Machine(site, options, { workspace: cloneOf(origin) });
    await saver.write({ 'build/a.o': 'built', timings: 'measured' }).save();
    fs.rmSync(join(origin, 'src/gone.c'));
    const head = commit(origin, { 'src/a.c': 'two' });
    return { site, saver, head, workspace: cloneOf(origin) };
  }

  function expectUntouched(workspace: string, head: string) {
    expect([git(workspace, 'rev-parse', 'HEAD'), git(workspace, 'status', '--porcelain')]).toEqual([head, '']);
  }

  test.for([
    ['an ordinary index', [], []],
    ['an index of version 3', [], ['update-index', '--skip-worktree', '.gitignore']],
    ['an index of version 4', [], ['update-index', '--index-version', '4']],
    ['a split index', [], ['update-index', '--split-index']],
    ['SHA-256 ids', ['--object-format=sha256'], []],
  ] as const)(
    'with %s, a fallback brings what was built and leaves HEAD and the sources',
    async ([, flags, change]) => {
      const { site, head, workspace } = await scene(prefixed('tree-1'), ...flags);
      if (change.length > 0) git(workspace, ...change);
      const outcome = await new Machine(site, prefixed('tree-2'), { workspace }).restore();
      expect(outcome).toMatchObject({ status: 'fallback', warnings: [], filesWritten: 1 });
      expect(outcome.reason).toMatch(/left the checkout as it is, and so skipped \d+ files/);
      expectUntouched(workspace, head);
      expect(textsIn(join(workspace, 'build'))).toEqual({ 'a.o': 'built' });
    },
  );

  test.for(['build/lib', 'build/lib/inner'])(
    'a fallback leaves the sources behind a link in the path %s',
    async (path) => {
      const site = directorySite();
      const workspace = repositoryWith({ '.gitignore': 'build/\n*.o\n', 'src/inner/a.c': 'one' });
      const machine = (key: string) => new Machine(site, { ...prefixed(key, path), clean: true }, { workspace });
      fs.mkdirSync(join(workspace, 'build'));
      fs.symlinkSync('../src', join(workspace, 'build/lib'));
      await machine('tree-1').write({ 'src/inner/a.o': 'built' }).save();
      fs.rmSync(join(workspace, 'src/inner/a.o'));
      const head = commit(workspace, { 'src/inner/a.c': 'two', 'src/inner/new.c': 'new' });
      expect((await machine('tree-2').restore()).status).toBe('fallback');
      expectUntouched(workspace, head);
      expect(textsIn(join(workspace, 'src/inner'))).toEqual({ 'a.c': 'two', 'new.c': 'new', 'a.o': 'built' });
    },
  );

  test('a fallback skips its file where git now tracks a folder, and brings the rest', async () => {
    const { site, workspace } = await scene(prefixed('tree-1', ['src', 'build']));
    fs.rmSync(join(workspace, 'src/a.c'));
    const head = commit(workspace, { 'src/a.c/inner.c': 'moved', 'src/gone.c': 'back' });
    const outcome = await new Machine(site, prefixed('tree-2', ['src', 'build']), { workspace }).restore();
    expect(outcome).toMatchObject({ status: 'fallback', warnings: [], filesWritten: 1 });
    expectUntouched(workspace, head);
  });

  test('the save that follows holds the new sources', async () => {
    const { site, head, workspace } = await scene(prefixed('tree-1'));
    const machine = new Machine(site, prefixed('tree-2'), { workspace });
    await machine.restore();
    await machine.finish();
    const fresh = new Machine(site, prefixed('tree-2'));
    expect((await fresh.restore()).status).toBe('hit');
    expectUntouched(fresh.workspace, head);
  });

  test('a rolling key, which hits on every commit, leaves them too', async () => {
    const options = { path: '.', key: undefined };
    const { site, head, workspace } = await scene(options);
    expect((await new Machine(site, options, { workspace }).restore()).filesSpared).toBeGreaterThan(0);
    expectUntouched(workspace, head);
  });

  test('a fallback leaves the tracked files of a named folder, and restores a file that is named itself', async () => {
    const { site, workspace } = await scene(prefixed('tree-1', ['src', 'timings']));
    await new Machine(site, prefixed('tree-2', ['src', 'timings']), { workspace }).restore();
    expect(textsIn(workspace)).toMatchObject({ 'src/a.c': 'two', timings: 'measured' });
  });

  test('a fallback restores a part of .git that is named', async () => {
    const site = directorySite();
    await new Machine(site, prefixed('tree-1', '.git/lfs')).write({ '.git/lfs/objects/1': 'large' }).save();
    const workspace = repositoryWith(first);
    await new Machine(site, prefixed('tree-2', '.git/lfs'), { workspace }).restore();
    expect(textsIn(join(workspace, '.git/lfs'))).toEqual({ 'objects/1': 'large' });
  });

  test('an exact hit, which hands a whole workspace on, is restored whole', async () => {
    const { site, saver, workspace } = await scene(prefixed('tree-1'));
    expect((await new Machine(site, prefixed('tree-1'), { workspace }).restore()).status).toBe('hit');
    expect(textsIn(workspace)).toMatchObject(textsIn(saver.workspace));
  });

  test('a file that is hard-linked to a tracked one still comes back', async () => {
    const site = directorySite();
    const origin = repositoryWith({ 'out/a': 'one' });
    const saver = new Machine(site, prefixed('tree-1', 'out'), { workspace: cloneOf(origin) });
    for (const name of ['out/b', 'out/c']) fs.linkSync(saver.at('out/a'), saver.at(name));
    await saver.save();
    commit(origin, { 'out/a': 'two' });
    const machine = new Machine(site, prefixed('tree-2', 'out'), { workspace: cloneOf(origin) });
    await machine.restore();
    expect(textsIn(machine.at('out'))).toEqual({ a: 'two', b: 'one', c: 'one' });
  });

  test.skipIf(!has('tar'))('the toolkit engine, which cannot skip files, passes such a fallback over', async () => {
    await using github = await startGitHub();
    const inputs = (key: string) => ({ path: '.', key, 'restore-keys': 'tree-', engine: 'toolkit' });
    const origin = repositoryWith(first);
    await new Job({ github, workspace: cloneOf(origin) }).uses('action/save', {
      path: '.',
      key: 'tree-1',
      engine: 'toolkit',
    });
    const head = commit(origin, { 'src/a.c': 'two' });
    const job = new Job({ github, workspace: cloneOf(origin) });
    expect((await job.uses('action/restore', inputs('tree-2'))).log).toContain("it would replace the checkout's .git");
    expectUntouched(job.workspace, head);
  });
});

test.skipIf(!isRoot)('a restore needs to write only the folder that the files go to', () => {
  const flags = ['--path', 'sdk/*/21', '--key', 'k', '--store', giveAway(scratch())];
  pitlaneAsUser(['save', ...flags], giveAway(writeTree(scratch(), { 'sdk/ndk/21/a': 'a' })));
  const workspace = writeTree(scratch(), { 'sdk/ndk/': '' });
  fs.chmodSync(workspace, 0o755);
  giveAway(join(workspace, 'sdk/ndk'));
  expect(pitlaneAsUser(['restore', ...flags], workspace)).toMatchObject({ status: 'hit', warnings: [] });
  expect(textsIn(workspace)).toEqual({ 'sdk/ndk/21/a': 'a' });
});
