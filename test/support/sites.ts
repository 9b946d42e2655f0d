import { describe } from 'vitest';
import { startGitHub } from '../stand-ins/github/index.ts';
import { s3Servers, startBucket } from './bucket.ts';
import { directorySite, gitHubSite, type Site } from './machine.ts';

export interface SiteKind {
  name: string;
  tags?: string[];
  /** An empty store. */
  start(): Promise<Site & AsyncDisposable>;
}

/** Every kind of store, for the tests that must hold on all of them. */
export const siteKinds: SiteKind[] = [
  { name: 'a directory', start: async () => ({ ...directorySite(), [Symbol.asyncDispose]: async () => {} }) },
  {
    name: 'GitHub',
    async start() {
      const github = await startGitHub();
      return { ...gitHubSite(github), [Symbol.asyncDispose]: () => github.close() };
    },
  },
  ...s3Servers.map((name) => ({ name, tags: ['platform'], start: () => startBucket(name) })),
];

/** Defines the same tests for every kind of store, each in a suite named "on <store>". */
export function onEveryStore(defineTests: (kind: SiteKind) => void): void {
  for (const kind of siteKinds) describe(`on ${kind.name}`, { tags: kind.tags ?? [] }, () => defineTests(kind));
}
