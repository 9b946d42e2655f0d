import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { directorySite } from '../support/machine.ts';
import { has } from '../support/tools.ts';
import { removeTree, scratch, writeTree } from '../support/trees.ts';
import { cachesOf, included, project, toolsOf } from './project.ts';

const cmake = { 'CMakeLists.txt': 'project(app)' };
const lockWith = (version, other = '') =>
  JSON.stringify({ packages: { 'node_modules/playwright-core': { version }, other } }, null, 2);

/** Saves `files` in one job, and gives a function that says what a restore in another job comes to. */
async function savedBy(preset, files, run = {}) {
  const [site, workspace] = [directorySite(), scratch()];
  expect(await project(files, { preset }, { workspace, ...run }, site).save()).toMatchObject({ status: 'saved' });
  return async (changes = {}, newFiles = {}) =>
    (await project({ ...files, ...newFiles }, { preset }, { workspace, ...run, ...changes }, site).restore()).status;
}

test('auto picks no build tool, so a step without options keeps its caches', async () => {
  const files = { ...cmake, 'next.config.js': '', 'turbo.json': '', 'nx.json': '', Dockerfile: '' };
  const caches = await cachesOf({ ...files, 'package-lock.json': lockWith('1.48.0') });
  expect(caches.map(({ name }) => name)).toEqual(['npm']);
});

describe('cmake', () => {
  const built = { ...cmake, 'build/main.o': '', 'build/CMakeCache.txt': '' };
  const workflow = '.github/workflows/ci.yml';

  test('restores only for the same checkout, compiler, job and CMake files', async () => {
    const script = 'echo "cc $VERSION"';
    const env = { PATH: toolsOf({ cc: script, clang: script }), VERSION: '12' };
    const restore = await savedBy('cmake', built, { env });
    expect(await restore()).toBe('hit');
    expect(await restore({ workspace: scratch() })).toBe('miss');
    expect(await restore({ env: { ...env, VERSION: '13' } })).toBe('miss');
    expect(await restore({ env: { ...env, PATH: toolsOf({ cc: script }) } })).toBe('miss');
    expect(await restore({ env: { ...env, CC: 'clang' } })).toBe('miss');
    expect(await restore({ job: 'other' })).toBe('miss');
    expect(await restore({}, { 'lib/CMakeLists.txt': '' })).toBe('miss');
  });

  test.each([undefined, 'build', 'build/', 'build/**'])(
    'leaves the options of the last job out of %s',
    async (path) => {
      const [site, workspace] = [directorySite(), scratch()];
      await project(built, { preset: 'cmake', path }, { workspace }, site).save();
      removeTree(workspace);
      const machine = project(cmake, { preset: 'cmake', path }, { workspace }, site);
      await machine.restore();
      expect(Object.keys(built).filter((name) => !existsSync(machine.at(name)))).toEqual(['build/CMakeCache.txt']);
    },
  );

  test('a project in a subfolder starts empty after a change to a workflow', async () => {
    const restore = await savedBy('cmake', { 'app/CMakeLists.txt': '', 'app/build/main.o': '', [workflow]: '1' });
    expect([await restore(), await restore({}, { [workflow]: '2' })]).toEqual(['hit', 'miss']);
  });

  describe('the notes of the generator that the job has not used', () => {
    const notes = ['build/build.ninja', 'build/.ninja_log', 'build/Makefile', 'build/CMakeFiles/app.dir/flags.make'];

    async function restoredNotes(generator, { restores = true, job = 'passed', ...more }) {
      const [site, workspace] = [directorySite(), scratch()];
      const options = { preset: 'cmake', saveOnFailure: true, restoreKeys: 'cmake-', ...more };
      const saver = project(cmake, options, { workspace }, site);
      if (restores) await saver.restore();
      saver.write({
        ...Object.fromEntries(notes.map((name) => [name, ''])),
        'build/CMakeCache.txt': generator && `CMAKE_GENERATOR:INTERNAL=${generator}\n`,
        'build/CMakeFiles/TargetDirectories.txt': `${saver.at('build/CMakeFiles/app.dir')}\n`,
      });
      const saved = await saver.finish({}, { job });
      expect([saved.status, saved.trimmed]).toEqual(['saved', undefined]);
      removeTree(workspace);
      const machine = project(cmake, options, { workspace }, site);
      await machine.restore();
      return notes.filter((name) => existsSync(machine.at(name)));
    }

    test.for([{}, { trim: false }, { job: 'failed' }, { restores: false }])('are left out with %o', async (how) => {
      expect(await restoredNotes('Ninja', how)).toEqual(notes.slice(0, 2));
      expect(await restoredNotes('Unix Makefiles', how)).toEqual(notes.slice(2));
    });

    test('are not mixed with those that a machine has kept', async () => {
      const [site, workspace] = [directorySite(), scratch()];
      await project({ ...cmake, 'build/build.ninja': '' }, { preset: 'cmake' }, { workspace }, site).save();
      removeTree(workspace);
      const machine = project({ ...cmake, 'build/Makefile': '' }, { preset: 'cmake' }, { workspace }, site);
      expect(await machine.restore()).toMatchObject({
        status: 'miss',
        warnings: expect.arrayContaining([expect.stringContaining('"clean"')]),
      });
      expect((await machine.restore({ clean: true })).status).toBe('hit');
    });

    test('are both, if nothing tells which was used last', async () => {
      expect(await restoredNotes('', {})).toEqual([]);
    });
  });

  test.skipIf(!has('git'))('asks for a path where "build" holds sources', async () => {
    const workspace = writeTree(scratch(), { 'build/release.sh': '' });
    execFileSync('sh', ['-c', 'git init -q && git add .'], { cwd: workspace });
    const caches = cachesOf(cmake, { preset: 'cmake' }, { workspace, env: { PATH: process.env.PATH } });
    await expect(caches).rejects.toThrow(/tracked by git. Set "path"/);
  });
});

