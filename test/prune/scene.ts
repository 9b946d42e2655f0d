import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { GitHubKeys, gitHubVersion } from '../../src/stores/github/keys.ts';
import { newGeneration } from '../../src/stores/naming/names.ts';
import { originOf, pullScope, type Scope, scopeFor } from '../../src/stores/naming/scope.ts';
import type { StoredEntry } from '../../src/stores/store.ts';
import { type GitHub, startGitHub } from '../stand-ins/github/index.ts';
import { addressOf } from '../stores/subject.ts';
import { cleanEnvironment } from '../support/command.ts';
import { directorySite, gitHubSite, library, Machine, type Site } from '../support/machine.ts';
import { scratch } from '../support/trees.ts';

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;
export const origin = originOf({ repository: 'github.com/octo/app' });
export const permissions = { actions: 'write', contents: 'read', 'pull-requests': 'read' } as const;

export const branch = (name: string, part = '') => scopeFor('branch', name, part);
export const pull = (number: number) => pullScope(number, origin);
export const onPull = (number: number) => ({ branch: `topic-${number}`, pullRequest: { number, baseBranch: 'main' } });

interface Traits {
  scope?: Scope;
  /** How long ago it was saved, and how long ago it was used. */
  age?: number;
  idle?: number;
  size?: number;
  on?: StoredEntry;
  failed?: boolean;
  family?: string;
}

/** An entry as a listing would show it. */
export function listed(
  key: string,
  { scope, age = 2 * HOUR, idle = age, size = 100, on, ...name }: Traits = {},
): StoredEntry {
  const address = addressOf(key, scope);
  const generation = newGeneration(Date.now() - age);
  return {
    ...address,
    name: { ...address.name, origin, generation, base: on?.name.generation ?? '', ...name },
    size,
    lastUsed: Date.now() - idle,
  };
}

/** Puts entries that are only ever listed into the stand-in. */
export function plant(github: GitHub, entries: StoredEntry[], namespace = 'octo/app'): void {
  for (const entry of entries) {
    const { kind, name } = entry.scope;
    const ref =
      { pull: `refs/pull/${Number.parseInt(name, 10)}/merge`, tag: `refs/tags/${name}` }[kind as string] ?? name;
    const identity = { ref, key: new GitHubKeys(namespace).of(entry), version: gitHubVersion(entry.version) };
    github.entries.add(identity, Buffer.alloc(entry.size)).lastAccessedAt = entry.lastUsed;
  }
}

/** A store, and a repository on the stand-in for its scopes to be judged against. Without `site`, GitHub's own store. */
export async function startScene(site?: Site) {
  const github = await startGitHub();
  const place = site ?? gitHubSite(github);
  const machine = (options = {}, run = {}) =>
    new Machine(place, options, { ...run, env: { GITHUB_API_URL: github.url, ...(run as { env?: object }).env } });
  return {
    github,
    site: place,
    machine,
    /** Stores a full entry. */
    save: (key: string, run = {}, options = {}) =>
      machine({ key, keep: 'all', ...options }, run)
        .write({ 'out/a': randomBytes(1000) })
        .save(),
    prune: (options = {}, run = {}, controls = {}) =>
      library.prune(
        { ...place.options, token: github.token(permissions), ...options },
        machine({}, run).context,
        controls,
      ),
    keys: () => keysIn(place),
    [Symbol.asyncDispose]: () => github.close(),
  };
}

export const startDirectoryScene = () => startScene(directorySite());

export async function keysIn(site: Site): Promise<string[]> {
  return (await library.list(site.options, new Machine(site).context)).entries.map(({ key }) => key).sort();
}

export const causesOf = (removals: { key: string; cause: string }[] = []) =>
  Object.fromEntries(removals.map(({ key, cause }) => [key, cause]));

/** A clone whose remote is a folder with these branches and tags. */
export function cloneWith(refs: string[], head = 'main') {
  const [remote, clone] = [scratch(), scratch()];
  const env = cleanEnvironment();
  const git = (cwd: string, ...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd,
      env,
      stdio: 'pipe',
    });
  git(remote, 'init', '--initial-branch', head);
  git(remote, 'commit', '--allow-empty', '-m', 'First');
  for (const ref of refs) git(remote, 'update-ref', `refs/${ref}`, 'HEAD');
  git(clone, 'clone', remote, '.');
  return { remote, clone, git, env };
}
