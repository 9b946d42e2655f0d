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

/** From this many files and folders on, V8's usual settings cost a tree much memory. */
export const largeTreeItems = 1000;

/** From this many on, the list of them takes up most of the heap. */
export const hugeTreeItems = 200_000;

let ownsProcess = false;

/** A front calls this. A program that uses the library keeps its own settings, except for a huge tree. */
export function allowHeapTuning(): void {
  ownsProcess = true;
}

/**
 * Sets up V8's collector for a tree of this many items, for the rest of the process. It is not done at the start,
 * because any change of V8's flags makes Node compile its own modules anew.
 */
export function tuneHeapFor(items: number): void {
  // Nearly all that a tree allocates stays alive, so V8 would grow its young generation to 130 MB, and gain nothing.
  // Its helper threads would only take cores from ours.
  if (ownsProcess && items >= largeTreeItems) setV8Flags('--semi-space-growth-factor=1 --no-parallel-scavenge');
  // V8 lets a heap grow to four times what is live before it collects.
  if (items >= hugeTreeItems) setV8Flags('--heap-growing-percent=20');
}

const garbageBytes = 2 * 1024 * 1024;
let uncollectedBytes = 0;
let collect: ((options: { type: 'minor' }) => void) | undefined;

/**
 * Counts bytes that came from a socket and have been copied. Node allocates two buffers for each read, and V8 lets
 * more than 64 MB of those pile up, although collecting them takes a fraction of a millisecond.
 */
export function noteGarbage(bytes: number): void {
  uncollectedBytes += bytes;
  if (!ownsProcess || uncollectedBytes < garbageBytes) return;
  uncollectedBytes = 0;
  if (!collect) {
    setV8Flags('--expose-gc');
    collect = process.getBuiltinModule('node:vm').runInNewContext('globalThis.gc') ?? (() => undefined);
  }
  collect?.({ type: 'minor' });
}

function setV8Flags(flags: string): void {
  process.getBuiltinModule('node:v8').setFlagsFromString(flags);
}

/** Gives the same number. V8 boxes one that comes from a Float64Array, unless it is shown to be a small integer. */
export function compact(value: number): number {
  return (value | 0) === value ? value | 0 : value;
}
