/** Vitest's global setup. One of each S3 server serves the whole run, and is started only when a test asks for it. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { TestProject } from 'vitest/node';
import type { S3Server } from './ceph.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** With a server's name as the path, it answers with that server's endpoint. */
    s3Finder: string;
  }
}

const starters = {
  Ceph: async () => (await import('./ceph.ts')).startCeph(),
  versitygw: async () => (await import('./versitygw.ts')).startVersitygw(),
};

export type S3ServerName = keyof typeof starters;

export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const servers = new Map<string, Promise<S3Server>>();
  const finder = createServer(({ url = '' }, response) => {
    const server = servers.get(url) ?? starters[url.slice(1) as S3ServerName]();
    servers.set(url, server);
    server.then(
      ({ endpoint }) => response.end(endpoint),
      (error) => response.writeHead(500).end(error.message),
    );
  });
  await once(finder.listen(0, '127.0.0.1'), 'listening');
  project.provide('s3Finder', `http://127.0.0.1:${(finder.address() as AddressInfo).port}`);
  return async () => {
    finder.close().closeAllConnections();
    for (const server of servers.values()) await (await server.catch(() => undefined))?.[Symbol.asyncDispose]();
  };
}
