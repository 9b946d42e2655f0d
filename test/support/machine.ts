import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type * as Library from '../../src/index.ts';
import type { GitHub } from '../stand-ins/github/index.ts';
import { scratch, writeTree } from './trees.ts';

/** The committed bundle, which has the worker beside it, with the types of its source. */
export const library: typeof Library = await import(
  /* @vite-ignore */ new URL('../../dist/cli/bundle.js', import.meta.url).href
);

type Options = Library.CacheOptions;
type Run = Partial<Library.Context>;

/** A store, and how a run gets access to it. */
export interface Site {
  options: Options;
  env?(run: Run): Record<string, string>;
}

export const directorySite = (store = scratch()): Site & { store: string } => ({ store, options: { store } });

export function gitHubSite(github: GitHub): Site {
  return {
    options: { store: 'github', token: github.token() },
    env({ pullRequest, tag, branch }) {
      const ref = pullRequest ? `refs/pull/${pullRequest.number}/merge` : tag ? `refs/tags/${tag}` : branch;
      return github.env({ ref, baseRef: pullRequest?.baseBranch });
    },
  };
}

/** The files of a directory store that are entries. */
export function entryFiles(store: string): string[] {
  const names = readdirSync(store, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => name.includes('@')).map((name) => join(store, name));
}

let commits = 0;

/** A CI machine with a workspace and a home of its own, which drives the library. Its run is of a commit of its own. */
export class Machine {
  readonly workspace: string;
  readonly home: string;
  readonly context: Library.Context;
  readonly #options: Options;
  #handover?: Library.Handover;

  constructor(site: Site, options: Options = {}, run: Run & { workspace?: string; home?: string } = {}) {
    const { workspace = scratch(), home = scratch(), ...rest } = run;
    this.workspace = workspace;
    this.home = home;
    this.#options = { path: 'out', key: 'k', ...site.options, ...options };
    this.context = {
      platform: 'local',
      repository: 'github.com/octo/app',
      namespace: 'octo/app',
      branch: 'main',
      defaultBranch: 'main',
      commit: String(++commits).padStart(40, '0'),
      workflow: 'CI',
      job: 'build',
      matrix: '',
      build: '1',
      buildNumber: '1',
      attempt: 1,
      os: process.platform,
      arch: process.arch,
      directories: { workspace, home, cache: join(home, '.cache/pitlane') },
      now: Date.now,
      ...rest,
      env: { PITLANE_NATIVE: process.env.PITLANE_NATIVE, ...site.env?.(rest), ...rest.env },
    };
  }

  at(name: string): string {
    return join(this.workspace, name);
  }

  write(files: Record<string, string | Uint8Array>): this {
    writeTree(this.workspace, files);
    return this;
  }

  async restore(options: Options = {}, controls?: Library.Controls) {
    const { caches, handover } = await library.restore({ ...this.#options, ...options }, this.context, controls);
    this.#handover = handover;
    return caches[0];
  }

  /** As a step of its own: it is told nothing of a restore. */
  async save(options: Options = {}, more?: Parameters<typeof library.save>[2]) {
    return (await library.save({ ...this.#options, ...options }, this.context, more)).caches[0];
  }

  /** As a post step: it follows the last restore. */
  finish(options: Options = {}, more?: Parameters<typeof library.save>[2]) {
    return this.save(options, { handover: this.#handover, ...more });
  }
}
