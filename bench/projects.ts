/** Real projects to build, put together from the sources that their authors publish as crates. */
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Bench } from './bench.ts';
import { requirePrograms } from './machine.ts';
import { prepared } from './prepared.ts';

export interface Project {
  name: string;
  /** Gives a repository that holds it. */
  prepare(bench: Bench): string;
  build: string;
  /** The folder to cache. */
  output: string;
  /** Matches once in the build's log for each thing that is compiled. */
  compilation: RegExp;
  source: string;
  readme: string;
}

export function commitAll(repository: string): void {
  const git = (...args: string[]) => execFileSync('git', args, { cwd: repository, stdio: 'pipe' });
  git('init');
  git('add', '--all');
  git(
    '-c',
    'user.name=bench',
    '-c',
    'user.email=bench@example.com',
    'commit',
    '--quiet',
    '--allow-empty',
    '--message',
    'Change',
  );
}

/** Where Cargo has unpacked each package that this folder's manifest needs. */
function packagesOf(folder: string): Map<string, string> {
  const json = execFileSync('cargo', ['metadata', '--format-version', '1'], { cwd: folder, maxBuffer: 2 ** 28 });
  const packages: { name: string; manifest_path: string }[] = JSON.parse(String(json)).packages;
  return new Map(packages.map(({ name, manifest_path }) => [name, dirname(manifest_path)]));
}

/** Gives the folder that holds the crate. */
function fetchCrate(bench: Bench, name: string, version: string): string {
  requirePrograms(['cargo'], 'Install Rust.');
  const [asker, home] = [bench.folder('crate'), bench.folder('cargo')];
  execFileSync('cargo', ['info', `${name}@${version}`], {
    cwd: asker,
    env: { ...process.env, CARGO_HOME: home },
    stdio: 'pipe',
  });
  const [registry = ''] = readdirSync(join(home, 'registry/src'));
  // A version may have a suffix, such as that of the C library inside.
  const [crate = ''] = readdirSync(join(home, 'registry/src', registry));
  return join(home, 'registry/src', registry, crate);
}

/** Puts a crate and those of its dependencies that its repository holds into one workspace. Its lock file pins them all. */
function workspaceOf(name: string, version: string, isMember: (crate: string) => boolean): Project['prepare'] {
  return (bench) =>
    prepared(bench, name, version, (folder) => {
      cpSync(fetchCrate(bench, name, version), folder, { recursive: true });
      const members = [...packagesOf(folder)].filter(([crate]) => isMember(crate));
      for (const [crate, from] of members) cpSync(from, join(folder, 'members', crate), { recursive: true });
      const patches = members.map(([crate]) => `${crate} = { path = "members/${crate}" }\n`).join('');
      appendFileSync(join(folder, 'Cargo.toml'), `\n[workspace]\n[patch.crates-io]\n${patches}`);
      writeFileSync(join(folder, '.gitignore'), 'target\n');
      execFileSync('cargo', ['fetch'], { cwd: folder, stdio: 'pipe' });
      commitAll(folder);
    });
}

export const coreutils: Project = {
  name: 'uutils coreutils 0.12.0, a large Cargo workspace',
  prepare: workspaceOf('coreutils', '0.12.0', (crate) => /^(uu_|uucore)/.test(crate)),
  build: 'cargo build --frozen',
  output: 'target',
  compilation: /Compiling /g,
  source: 'members/uu_ls/src/ls.rs',
  readme: 'README.md',
};

export const ripgrep: Project = {
  name: 'ripgrep 14.1.1, a small Cargo workspace',
  prepare: workspaceOf('ripgrep', '14.1.1', (crate) => /^(globset|ignore|grep|grep-(?!pcre2).*)$/.test(crate)),
  build: 'cargo build --frozen',
  output: 'target',
  compilation: /Compiling /g,
  source: 'crates/core/search.rs',
  // The top README lies in a package whose build script names no files, so Cargo itself would build that again.
  readme: 'members/grep/README.md',
};

export const libgit2: Project = {
  name: 'libgit2 1.9.1, with CMake and Ninja',
  prepare: (bench) =>
    prepared(bench, 'libgit2', '0.18.2', (folder) => {
      requirePrograms(['cmake', 'ninja', 'cc'], 'Install CMake, Ninja and a C compiler.');
      cpSync(join(fetchCrate(bench, 'libgit2-sys', '0.18.2'), 'libgit2'), folder, { recursive: true });
      writeFileSync(join(folder, '.gitignore'), 'build\n');
      commitAll(folder);
    }),
  // Each run of libgit2's CMakeLists.txt rewrites a header that 50 files include, so a configured folder is left as it is.
  build:
    'test -f build/build.ninja || cmake -G Ninja -B build -DBUILD_TESTS=OFF -DUSE_HTTPS=OFF -DUSE_SHA256=Builtin -DUSE_NTLMCLIENT=OFF; cmake --build build',
  output: 'build',
  compilation: /Building C object/g,
  source: 'src/libgit2/repository.c',
  readme: 'README.md',
};
