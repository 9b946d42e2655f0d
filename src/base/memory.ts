import { MessageChannel, type MessagePort } from 'node:worker_threads';

let drain: MessagePort | undefined;

/**
 * Frees a large buffer now, and empties every view of it. Left to the garbage collector, segments pile up by the
 * hundreds of megabytes, each costs fresh pages, and their weight sets off full collections of the whole heap.
 */
export function freeBuffer({ buffer }: Uint8Array): void {
  if (!(buffer instanceof ArrayBuffer) || buffer.byteLength <= Buffer.poolSize) return;
  // `ArrayBuffer.prototype.transfer` would do, but Node 20 lacks it. A closed port drops what it is handed.
  if (!drain) {
    drain = new MessageChannel().port1;
    drain.close();
  }
  drain.postMessage(null, [buffer]);
}

/** From this many items on, a tree's own description is most of the heap. */
export const largeTreeItems = 200_000;

/**
 * V8 lets a heap grow to four times what is live before it collects, which doubles the memory of a very large tree.
 * This holds for the rest of the process, so it is asked for only when such a tree is met.
 */
export function limitHeapGrowth(): void {
  process.getBuiltinModule('node:v8').setFlagsFromString('--heap-growing-percent=20');
}
