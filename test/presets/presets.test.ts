import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { detectPresets, presetNames } from '../../src/presets/detect.ts';
import { directorySite, library } from '../support/machine.ts';
import { has } from '../support/tools.ts';
import { scratch, writeTree } from '../support/trees.ts';
import { cachesOf, included, project, toolsOf } from './project.ts';

const npm = { 'package-lock.json': '1' };
const berry = { 'yarn.lock': '__metadata:\n  version: 8\n' };
const everyLock = Object.fromEntries(
  `package-lock.json yarn.lock pnpm-lock.yaml bun.lock requirements.txt uv.lock poetry.lock Pipfile.lock Gemfile.lock
   composer.lock go.sum Cargo.lock pom.xml build.gradle app.csproj Project.toml app.opam mix.lock Package.resolved Package.swift
   Podfile.lock`
    .split(/\s+/)
    .map((name) => [name, name]),
);
const everyPreset = { preset: ['auto', 'ccache', 'sccache'] };
const namedOnly = ['ccache', 'sccache', 'cmake', 'next', 'turbo', 'nx', 'playwright', 'buildx'];
const names = (caches) => caches.map(({ name }) => name);

describe('auto', () => {
  test('finds every tool that has a lock file', async () => {
    const found = await detectPresets(writeTree(scratch(), everyLock));
    expect(names(found)).toEqual(presetNames.filter((name) => !namedOnly.includes(name)));
  });

  test('looks in subfolders, but not in what installs and builds make', async () => {
    const files = ['web/package-lock.json', 'web/node_modules/x/yarn.lock', '.git/go.sum', 'pom.xml', 'core/pom.xml'];
    expect(await detectPresets(writeTree(scratch(), Object.fromEntries(files.map((name) => [name, '']))))).toEqual([
      { name: 'npm', folder: 'web', lockFiles: ['web/package-lock.json'] },
      { name: 'maven', folder: '.', lockFiles: ['pom.xml', 'core/pom.xml'] },
    ]);
  });

  test('takes a Cargo.toml at the top, even if only a subfolder has a lock file', async () => {
    expect(names(await cachesOf({ 'Cargo.toml': '' }))).toEqual(['cargo', 'cargo-target']);
    const caches = await cachesOf({ 'Cargo.toml': '', 'fuzz/Cargo.toml': '', 'fuzz/Cargo.lock': '' });
    expect(names(caches)).toEqual(['cargo', 'cargo-target', 'cargo-target-fuzz']);
  });

  test('finds pip by a folder of requirements', async () => {
    const files = { 'api/requirements/dev.txt': '', 'api/requirements/README.md': '' };
    expect(await detectPresets(writeTree(scratch(), files))).toEqual([
      { name: 'pip', folder: 'api', lockFiles: ['api/requirements/dev.txt'] },
    ]);
  });

  test("caches only the downloads of an Xcode project's packages", async () => {
    const inXcode = { 'App.xcodeproj/project.xcworkspace/xcshareddata/swiftpm/Package.resolved': '' };
    expect(names(await cachesOf(inXcode))).toEqual(['swiftpm']);
    expect(names(await cachesOf({ 'Package.resolved': '', 'Package.swift': '' }))).toEqual([
      'swiftpm',
      'swiftpm-build',
    ]);
  });

  test('does not warn of a project that the job has not built', async () => {
    const job = project({ 'a/Cargo.lock': '', 'b/Cargo.lock': '', 'a/target/app': 'app' });
    const { caches } = await library.save(directorySite().options, job.context);
    const builds = caches.slice(1).map(({ status, warnings }) => [status, warnings]);
    expect(builds).toEqual([
      ['saved', []],
      ['skipped', []],
    ]);
  });

  test('an empty cache is no fault of "path", and none at all if a project may have no packages', async () => {
    const warningsOf = async (files) => {
      const { caches } = await library.save(directorySite().options, project(files).context);
      return caches.flatMap(({ warnings }) => warnings);
    };
    expect(await warningsOf({ 'Cargo.lock': '', 'target/app': '' })).toEqual([]);
    expect(await warningsOf({ 'Cargo.lock': '' })).toEqual([
      expect.stringMatching(/^There is nothing to save at .\/target\/\*\. Check that the job/),
    ]);
  });

  test('shares downloads between projects, and keeps their builds apart', async () => {
    const files = { 'a/Cargo.lock': '', "b [it's] {{x}}/Cargo.lock": '' };
    const caches = await cachesOf(files);
    expect(names(caches)).toEqual(['cargo', 'cargo-target-a', "cargo-target-b [it's] {{x}}"]);
    expect(caches[0].keyParts.at(-1).fileCount).toBe(2);
    expect(included(caches[2])).toEqual(["./b \\[it's] {{x}}/target/*"]);
    expect(await cachesOf(files, {}, { env: { CARGO_TARGET_DIR: '/var/target' } })).toHaveLength(2);
  });

  test('hashes every module of a large build', async () => {
    const poms = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`m${at}/pom.xml`, '']));
    const [{ keyParts, warnings }] = await cachesOf({ ...poms, 'm1/target/pom.xml': '', '.hidden/pom.xml': '' });
    expect([keyParts.at(-1).fileCount, warnings]).toEqual([30, []]);
  });

  test.each([
    [{}, /Found no lock file.*set "path".*"preset"/],
    [{ preset: 'pnpm' }, /found no pnpm-lock.yaml.*set "key"/],
    [{ preset: 'pnmp' }, /Did you mean "p?npm"/],
  ])('says what to set for %j without a lock file', async (options, message) => {
    await expect(cachesOf({}, options)).rejects.toThrow(message);
  });

  test('tells Yarn berry from classic, however the lock file was saved', async () => {
    const [clean] = await cachesOf(berry);
    const utf16 = Buffer.from(`\ufeff${berry['yarn.lock'].replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(await cachesOf({ 'yarn.lock': utf16 })).toMatchObject([{ name: 'yarn-berry', key: clean.key }]);
  });
});

describe('keys', () => {
  test.each([
    ['linux', 'linux'],
    ['darwin', 'macos'],
    ['win32', 'windows'],
  ])('hold OS and CPU on %s, as do the fallbacks', async (os, word) => {
    for (const { name, key, restoreKeys, warnings } of await cachesOf(everyLock, everyPreset, { os, arch: 'arm64' })) {
      for (const text of [key, ...restoreKeys]) expect(text).toContain(`${name}-${word}-arm64-`);
      expect(restoreKeys.length === 0, name).toBe(/-env$|^bundler$|^opam-switch$/.test(name));
      expect(warnings).toEqual([]);
    }
  });

  test('downloads fall back when the lock file changes', async () => {
    const site = directorySite();
    const first = project(npm, {}, {}, site);
    writeTree(first.home, { '.npm/_cacache/content-v2/a': 'a' });
    await first.save();
    expect((await project(npm, {}, {}, site).restore()).status).toBe('hit');
    expect((await project({ 'package-lock.json': '2' }, {}, {}, site).restore()).status).toBe('fallback');
  });

  test.each(['poetry.lock', 'Pipfile.lock'])('for %s hold the Python, the checkout and the home', async (file) => {
    const [workspace, home] = [scratch(), scratch()];
    const PATH = toolsOf({ python3: '[ $1 = --version ] && echo Python $VERSION || echo $LOCATION' });
    const usual = { PATH, VERSION: '3.12.1', LOCATION: '/usr/bin/python3' };
    const keyOf = async (env, run = {}) =>
      (await cachesOf({ [file]: '' }, {}, { workspace, home, env: { ...usual, ...env }, ...run }))[1].key;
    const key = await keyOf({});
    expect(await keyOf({})).toBe(key);
    expect(await keyOf({ VERSION: '3.12.2' })).not.toBe(key);
    expect(await keyOf({ LOCATION: '/opt/bin/python3' })).not.toBe(key);
    expect(await keyOf({ PATH: `${PATH}:${toolsOf({ 'python3.13': '' })}` })).not.toBe(key);
    const toolsWithOwnPython = writeTree(scratch(), { poetry: '#!/own/python\n', pipenv: '#!/own/python\n' });
    expect(await keyOf({ PATH: `${PATH}:${toolsWithOwnPython}` })).not.toBe(key);
    expect(await keyOf({}, { workspace: scratch() })).not.toBe(key);
    expect(await keyOf({}, { home: scratch() })).not.toBe(key);
  });

  test('gems belong to one installation of Ruby', async () => {
    const PATH = toolsOf({ ruby: '[ $1 = --version ] && echo ruby 3.3.0 || echo $LOCATION' });
    const keyOf = async (LOCATION) => (await cachesOf({ 'Gemfile.lock': '' }, {}, { env: { PATH, LOCATION } }))[0].key;
    expect(await keyOf('/usr/bin/ruby')).toBe(await keyOf('/usr/bin/ruby'));
    expect(await keyOf('/opt/bin/ruby')).not.toBe(await keyOf('/usr/bin/ruby'));
  });

  test('gems serve a checkout at another path', async () => {
    const site = directorySite();
    await project({ 'Gemfile.lock': '', 'vendor/bundle/gem': '' }, {}, {}, site).save();
    expect((await project({ 'Gemfile.lock': '' }, {}, {}, site).restore()).status).toBe('hit');
  });

  test('a miss of an environment that holds its path says so', async () => {
    const [site, home] = [directorySite(), scratch()];
    const restoreAll = async (machine) => (await library.restore({ store: site.store }, machine.context)).caches;
    const saver = project({ 'Pipfile.lock': '', '.venv/bin/python': '' }, {}, { home }, site);
    await library.save({ store: site.store }, saver.context);
    const [, environment] = await restoreAll(project({ 'Pipfile.lock': '' }, {}, { home }, site));
    expect(environment.explanation.causes.map(({ text }) => text)).toEqual([
      expect.stringContaining('a checkout at another path'),
    ]);
  });

  test("a compiler cache rolls, and starts from a warming job's", async () => {
    const site = directorySite();
    const statuses = [];
    for (const [at, job] of ['warm', 'build', 'build'].entries()) {
      const machine = project({}, { preset: 'ccache', warm: job === 'warm' }, { job }, site);
      statuses.push((await machine.restore()).status);
      writeTree(machine.home, { [`.cache/ccache/a/${at}`]: 'object' });
      statuses.push((await machine.finish()).status);
    }
    expect(statuses).toEqual(['miss', 'saved', 'fallback', 'saved', 'hit', 'saved']);
  });

  test("other options override a preset's", async () => {
    expect(await cachesOf({}, { preset: 'npm', key: 'mine' })).toMatchObject([{ key: 'mine', restoreKeys: [] }]);
    expect(await cachesOf(npm, { restoreKeys: 'old-', name: 'web' })).toMatchObject([
      { name: 'web', restoreKeys: ['old-'] },
    ]);
    expect(await cachesOf({ 'go.sum': '' }, { preset: 'go', path: 'mods' })).toMatchObject([{ paths: ['mods'] }]);
    const [{ paths }] = await cachesOf(npm, { preset: 'npm', path: '!**/big' });
    expect([paths[0], paths.at(-1)]).toEqual(['~/.npm/_cacache/content-v2', '!**/big']);
  });
});

describe('asking a tool', () => {
  test.each([
    [npm, { npm: 'echo $HOME/.npm' }],
    [{ 'yarn.lock': '' }, { yarn: 'echo $HOME/.cache/yarn/v6' }],
    [berry, { yarn: '[ $3 = globalFolder ] && echo $HOME/.yarn/berry || echo $HOME/.yarn/berry/cache' }],
    [berry, { yarn: '[ $3 = globalFolder ] && echo $HOME/.yarn/berry || echo $PWD/.yarn/cache' }],
    [berry, { yarn: 'echo undefined' }],
    [{ 'pnpm-lock.yaml': '' }, { pnpm: 'echo $HOME/.local/share/pnpm/store/v10' }],
    [npm, { npm: 'echo /elsewhere; exit 1' }],
  ])('changes nothing for %j with %j', async (files, scripts) => {
    const asked = await cachesOf(files, {}, { os: 'linux', env: { PATH: toolsOf(scripts) } });
    expect(asked).toEqual(await cachesOf(files, {}, { os: 'linux' }));
  });

  test('comes before a variable, with downloads of the tool switched off', async () => {
    const env = { npm_config_cache: '/variable' };
    const PATH = toolsOf({ npm: 'echo /network-$COREPACK_ENABLE_NETWORK' });
    expect((await cachesOf(npm, {}, { env })).map(included)).toEqual([['/variable/_cacache/content-v2']]);
    const asked = await cachesOf(npm, {}, { env: { ...env, PATH, COREPACK_ENABLE_NETWORK: '1' } });
    expect(asked.map(included)).toEqual([['/network-0/_cacache/content-v2']]);
  });

  test("is not needed to know where Yarn classic keeps root's cache", async () => {
    const caches = await cachesOf({ 'yarn.lock': '' }, {}, { os: 'linux', env: { FAKEROOTKEY: undefined } });
    expect(caches.map(included)).toEqual([[`${process.getuid() === 0 ? '/usr/local/share' : '~'}/.cache/yarn/*`]]);
  });

  test('gives up on one that hangs', async () => {
    const env = { PATH: toolsOf({ npm: '/bin/sleep 600' }) };
    expect((await cachesOf(npm, { timeout: '1s' }, { env })).map(included)).toEqual([['~/.npm/_cacache/content-v2']]);
  });

  test('never happens in a step that gives a path', async () => {
    const machine = project(npm, { path: 'out' }, { env: { PATH: toolsOf({ npm: ': > asked' }) } });
    await machine.restore();
    expect(existsSync(machine.at('asked'))).toBe(false);
    await machine.restore({ path: undefined });
    expect(existsSync(machine.at('asked'))).toBe(true);
  });
});

test.skipIf(!has('git'))('a cache that is committed to git is left to git', async () => {
  const workspace = writeTree(scratch(), { '.yarn/cache/a.zip': '' });
  const paths = async () =>
    included(
      (
        await cachesOf(berry, {}, { workspace, env: { PATH: `${toolsOf({ yarn: 'exit 1' })}:${process.env.PATH}` } })
      )[0],
    );
  execFileSync('git', ['init', '-q'], { cwd: workspace });
  expect(await paths()).toContain('./.yarn/cache/*');
  execFileSync('git', ['add', '.yarn'], { cwd: workspace });
  expect(await paths()).toEqual(['~/.yarn/berry/cache/*']);
});

describe('credentials', () => {
  const secrets =
    `.npmrc .netrc .yarnrc.yml .npm/_logs/debug.log .npm/_cacache/index-v5/a .cargo/credentials.toml .cargo/config.toml .m2/settings.xml
    .m2/settings-security.xml .gradle/gradle.properties .gradle/caches/8.9/cc-keystore/gradle.keystore .composer/auth.json
    .config/pypoetry/auth.toml .cache/pypoetry/auth.toml .hex/hex.config .nuget/NuGet/NuGet.Config .gem/credentials
    .julia/servers/pkg/auth.toml .julia/logs/repl_history.jl .opam/repo/repos-config go/pkg/mod/cache/vcs/1/config
    .cache/ccache/ccache.conf .cache/uv/.netrc .bun/install/cache/.npmrc .cache/pip/pip.conf`.split(/\s+/);
  const packages =
    `.npm/_cacache/content-v2/a .cargo/registry/cache/a .m2/repository/a .gradle/caches/modules-2/a .hex/packages/a
    .julia/packages/a go/pkg/mod/example.com/a@v1/.npmrc .cache/ccache/a/b .bun/install/cache/credentials@1/a`.split(
      /\s+/,
    );

  test('planted in and beside every cache are not stored', async () => {
    const site = directorySite();
    const options = { ...everyPreset, compression: 'none' };
    const first = project(
      { ...everyLock, '.npmrc': 'hunter2', '.bundle/config': 'hunter2' },
      options,
      { os: 'linux', env: { CARGO_REGISTRY_TOKEN: 'hunter2' } },
      site,
    );
    writeTree(
      first.home,
      Object.fromEntries([...secrets.map((name) => [name, 'hunter2']), ...packages.map((name) => [name, 'package'])]),
    );
    await first.save();
    const stored = readdirSync(site.store, { recursive: true, withFileTypes: true }).filter((one) => one.isFile());
    const bytes = stored.map((one) => readFileSync(join(one.parentPath, one.name), 'latin1')).join();
    expect(bytes).toContain('package');
    expect(bytes).not.toContain('hunter2');
    const second = project(everyLock, options, { os: 'linux' }, site);
    await second.restore();
    expect([...packages, ...secrets].filter((name) => existsSync(join(second.home, name)))).toEqual(packages);
  });

  test.each(['~', '.', '/'])('a cache folder of %s is refused', async (CCACHE_DIR) => {
    await expect(cachesOf({}, { preset: 'ccache' }, { env: { CCACHE_DIR } })).rejects.toThrow(
      'a cache folder of its own',
    );
  });
});

test('a save keeps to what its restore resolved, though a tool and lock files have appeared', async () => {
  const machine = project({ ...npm, 'go.sum': '', 'out/a': '' });
  const options = { ...directorySite().options, caches: [{ preset: 'auto' }, { path: 'out' }] };
  const { handover, caches } = await library.restore(options, machine.context);
  machine.context.env.PATH = toolsOf({ npm: 'echo /elsewhere' });
  machine.write({ 'package-lock.json': '2', 'bun.lock': '' });
  writeTree(machine.home, { '.npm/_cacache/content-v2/a': 'a' });
  const saved = await library.save(options, machine.context, { handover: JSON.parse(JSON.stringify(handover)) });
  expect(saved.caches.map(({ key }) => key)).toEqual(caches.map(({ key }) => key));
  expect(saved.caches.map(({ name, status }) => `${name} ${status}`)).toEqual([
    'npm saved',
    'go skipped',
    'go-build skipped',
    'out saved',
  ]);
});
