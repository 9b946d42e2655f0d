import type { Blob } from './store.ts';

/**
 * A remote store tells an entry's size only with a request, so that request asks for the first bytes too. A small entry
 * then costs a single round trip.
 */
export const headBytes: number = 64 * 1024;

/** Serves reads that lie within `head` from memory. They skip `onBytes`, which counted those bytes when they came. */
export function withHead(head: Uint8Array, blob: Blob): Blob {
  let trusted = true;
  return {
    ...blob,
    async read(offset, into, call) {
      if (call.bypassCopies) trusted = false;
      if (trusted && offset + into.length <= head.length) into.set(head.subarray(offset, offset + into.length));
      else await blob.read(offset, into, call);
    },
  };
}

/** The first byte's offset and the whole size, from a `Content-Range` header. */
export function parseContentRange(header: string | undefined): { offset: number; size: number } | undefined {
  const [, offset, size] = /^bytes (\d+)-\d+\/(\d+)$/.exec(header ?? '') ?? [];
  return size === undefined ? undefined : { offset: Number(offset), size: Number(size) };
}
