import type { S3Client } from '@aws-sdk/client-s3';
import { inject } from 'vitest';
import type { Keys } from './ceph.ts';
import { currentTest } from './current-test.ts';
import type { Site } from './machine.ts';
import type { S3ServerName } from './shared-s3.ts';
import { has } from './tools.ts';
import { scratch } from './trees.ts';

export interface Access {
  /** Another way to the bucket, such as a proxy. */
  endpoint?: string;
  /** The owner's unless given. With `null` there are none in the variables. */
  keys?: Keys | null;
  /** The URL's options. */
  query?: string;
  env?: Record<string, string>;
}

export interface TestBucket extends Site, AsyncDisposable {
  name: string;
  endpoint: string;
  /** The owner's. */
  client: S3Client;
  site(access?: Access): Site & { env(): Record<string, string> };
  /** Every object's key, in order. */
  objects(): Promise<string[]>;
}

export const s3Servers: S3ServerName[] = ['Ceph', 'versitygw'];

/** An empty bucket, as a site with the prefix `ci`. If the server is not installed, it skips the calling test. */
export async function startBucket(server: S3ServerName = 'Ceph'): Promise<TestBucket> {
  const { awsEnvironment, cephPrograms, clientOf, createBucket, users } = await import('./ceph.ts');
  const test = currentTest.getStore();
  if (test && !test.task.tags?.includes('platform')) throw new Error('A test on a bucket needs the tag "platform".');
  const isInstalled =
    server === 'Ceph' ? cephPrograms.every(has) : !(await import('./versitygw.ts')).versitygw().missing;
  if (!isInstalled) test?.skip(`${server} is not installed`);
  const answer = await fetch(`${inject('s3Finder')}/${server}`);
  const endpoint = await answer.text();
  if (!answer.ok) throw new Error(endpoint);
  const client = clientOf(endpoint);
  const name = await createBucket(client);
  const folder = scratch();
  const site: TestBucket['site'] = ({ keys = users.owner, query, env, ...access } = {}) => ({
    options: { store: `s3://${name}/ci${query ? `?${query}` : ''}` },
    env: () => ({ ...awsEnvironment(access.endpoint ?? endpoint, folder, keys ?? undefined), ...env }),
  });
  return {
    ...site(),
    name,
    endpoint,
    client,
    site,
    async objects() {
      const { paginateListObjectsV2 } = await import('@aws-sdk/client-s3');
      const keys: string[] = [];
      for await (const { Contents = [] } of paginateListObjectsV2({ client }, { Bucket: name })) {
        keys.push(...Contents.map(({ Key = '' }) => Key));
      }
      return keys;
    },
    [Symbol.asyncDispose]: async () => client.destroy(),
  };
}
