/** Vitest's global setup. One Ceph serves the whole run, and is started only when a test asks where it is. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { TestProject } from 'vitest/node';
import type { Ceph } from './ceph.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** Answers with Ceph's endpoint. */
    cephFinder: string;
  }
}

export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  let ceph: Promise<Ceph> | undefined;
  const finder = createServer((_, response) => {
    ceph ??= import('./ceph.ts').then(({ startCeph }) => startCeph());
    ceph.then(
      ({ endpoint }) => response.end(endpoint),
      (error) => response.writeHead(500).end(error.message),
    );
  });
  await once(finder.listen(0, '127.0.0.1'), 'listening');
  project.provide('cephFinder', `http://127.0.0.1:${(finder.address() as AddressInfo).port}`);
  return async () => {
    finder.close().closeAllConnections();
    await (await ceph?.catch(() => undefined))?.[Symbol.asyncDispose]();
  };
}
