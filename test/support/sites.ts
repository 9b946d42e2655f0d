import { startGitHub } from '../stand-ins/github/index.ts';
import { startBucket } from './bucket.ts';
import { directorySite, gitHubSite, type Site } from './machine.ts';

export interface SiteKind {
  name: string;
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
  { name: 'S3', start: startBucket },
];
