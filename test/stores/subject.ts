import { setMaxListeners } from 'node:events';
import { parseLocation } from '../../src/stores/location.ts';
import { exactPrefix, newGeneration, stemOf } from '../../src/stores/naming/names.ts';
import { scopeFor } from '../../src/stores/naming/scope.ts';
import { openStore } from '../../src/stores/open.ts';
import { PartWriter } from '../../src/stores/part-writer.ts';
import type { Address, Store } from '../../src/stores/store.ts';
import { startGateway } from '../stand-ins/s3/index.ts';
import { type Access, startBucket } from '../support/bucket.ts';
import { Machine, type Site } from '../support/machine.ts';

export const call = { signal: new AbortController().signal };
setMaxListeners(0, call.signal);
export const version = '0123456789abcdef';
export const main = scopeFor('branch', 'main');

let clock = Date.now();

/** Each is newer than the last. */
export function addressOf(key: string, scope = main): Address {
  const generation = newGeneration(++clock);
  const name = { failed: false, generation, family: 'f'.repeat(10), origin: 'a'.repeat(6), base: '', capitals: '0' };
  return { scope, version, name: { ...name, stem: stemOf(key, 100) } };
}

export const exactly = (key: string, scope = main) => ({ scope, prefix: exactPrefix(key, false, 100) });

/** The site's store as the core opens it, for a run of `run`. */
export async function storeOf(site: Site, run = {}, namespace = 'octo/app'): Promise<Store & AsyncDisposable> {
  const { context } = new Machine(site, {}, run);
  const { store: written, token } = site.options;
  const retryPolicy = { stall: 15_000, deadline: Infinity };
  const store = await openStore(parseLocation(written, context.directories), context, {
    namespace,
    token,
    retryPolicy,
  });
  return { ...store, [Symbol.asyncDispose]: async () => store.close() };
}

export async function put(store: Store, address: Address, content: Uint8Array = Buffer.from('content')) {
  const writer = new PartWriter(store, store.create(address, call), call);
  await writer.write(content);
  await writer.commit();
  return address;
}

export async function read(store: Store, address: Address): Promise<Buffer> {
  const blob = await store.open(address, call);
  const content = Buffer.alloc(blob.size);
  await blob.read(0, content, call).finally(() => blob.close());
  return content;
}

/** A bucket on Ceph, as a site that is reached through a gateway. */
export async function bucketBehindGateway(access: Access = {}) {
  const bucket = await startBucket();
  const gateway = await startGateway(bucket.endpoint);
  return {
    bucket,
    gateway,
    site: bucket.site({ endpoint: gateway.endpoint, ...access }),
    async [Symbol.asyncDispose]() {
      await gateway[Symbol.asyncDispose]();
      await bucket[Symbol.asyncDispose]();
    },
  };
}
