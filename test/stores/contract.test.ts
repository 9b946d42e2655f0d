import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { scopeFor } from '../../src/stores/naming/scope.ts';
import { withLocalLayer } from '../../src/stores/wrappers/with-local-layer.ts';
import { onEveryStore } from '../support/sites.ts';
import { scratch } from '../support/trees.ts';
import { addressOf, call, exactly, main, put, read, storeOf, version } from './subject.ts';

const layers = [
  { name: 'alone', layered: false },
  { name: 'behind the local layer', layered: true },
];

onEveryStore(({ start }) => {
  describe.concurrent.for(layers)('$name', ({ layered }) => {
    /** `another` is the same store as a second machine sees it. */
    async function open() {
      const site = await start();
      const opened: { close(): unknown }[] = [];
      async function another(run = {}, namespace?: string) {
        const remote = await storeOf(site, run, namespace);
        const layer = { path: scratch(), maxBytes: 2 ** 30, origin: 'test', onWarning: expect.unreachable };
        const store = layered ? withLocalLayer(remote, layer) : remote;
        opened.push(store);
        return store;
      }
      async function dispose() {
        for (const store of opened) await store.close();
        await site[Symbol.asyncDispose]();
      }
      return { store: await another(), another, [Symbol.asyncDispose]: dispose };
    }

    test('gives back the bytes of any size, to the saver and to others', async () => {
      await using subject = await open();
      const { store } = subject;
      for (const size of [1, 65_536, 65_537, store.partBytes, store.partBytes + 1]) {
        const content = randomBytes(size);
        const address = await put(store, addressOf(`k${size}`), content);
        for (const reader of [store, await subject.another()]) {
          expect((await read(reader, address)).equals(content), `${size} bytes`).toBe(true);
        }
      }
    });

    test('reads many ranges at once, and tells what it moved', async () => {
      await using subject = await open();
      const content = randomBytes(300_000);
      const address = await put(subject.store, addressOf('k'), content);
      const blob = await (await subject.another()).open(address, call);
      const ranges = [0, 65_000, 100_000, 299_000].map(async (offset) => {
        const into = Buffer.alloc(1000);
        let moved = 0;
        await blob.read(offset, into, { ...call, onBytes: (bytes) => (moved += bytes) });
        expect(into).toEqual(content.subarray(offset, offset + 1000));
        if (offset > 0) expect(moved).toBe(1000);
      });
      await Promise.all(ranges).finally(() => blob.close());
    });

    test('takes parts in any order and again, and shows nothing before the commit', async () => {
      await using subject = await open();
      const { store } = subject;
      const [address, content] = [addressOf('k'), randomBytes(store.partBytes + 10)];
      const upload = await store.create(address, call);
      let moved = 0;
      for (const number of [1, 0, 1]) {
        const part = content.subarray(number * store.partBytes, (number + 1) * store.partBytes);
        const chunks = [part.subarray(0, 3), part.subarray(3)];
        await upload.write({ number, chunks, only: false }, { ...call, onBytes: (bytes) => (moved += bytes) });
      }
      expect(moved).toBe(content.length + 10);
      expect([await store.find(version, [exactly('k')], call), await store.list(call)]).toEqual([[], []]);
      await upload.commit(content.length, call);
      expect((await read(await subject.another(), address)).equals(content)).toBe(true);
    });

    test.for([true, false])('leaves no entry after an abort (a sole part: %s)', async (only) => {
      await using subject = await open();
      const { store } = subject;
      const address = addressOf('k');
      const upload = await store.create(address, call);
      await upload.write({ number: 0, chunks: [randomBytes(100)], only }, call);
      await upload.abort(call);
      await upload.abort(call);
      expect(await store.list(call)).toEqual([]);
      await expect(store.open(address, call)).rejects.toMatchObject({ kind: 'missing' });
    });

    test('finds in the order of the searches, and the newest first', async () => {
      await using subject = await open();
      const { store } = subject;
      const saved = [];
      for (const key of ['a-1', 'a-3', 'a-2', 'a-1-x', 'b-1', 'b-1']) saved.push(await put(store, addressOf(key)));
      const best = async (...prefixes: string[]) =>
        (
          await store.find(
            version,
            prefixes.map((prefix) => ({ scope: main, prefix })),
            call,
          )
        )[0];
      expect(await best('ok.c-', 'ok.a-', 'ok.b-')).toEqual(saved[3]);
      expect(await best('ok.a-1@')).toEqual(saved[0]);
      expect(await best('ok.b-1@', 'ok.a-')).toEqual(saved[5]);
      expect(await best('ok.c-', 'failed.a-')).toBeUndefined();
    });

    test('keeps scopes, versions and namespaces apart', async () => {
      await using subject = await open();
      const topic = scopeFor('branch', 'main/Topic');
      const [store, other] = [await subject.another({ branch: topic.name }), await subject.another({}, 'octo/app2')];
      const address = await put(store, addressOf('k', topic));
      await put(other, addressOf('k'));
      expect(await store.find(version, [exactly('k'), exactly('k', topic)], call)).toEqual([address]);
      expect(await store.find('f'.repeat(16), [exactly('k', topic)], call)).toEqual([]);
      expect(await store.list(call)).toMatchObject([address]);
    });

    test('lists every entry with its size, and deletes one, also twice', async () => {
      await using subject = await open();
      const { store } = subject;
      const sizes = Array.from({ length: 12 }, (_, at) => at + 1);
      await Promise.all(sizes.map((size) => put(store, addressOf(`k${size}`), randomBytes(size))));
      const listed = async () => (await store.list(call)).sort((a, b) => a.size - b.size);
      const [first, ...rest] = await listed();
      expect([first, ...rest].map(({ size, name }) => [size, name.stem])).toEqual(sizes.map((n) => [n, `k${n}`]));
      await store.delete(first, call);
      await store.delete(first, call);
      expect((await listed()).map(({ name }) => name)).toEqual(rest.map(({ name }) => name));
      expect(await store.find(version, [exactly('k1')], call)).toEqual([]);
      await expect((await subject.another()).open(first, call)).rejects.toMatchObject({ kind: 'missing' });
    });

    test('records the use of an entry by a run that may not write its scope', async () => {
      await using subject = await open();
      const address = await put(subject.store, addressOf('k'));
      const [before] = await subject.store.list(call);
      // Some stores keep whole seconds.
      await sleep(1100);
      const reader = await subject.another({ branch: 'topic' });
      await reader.find(version, [exactly('k')], call);
      await reader.markUsed(address, false, call);
      expect((await subject.store.list(call))[0].lastUsed).toBeGreaterThan(before.lastUsed);
    });

    test('does nothing once its signal has aborted', async () => {
      await using subject = await open();
      const reason = new Error('cancelled');
      const aborted = { signal: AbortSignal.abort(reason) };
      await expect(subject.store.find(version, [exactly('k')], aborted)).rejects.toBe(reason);
      await expect(subject.store.create(addressOf('k'), aborted)).rejects.toBe(reason);
    });
  });
});
