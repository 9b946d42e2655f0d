import { readFileSync, writeFileSync } from 'node:fs';
import { answers, MINUTE, startGitHub } from '../stand-ins/github/index.ts';
import { startBucket } from '../support/bucket.ts';
import { directorySite, entryFiles, gitHubSite, type Site } from '../support/machine.ts';

/** A store under soak, and what can go wrong with it. Each takes a number that chooses how. */
export interface Ground extends AsyncDisposable {
  site: Site & { store?: string };
  /** Damages the newest entry, if there is one. */
  damage(choice: number): Promise<void>;
  /** Arms a fault for some request to come. */
  disturb?(choice: number): { readonly struck: number };
  calm?(): void;
}

function damaged(bytes: Uint8Array, choice: number): Buffer {
  const copy = Buffer.from(bytes);
  const at = choice % copy.length;
  if (choice % 3 === 0) return copy.subarray(0, at);
  copy[at] ^= 0xff;
  return copy;
}

/** A name holds its generation after the `@`, and the newest sorts first. */
const newest = (names: string[]) => names.toSorted((a, b) => (a.split('@')[1] < b.split('@')[1] ? -1 : 1)).at(0);

async function gitHub(): Promise<Ground> {
  const github = await startGitHub({ switches: { uploadsPerMinute: Infinity, downloadsPerMinute: Infinity } });
  const kinds = ['lookup', 'reserve', 'finalize', 'get-blob', 'get-blob', ['put-blob', 'put-block', 'put-block-list']];
  const effects = [
    { effect: 'reset' },
    { effect: 'reset', times: 6 },
    { effect: 'stall' },
    { effect: 'stall', at: 0.9 },
    { effect: 'cut', at: 0.3, times: 2 },
    { effect: 'lose-reply' },
    { effect: 'run', action: () => github.clock.advance(11 * MINUTE) },
    answers.rateLimited(1),
    answers.unavailable(),
  ] as const;
  return {
    site: gitHubSite(github),
    async damage(choice) {
      const entry = github.entries.all().at(-1);
      const content = entry && github.entries.contentOf(entry.id);
      if (!entry || !content) return;
      if (choice % 5 === 0) github.entries.loseBlob(entry);
      else github.entries.replace(entry, damaged(Buffer.concat(content), choice));
    },
    disturb(choice) {
      github.clearRequests();
      return github.fail(kinds[choice % kinds.length], effects[Math.floor(choice / kinds.length) % effects.length]);
    },
    calm: () => github.clearFaults(),
    [Symbol.asyncDispose]: () => github.close(),
  };
}

async function directory(): Promise<Ground> {
  const site = directorySite();
  return {
    site,
    async damage(choice) {
      const file = newest(entryFiles(site.store));
      if (file) writeFileSync(file, damaged(readFileSync(file), choice));
    },
    [Symbol.asyncDispose]: async () => {},
  };
}

async function s3(): Promise<Ground> {
  const bucket = await startBucket();
  const { GetObjectCommand, PutObjectCommand } = await import('@aws-sdk/client-s3');
  return {
    site: bucket,
    async damage(choice) {
      const object = { Bucket: bucket.name, Key: newest((await bucket.objects()).filter((key) => key.includes('@'))) };
      if (!object.Key) return;
      // A saver that is cancelled takes its entry back, perhaps just now.
      const answer = await bucket.client.send(new GetObjectCommand(object)).catch((error) => {
        if (error.name !== 'NoSuchKey') throw error;
      });
      const bytes = await answer?.Body?.transformToByteArray();
      if (bytes?.length) await bucket.client.send(new PutObjectCommand({ ...object, Body: damaged(bytes, choice) }));
    },
    [Symbol.asyncDispose]: () => bucket[Symbol.asyncDispose](),
  };
}

/** `share` is its part of the rounds. */
export const grounds = [
  { name: 'GitHub', share: 0.5, start: gitHub },
  { name: 'a directory', share: 0.3, start: directory },
  { name: 'S3', share: 0.2, start: s3, tags: ['platform'] },
];
