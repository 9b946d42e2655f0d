/**
 * The command and the action on Node for Windows. What needs links or PowerShell is in `test/archive/windows.test.ts`
 * and `test/runs/turn/windows.test.ts`.
 * @module-tag platform
 */
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { until } from '../runs/turn/fixtures.ts';
import { startGitHub } from '../stand-ins/github/index.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { pitlane } from '../support/command.ts';
import { repositoryWith } from '../support/git.ts';
import { scratch, textsIn, writeTree } from '../support/trees.ts';
import { projectRoot } from './programs.ts';
import { hasWine, onZ, Wine } from './wine.ts';

const modeOf = (path: string) => (fs.statSync(path).mode & 0o777).toString(8);
const built = { 'out/a.txt': 'a', 'out/Lib/é.txt': 'b' };

describe.skipIf(!hasWine())('on Windows', () => {
  let wine: Wine;
  beforeAll(() => {
    wine = new Wine();
  });
  afterAll(() => wine?.stop());

  /** A machine with a workspace and a home of its own. `run('save', …)` gives the first cache of the report. */
  function windows(store: string, files = {}, { workspace = scratch(), home = onZ(scratch()) } = {}) {
    writeTree(workspace, files);
    const run = async (verb: string, ...flags: string[]) =>
      (
        await wine.pitlane(
          [verb, '--store', onZ(store), ...(flags.includes('--key') ? [] : ['--key', 'k']), ...flags],
          workspace,
          home,
        )
      ).caches[0];
    return { workspace, run, at: (name: string) => join(workspace, name) };
  }

  function linux(store: string, files = {}) {
    const cwd = writeTree(scratch(), files);
    const run = async (verb: string, ...flags: string[]) =>
      JSON.parse((await pitlane([verb, '--json', '--store', store, '--key', 'k', ...flags], { cwd })).stdout).caches[0];
    return { workspace: cwd, run, at: (name: string) => join(cwd, name) };
  }

  const out = ['--path', 'out'];
  const crossing = [...out, '--enableCrossOsArchive'];
  const rolling = ['--update', 'on-change'];
  const expectStatus = (outcome, status) =>
    expect([outcome.status, outcome.warnings], outcome.reason).toEqual([status, []]);

  test('a tree that takes threads comes back on another drive, with names that only look short', async () => {
    const store = scratch();
    const files = {
      ...built,
      'out/vendors~1.js': 'v',
      'out/MAIN~1.JS': 'm',
      'out/large': randomBytes(5e6).toString('hex'),
    };
    expectStatus(await windows(store, files).run('save', ...out), 'saved');
    const restorer = windows(store, {}, { workspace: wine.drive().folder });
    expectStatus(await restorer.run('restore', ...out), 'hit');
    expect(textsIn(restorer.workspace)).toEqual(files);
  });

  test('the action saves in its post step, and the next job hits', async () => {
    await using github = await startGitHub();
    const inputs = { path: 'out\\Lib\r\nout/a.txt', key: 'k-{{ runner.os }}' };
    const first = new Job({ github, node: wine.node, workspace: writeTree(scratch(), built) });
    expect((await first.uses('.', inputs)).outputs).toMatchObject({ status: 'miss', 'cache-primary-key': 'k-Windows' });
    expect((await first.finish())[0]).toMatchObject({ exitCode: 0, warnings: [] });
    const second = new Job({ github, node: wine.node });
    expect(await second.uses('.', inputs)).toMatchObject({ outputs: { 'cache-hit': 'true' }, warnings: [] });
    expect(textsIn(second.workspace)).toEqual(built);
  });

  test('a turn runs a batch file, and passes its exit code on', async () => {
    const cwd = writeTree(scratch(), { 'deploy.cmd': '@echo %PITLANE_FENCE% >fence.txt\r\n@exit /b 7\r\n' });
    const args = ['turn', '--store', onZ(scratch()), '--group', 'deploy', '--', '.\\deploy.cmd'];
    for (const fence of ['1', '2']) {
      expect(await wine.pitlane(args, cwd, onZ(scratch()))).toMatchObject({ command: { exitCode: 7 } });
      expect(fs.readFileSync(join(cwd, 'fence.txt'), 'utf8').trim()).toBe(fence);
    }
  });

  test.for([
    ['pre-command', {}, 'fails'],
    ['post-command', { PITLANE_GATED: 'true', BUILDKITE_COMMAND_EXIT_STATUS: '0' }, 'fails'],
    ['post-command', { PITLANE_GATED: 'true', BUILDKITE_COMMAND_EXIT_STATUS: '7' }, 'passes'],
    ['post-command', { BUILDKITE_COMMAND_EXIT_STATUS: '0' }, 'passes'],
  ] as const)("%s.bat with %j %s when PowerShell does nothing, as Wine's does", async ([hook, env, result]) => {
    // The agent calls a hook from a wrapper like this one.
    const wrapper = `@call "${onZ(join(projectRoot, `hooks/${hook}.bat`))}"\r\n@exit %ERRORLEVEL%\r\n`;
    const cwd = writeTree(scratch(), { 'wrapper.bat': wrapper });
    const script =
      "process.exitCode = require('child_process').spawnSync('cmd', ['/c', 'wrapper.bat'], { stdio: 'inherit' }).status";
    const { code } = await wine.start(['-e', script], cwd, { ...env, BUILDKITE_JOB_ID: '1' });
    // Wine's `call` turns every other code into 1.
    expect(code === 0 ? 'passes' : 'fails').toBe(result);
  });

  describe('two spellings are one path:', () => {
    async function expectOnePath(folder: string, saved: string, restored: string, homes: string[] = []) {
      const store = scratch();
      writeTree(folder, { 'a.txt': 'a' });
      expectStatus(await windows(store, {}, { home: homes[0] }).run('save', '--path', saved), 'saved');
      fs.rmSync(join(folder, 'a.txt'));
      expectStatus(await windows(store, {}, { home: homes[1] }).run('restore', '--path', restored), 'hit');
      expect(textsIn(folder)).toEqual({ 'a.txt': 'a' });
    }

    test('in case and slashes', async () => {
      const { drive, folder } = wine.drive();
      await expectOnePath(join(folder, 'Tools'), `${drive}\\Tools`, `${drive.toLowerCase()}/tools/`);
    });

    test('with and without the prefix for long paths', async () => {
      const { drive, folder } = wine.drive();
      await expectOnePath(join(folder, 'tools'), `\\\\?\\${drive}\\tools`, `${drive}\\tools`);
    });

    test('of a whole drive', async () => {
      const { drive, folder } = wine.drive();
      await expectOnePath(folder, `${drive}\\`, `${drive}/`);
    });

    test('of a share', async () => {
      await expectOnePath(join(wine.share('ci'), 'cache'), '\\\\server\\ci\\cache', '//server/ci/cache');
    });

    test('by a short name, in a path and in the home directory', async () => {
      const { drive, folder } = wine.drive();
      writeTree(folder, { 'runneradmin/': '' });
      const [long, short] = [`${drive}\\runneradmin`, wine.shortPathOf(`${drive}\\runneradmin`)];
      expect(short).toContain('~');
      await expectOnePath(join(folder, 'runneradmin/.npm'), `${short}\\.npm`, `${long}\\.npm`, [long, short]);
    });

    test('below a folder that is named RUNNER~1', async () => {
      const { drive, folder } = wine.drive();
      await expectOnePath(join(folder, 'RUNNER~1/cache'), `${drive}\\RUNNER~1\\cache`, `${drive}\\runner~1\\cache`);
    });
  });

  test('an entry cannot reach an excluded folder by its short name', async () => {
    const store = scratch();
    const restorer = windows(store, { 'out/private-keys/key': 'mine' });
    const short = wine
      .shortPathOf(onZ(restorer.at('out/private-keys')))
      .split('\\')
      .at(-1);
    const flags = [...crossing, '--path', '!out/private-keys'];
    await linux(store, { [`out/${short}/key`]: 'planted' }).run('save', ...flags);
    expect(await restorer.run('restore', ...flags)).toMatchObject({
      status: 'miss',
      warnings: [expect.stringContaining('the short name of private-keys')],
    });
    expect(textsIn(restorer.workspace)).toEqual({ 'out/private-keys/key': 'mine' });
  });

  test('a folder that is renamed to another case is saved as a delta that restores', async () => {
    const store = scratch();
    const saver = windows(store, { ...built, 'out/ballast': randomBytes(50_000).toString('hex') });
    await saver.run('save', ...crossing, ...rolling);
    fs.renameSync(saver.at('out/Lib'), saver.at('out/lib'));
    expect(await saver.run('save', ...crossing, ...rolling)).toMatchObject({ status: 'saved', base: { key: 'k' } });
    for (const restorer of [windows(store), linux(store)]) {
      expectStatus(await restorer.run('restore', ...crossing), 'hit');
      expect(textsIn(restorer.workspace)).toEqual(textsIn(saver.workspace));
    }
  });

  test('a fallback spares a tracked file that it spells in another case', async () => {
    const store = scratch();
    const run = ['--branch', 'main', '--namespace', 'app', ...out];
    await windows(store, { 'out/Src.txt': 'old', 'out/a.o': 'built' }).run('save', ...run);
    const restorer = windows(
      store,
      {},
      { workspace: repositoryWith({ 'Out/src.txt': 'new', 'Out/Other.txt': 'other' }) },
    );
    expect((await restorer.run('restore', ...run, '--key', 'k-2', '--restore-keys', 'k', '--clean')).status).toBe(
      'fallback',
    );
    expect(textsIn(restorer.at('Out'))).toEqual({ 'src.txt': 'new', 'Other.txt': 'other', 'a.o': 'built' });
  });

  test('a name that a pattern finds below a wildcard keeps its own case', async () => {
    const [store, files] = [scratch(), { 'packages/a/Dist/z': 'z' }];
    await windows(store, files).run('save', '--path', 'packages/*/dist');
    const restorer = windows(store);
    await restorer.run('restore', '--path', 'packages/*/dist');
    expect(textsIn(restorer.workspace)).toEqual(files);
  });

  test('"clean" keeps a file of the entry that is there in another case', async () => {
    const store = scratch();
    await windows(store, built).run('save', ...out);
    const restorer = windows(store, { 'out/lib/É.TXT': 'b', 'out/lib/stale': 'stale' });
    expectStatus(await restorer.run('restore', ...out, '--clean'), 'hit');
    expect(Object.values(textsIn(restorer.workspace)).sort()).toEqual(['a', 'b']);
  });

  test.for([
    ['nothing', {}],
    ['one of them', { 'out/readme': 'lower' }],
  ])('names that differ only in case are both named, where %s is on disk', async ([, present]) => {
    const store = scratch();
    await linux(store, { 'out/README': 'upper', 'out/readme': 'lower' }).run('save', ...crossing);
    const restorer = windows(store, present);
    expect(await restorer.run('restore', ...crossing)).toMatchObject({
      status: 'miss',
      warnings: [expect.stringContaining('both "out/README" and "out/readme"')],
    });
    expect(textsIn(restorer.workspace)).toEqual(present);
  });

  test('its entry has ordinary modes on Linux', async () => {
    const store = scratch();
    await windows(store, built).run('save', ...crossing);
    const restorer = linux(store);
    expectStatus(await restorer.run('restore', ...crossing), 'hit');
    expect(['out/Lib', 'out/a.txt'].map(restorer.at).map(modeOf)).toEqual(['755', '644']);
  });

  test.for([
    ['a delta', 10],
    ['a full entry', 200_000],
  ])('executable bits survive a trip through it, in %s', async ([, size]) => {
    const store = scratch();
    const saver = linux(store, { 'out/tool': 'one', 'out/other': 'other', 'out/ballast': randomBytes(50_000) });
    for (const name of ['out/tool', 'out/other']) fs.chmodSync(saver.at(name), 0o750);
    await saver.run('save', ...crossing, ...rolling);
    const visitor = windows(store);
    await visitor.run('restore', ...crossing);
    expectStatus(await visitor.run('save', ...crossing, ...rolling), 'unchanged');
    writeTree(visitor.workspace, { 'out/tool': randomBytes(size) });
    expectStatus(await visitor.run('save', ...crossing, ...rolling), 'saved');
    const restorer = linux(store);
    await restorer.run('restore', ...crossing);
    expect(['out/tool', 'out/other', 'out/ballast'].map(restorer.at).map(modeOf)).toEqual(['750', '750', '644']);
  });

  describe('a file is replaced though it is', () => {
    async function scene() {
      const store = scratch();
      await windows(store, built).run('save', ...out);
      return windows(store, { 'out/a.txt': 'old' });
    }

    /** Resolves once another process has the file open. It closes the file after the expression `closes` holds. */
    async function hold(restorer, flags: number, closes: string) {
      const script = `const fs = require('fs'); fs.openSync('out/a.txt', ${flags}); fs.writeFileSync('held', '');
        setInterval(() => (${closes}) && setTimeout(process.exit, 500), 20);`;
      const ended = wine.start(['-e', script], restorer.workspace);
      await until(() => expect(fs.existsSync(restorer.at('held'))).toBe(true));
      return { ended };
    }

    async function expectRestored(restorer) {
      const outcome = await restorer.run('restore', ...out);
      writeTree(restorer.workspace, { done: '' });
      expectStatus(outcome, 'hit');
      expect(fs.readFileSync(restorer.at('out/a.txt'), 'utf8')).toBe('a');
    }

    test('read-only', async () => {
      const restorer = await scene();
      fs.chmodSync(restorer.at('out/a.txt'), 0o444);
      await expectRestored(restorer);
      expect(textsIn(restorer.at('out'))).toEqual({ 'a.txt': 'a', 'Lib/é.txt': 'b' });
    });

    test('open all the while', async () => {
      const restorer = await scene();
      const { ended } = await hold(restorer, 0, "fs.existsSync('done')");
      await expectRestored(restorer);
      await ended;
    });

    test('held by a scanner for a moment', async () => {
      const restorer = await scene();
      const withoutSharing = 0x10000000;
      const isStaging = "fs.readdirSync('out').some((name) => name.startsWith('.pitlane')) || fs.existsSync('done')";
      const { ended } = await hold(restorer, withoutSharing, isStaging);
      await expectRestored(restorer);
      await ended;
    });
  });
});
