import { MessageChannel, type MessagePort } from 'node:worker_threads';

let closedPort: MessagePort | undefined;

/**
 * Frees a large buffer now, and empties every view of it. Left to the garbage collector, hundreds of megabytes of
 * segments pile up, each needs new memory pages, and together they trigger full collections of the heap.
 */
export function freeBuffer({ buffer }: Uint8Array): void {
  if (!(buffer instanceof ArrayBuffer) || buffer.byteLength <= Buffer.poolSize) return;
  // `ArrayBuffer.prototype.transfer` would do, but Node 20 lacks it. A closed port drops what it is handed.
  if (!closedPort) {
    closedPort = new MessageChannel().port1;
    closedPort.close();
  }
  closedPort.postMessage(null, [buffer]);
}

/** From this many files and folders on, the list of them takes up most of the heap. */
export const largeTreeItems = 200_000;

/**
 * V8 lets a heap grow to four times what is live before it collects, which doubles the memory of a very large tree.
 * This holds for the rest of the process, so it is asked for only when such a tree is met.
 */
export function limitHeapGrowth(): void {
  process.getBuiltinModule('node:v8').setFlagsFromString('--heap-growing-percent=20');
}
