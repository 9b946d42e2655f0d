/**
 * The real npm, Cargo and Go, with packages from a registry on loopback.
 * @module-tag long
 */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pitlane } from '../support/command.ts';
import { commit, git, repositoryWith } from '../support/git.ts';
import { directorySite, library, Machine } from '../support/machine.ts';
import { has } from '../support/tools.ts';
import { removeTree, scratch, writeTree } from '../support/trees.ts';
import { startRegistry, succeeds } from './proofs/proof.ts';

/** Jobs on fresh machines that share a repository and a store. */
function pipeline(preset: string, variables: Record<string, string> = {}) {
  const [site, repository, workspace, home] = [directorySite(), repositoryWith({}), scratch(), scratch()];
  const RUSTUP_HOME = process.env.RUSTUP_HOME ?? join(homedir(), '.rustup');
  const env = { PATH: process.env.PATH, HOME: home, RUSTUP_HOME, ...variables };
  function newMachine(): void {
    for (const folder of [workspace, home]) removeTree(folder);
    fs.mkdirSync(home);
    git(dirname(workspace), 'clone', repository, workspace);
  }
  const cachedNames = () =>
    [home, workspace].flatMap((root) => fs.readdirSync(root, { recursive: true, encoding: 'utf8' }));
  return {
    /** Commits the files, with the lock file that the script writes. */
    async change(files: Record<string, string>, script: string, lockFile: string) {
      commit(repository, files);
      newMachine();
      await succeeds(script, workspace, env);
      commit(repository, { [lockFile]: fs.readFileSync(join(workspace, lockFile)) });
    },
    /** Gives the names of what was restored, the outcomes of the save, and the names that are on disk at the end. */
    async job(script: string, { job = 'passed', name = 'build', ...more } = {}) {
      newMachine();
      // Without a PATH the preset asks no tool for its folders, which saves a second.
      const { context } = new Machine(site, {}, { workspace, home, job: name, env: { ...env, PATH: '' } });
      const options = { ...site.options, preset, ...more };
      await library.restore(options, context);
      const restored = cachedNames();
      await succeeds(script, workspace, env);
      const { caches } = await library.save(options, context, { job });
      return { restored, saved: caches, left: cachedNames() };
    },
  };
}

const matching = (names: string[], pattern: RegExp): string[] => names.filter((name) => pattern.test(name));

describe.skipIf(!has('git') || !has('tar'))('npm', () => {
  async function start() {
    const registry = await startRegistry();
    for (const name of ['left-1', 'left-2', 'tool-1']) {
      const files = {
        'package/package.json': JSON.stringify({ name: name.slice(0, 4), version: `${name.at(-1)}.0.0` }),
      };
      execFileSync('tar', ['czf', join(registry.root, `${name}.tgz`), 'package'], { cwd: writeTree(scratch(), files) });
    }
    const quiet = { npm_config_audit: 'false', npm_config_update_notifier: 'false' };
    const { change, job } = pipeline('npm', { npm_config_registry: registry.url, ...quiet });
    const use = (version: number) => {
      const manifest = JSON.stringify({ dependencies: { left: `${registry.url}/left-${version}.tgz` } });
      return change({ 'package.json': manifest }, 'npm install --package-lock-only', 'package-lock.json');
    };
    await use(1);
    return { registry, job, use };
  }
  const packagesIn = (names: string[]): number => matching(names, /content-v2\/sha512\/..\/..\/./).length;

  test('an old version is left out of the entry, and stays on disk', async () => {
    const { registry, job, use } = await start();
    using _ = registry;
    await job('npm ci');
    await use(2);
    const { saved, left } = await job('npm ci');
    expect(saved).toMatchObject([{ status: 'saved', trimmed: 1 }]);
    expect(packagesIn(left)).toBe(2);
    expect(packagesIn((await job('npm ci --offline')).restored)).toBe(1);
  });

  test("a registry's description of a package is left out, and another package that the job fetched stays", async () => {
    const { registry, job } = await start();
    using _ = registry;
    const release = { name: 'tool', version: '1.0.0', dist: { tarball: `${registry.url}/tool-1.tgz` } };
    writeTree(registry.root, {
      tool: JSON.stringify({ name: 'tool', 'dist-tags': { latest: '1.0.0' }, versions: { '1.0.0': release } }),
    });
    const { saved, left } = await job('npm ci; npm cache add tool');
    expect(packagesIn(left)).toBe(3);
    expect(saved).toMatchObject([{ status: 'saved', files: 2 }]);
  });

  test.for([{ trim: false }, { job: 'failed', saveOnFailure: true }])('it is kept with %o', async (options) => {
    const { registry, job, use } = await start();
    using _ = registry;
    await job('npm ci');
    await use(2);
    expect((await job('npm ci', options)).saved).toMatchObject([{ status: 'saved', files: 2 }]);
  });

  test('the command keeps it with --no-trim', async () => {
    const isTrimmed = async (...flags: string[]) => {
      const home = writeTree(scratch(), { '.npm/_cacache/content-v2/sha512/aa/bb/cc': '{ "name": "unused" }' });
      const packages = { 'node_modules/dep': { integrity: `sha512-${'A'.repeat(86)}==` } };
      const cwd = writeTree(scratch(), { 'package-lock.json': JSON.stringify({ lockfileVersion: 3, packages }) });
      const env = { HOME: home, PATH: '' };
      const { stdout } = await pitlane(['run', '--preset=npm', '--json', ...flags, '--', process.execPath, '-e', '0'], {
        cwd,
        env,
      });
      return !stdout.includes('"status": "saved"');
    };
    expect([await isTrimmed(), await isTrimmed('--no-trim')]).toEqual([true, false]);
  });
});

