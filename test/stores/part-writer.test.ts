import { expect, test } from 'vitest';
import { ServiceError } from '../../src/network/call.ts';
import { PartWriter } from '../../src/stores/part-writer.ts';
import { withRetries } from '../../src/stores/wrappers/with-retries.ts';

test('the bytes of a try that was given up stay as they are, as a hung disk may still write them', async () => {
  let givenUp: Uint8Array;
  const upload = {
    async write({ chunks }) {
      if (givenUp) return;
      givenUp = chunks[0];
      throw new ServiceError('transient', 'nothing came', 1);
    },
    async commit() {},
  };
  const call = { signal: new AbortController().signal };
  const policy = { stall: 60_000, deadline: Number.POSITIVE_INFINITY };
  const store = withRetries({ partBytes: 4, concurrency: 1, create: async () => upload }, policy);
  const writer = new PartWriter(store, store.create(undefined, call), call);
  await writer.write(Buffer.from('aaaabbbbccccddddeeee'));
  await writer.commit();
  expect(Buffer.from(givenUp).toString()).toBe('aaaa');
});