test('next has a cache for each app, without the data that it fetched', async () => {
  const caches = await cachesOf({ 'apps/a/next.config.js': '', 'apps/b/next.config.ts': '' }, { preset: 'next' });
  expect(caches.map(included)).toEqual([['./apps/a/.next/cache/*'], ['./apps/b/.next/cache/*']]);
  expect(caches[0].paths).toContain('!./apps/a/.next/cache/fetch-cache');
});

describe.each([
  ['turbo', 'turbo.json', '.turbo/cache', 'cacheDir', 'TURBO_CACHE_DIR'],
  ['nx', 'nx.json', '.nx/cache', 'cacheDirectory', 'NX_CACHE_DIRECTORY'],
])('%s', (preset, file, folder, setting, variable) => {
  test('falls back to another job, but not to another matrix leg or Node', async () => {
    const withNode = (version) => ({ env: { PATH: toolsOf({ node: `echo v${version}` }) } });
    const restore = await savedBy(preset, { [file]: '{}', [`${folder}/task`]: '' }, withNode('22.1.0'));
    expect(await restore(withNode('22.2.0'))).toBe('hit');
    expect(await restore({ job: 'other' })).toBe('fallback');
    expect(await restore({ matrix: 'postgres' })).toBe('miss');
    expect(await restore(withNode('24.0.0'))).toBe('miss');
  });

  test('takes its folder from a variable, and then from its configuration', async () => {
    const files = { [file]: `{\n  // "${setting}": "old",\n  "${setting}": "moved"\n}` };
    const pathsWith = async (env) => included((await cachesOf(files, { preset }, { env }))[0]);
    expect(await pathsWith({})).toContain('./moved/*');
    expect(await pathsWith({ [variable]: '/variable' })).toContain('/variable/*');
  });
});

test("nx never restores another machine's results", async () => {
  const onMac = (id) => ({ os: 'darwin', env: { PATH: toolsOf({ ioreg: `echo '"IOPlatformUUID" = "${id}"'` }) } });
  const restore = await savedBy('nx', { 'nx.json': '{}', '.nx/cache/task': '' }, onMac('A'));
  expect([await restore(onMac('A')), await restore(onMac('B'))]).toEqual(['hit', 'miss']);
});

describe('playwright', () => {
  test('goes by its own version, whatever else the lock file says', async () => {
    const run = { env: { PLAYWRIGHT_BROWSERS_PATH: 'browsers' } };
    const restore = await savedBy(
      'playwright',
      { 'package-lock.json': lockWith('1.48.0'), 'browsers/webkit-1/a': '' },
      run,
    );
    expect(await restore({}, { 'package-lock.json': lockWith('1.48.0', 'bumped') })).toBe('hit');
    expect(await restore({}, { 'package-lock.json': lockWith('1.49.0') })).toBe('miss');
    expect(await restore({ job: 'firefox' })).toBe('fallback');
  });

  test.each([
    ['yarn.lock', 'playwright-core@^1.40.0:\n  version "1.48.0"\n'],
    ['yarn.lock', '"playwright-core@npm:1.48.0":\n  version: 1.48.0\n  resolution: "playwright-core@npm:1.48.0"\n'],
    ['pnpm-lock.yaml', 'packages:\n\n  playwright-core@1.48.0:\n    hasBin: true\n'],
    ['bun.lock', '    "playwright-core": ["playwright-core@1.48.0", "", {}],\n'],
    ['uv.lock', '[[package]]\r\nname = "playwright"\r\nversion = "1.48.0"\r\n'],
    ['requirements.txt', 'pytest-playwright==0.5.2\nplaywright==1.48.0\n'],
  ])('reads it from %s', async (name, text) => {
    const [{ key }] = await cachesOf({ [name]: text }, { preset: 'playwright' });
    expect(key).toMatch(/-v1\.48\.0-build(@\w+)?-latest$/);
  });
});

test('buildx is saved without unfinished layers, and again when it changes', async () => {
  const site = directorySite();
  const statuses = [];
  for (const layer of ['a', 'b']) {
    const machine = project({}, { preset: 'buildx' }, {}, site);
    statuses.push((await machine.restore()).status);
    expect(existsSync(`${machine.home}/.cache/buildx/ingest`)).toBe(false);
    writeTree(`${machine.home}/.cache/buildx`, {
      'index.json': layer,
      [`blobs/sha256/${layer}`]: '',
      'ingest/part': '',
    });
    statuses.push((await machine.finish()).status);
  }
  expect(statuses).toEqual(['miss', 'saved', 'hit', 'saved']);
});