describe.skipIf(!has('git') || !has('go') || !has('zip'))('go', () => {
  const versions = ['left@v1.0.0', 'left@v1.1.0', 'Right@v1.0.0', 'tool@v1.0.0'];
  async function start() {
    const proxy = scratch();
    for (const [name, version] of versions.map((one) => one.split('@'))) {
      const module = `example.com/${name}`;
      const files = { 'go.mod': `module ${module}\n`, 'code.go': `package ${name}\nconst Version = "${version}"\n` };
      const folder = join(proxy, module.replace('R', '!r'), '@v');
      writeTree(folder, { [`${version}.mod`]: files['go.mod'], [`${version}.info`]: `{"Version":"${version}"}` });
      const root = scratch();
      writeTree(join(root, `${module}@${version}`), files);
      execFileSync('zip', ['-qrD', join(folder, `${version}.zip`), 'example.com'], { cwd: root });
    }
    const env = {
      GOPROXY: `file://${proxy}`,
      GOSUMDB: 'off',
      GOTOOLCHAIN: 'local',
      GOTELEMETRY: 'off',
      CGO_ENABLED: '0',
    };
    const { change, job } = pipeline('go', env);
    const use = (version: string) => {
      const required = `require example.com/left ${version}\nrequire example.com/Right v1.0.0\n`;
      const files = {
        'go.mod': `module app\ngo 1.18\n${required}`,
        'lint/code.go': 'package lint\nimport _ "example.com/left"\n',
        'all/code.go': 'package all\nimport _ "example.com/Right"\nimport _ "app/lint"\n',
      };
      return change(files, 'go mod tidy', 'go.sum');
    };
    await use('v1.0.0');
    return { job, use };
  }
  const modulesIn = (names: string[]) =>
    matching(names, /^go\/pkg\/mod\/example.com\/[^/]+$/)
      .map((name) => name.split('/').at(-1))
      .sort();
  const outputsIn = (names: string[]): number => matching(names, /go-build\/.*-a$/).length;

  test('a job adds the modules that the first to save did not need', async () => {
    const { job } = await start();
    await job('go build ./lint', { name: 'lint' });
    expect((await job('go build ./all')).saved[0]).toMatchObject({ status: 'saved' });
    const { restored, saved } = await job('go build ./lint', { name: 'lint' });
    expect(modulesIn(restored)).toEqual(['!right@v1.0.0', 'left@v1.0.0']);
    expect(saved[0]).toMatchObject({ status: 'skipped' });
    await job('GOPROXY=off go build ./all');
  });

  test('a module that only another job needs stays while the key is the same', async () => {
    const { job } = await start();
    await job('go mod download example.com/tool@v1.0.0', { name: 'tools' });
    await job('go build ./lint');
    expect(modulesIn((await job('true')).restored)).toEqual(['left@v1.0.0', 'tool@v1.0.0']);
  });

  test('old modules and old outputs are left out, and nothing is built again', async () => {
    const { job, use } = await start();
    const script = 'go build ./all && go mod download example.com/tool@v1.0.0';
    const first = await job(script);
    await use('v1.1.0');
    const second = await job(script);
    expect(outputsIn(second.left)).toBeGreaterThan(outputsIn(first.left));
    const third = await job('GOPROXY=off go build -x ./all 2> log; test -z "$(grep /compile log)"');
    expect(modulesIn(third.restored)).toEqual(['!right@v1.0.0', 'left@v1.1.0', 'tool@v1.0.0']);
    expect(outputsIn(third.restored)).toBeLessThanOrEqual(outputsIn(first.left));
  });

  test('a job that does not run Go trims no output', async () => {
    const { job } = await start();
    const first = await job('go build ./all');
    expect((await job('true')).saved[1]).toMatchObject({ status: 'unchanged' });
    expect(outputsIn((await job('true')).restored)).toBe(outputsIn(first.left));
  });
});

describe.skipIf(!has('git') || !has('cargo') || !has('tar'))('cargo', () => {
  async function start() {
    const registry = await startRegistry();
    const { root, url } = registry;
    writeTree(root, { 'config.json': JSON.stringify({ dl: `${url}/{crate}-{version}.crate` }), 'le/ft/left': '' });
    for (const version of ['1.0.0', '1.1.0']) {
      const manifest = `[package]\nname = "left"\nversion = "${version}"\n`;
      writeTree(join(root, `left-${version}`), {
        'Cargo.toml': manifest,
        'src/lib.rs': '',
        'build.rs': 'fn main() {}',
      });
      const line = `{"name":"left","vers":"${version}","deps":[],"cksum":"%s","features":{},"yanked":false}\\n`;
      const crate = `left-${version}.crate`;
      await succeeds(
        `tar czf ${crate} left-${version}; printf '${line}' $(sha256sum ${crate} | cut -c-64) >> le/ft/left`,
        root,
      );
    }
    const { change, job } = pipeline('cargo', { CARGO_INCREMENTAL: '0' });
    const use = (version: string) => {
      const files = {
        'Cargo.toml': `[package]\nname = "app"\nversion = "1.0.0"\n[features]\nmore = []\n[dependencies]\nleft = "=${version}"\n`,
        'src/lib.rs': 'extern crate left;\n',
        '.cargo/config.toml': `[source.crates-io]\nreplace-with = "local"\n[source.local]\nregistry = "sparse+${url}/"\n`,
      };
      return change(files, 'cargo generate-lockfile', 'Cargo.lock');
    };
    await use('1.0.0');
    return { registry, job, use };
  }
  const buildsIn = (names: string[], profile = 'debug'): number =>
    matching(names, new RegExp(`^target/${profile}/.fingerprint/[^/]+$`)).length;
  const nothingCompiled = 'cargo build --frozen 2> ~/log; test -z "$(grep Compiling ~/log)"';

  test('an old crate is left out with all that was built from it', async () => {
    const { registry, job, use } = await start();
    using _ = registry;
    const first = await job('cargo build');
    await use('1.1.0');
    await job('cargo build');
    const { restored } = await job(nothingCompiled);
    expect(matching(restored, /\.crate$/)).toEqual([expect.stringContaining('left-1.1.0')]);
    const parts = /^target\/debug\/(deps|build|\.fingerprint)\/[^/]+$/;
    expect(matching(restored, parts)).toHaveLength(matching(first.left, parts).length);
  });

  test('what the job no longer builds is left out, but only in a profile that it has used', async () => {
    const { registry, job } = await start();
    using _ = registry;
    const first = await job('cargo build; cargo build --features more; cargo build --release');
    await job('cargo build');
    const { restored } = await job(nothingCompiled);
    expect(buildsIn(restored)).toBe(buildsIn(first.left) - 1);
    expect(buildsIn(restored, 'release')).toBe(buildsIn(first.left, 'release'));
  });

  test('in a profile that the job has not used, the lock file tells what is old', async () => {
    const { registry, job, use } = await start();
    using _ = registry;
    await job('cargo build --release');
    await use('1.1.0');
    await job('cargo build');
    expect(buildsIn((await job('true')).restored, 'release')).toBe(0);
  });
});
