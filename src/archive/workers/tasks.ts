import { Codec } from '../format/zstd.ts';
import { examinePaths } from '../pack/examine.ts';
import { hashPieces, packSegment } from '../pack/pack-segment.ts';
import { checkStamps } from '../snapshot/file-stamp.ts';
import { setTimes } from '../unpack/set-times.ts';
import { checkSegment, unpackSegment } from '../unpack/unpack-segment.ts';

/** What a thread can be asked to do. Each runs to its end with synchronous calls. */
const tasks = {
  pack: packSegment,
  hash: hashPieces,
  unpack: unpackSegment,
  check: checkSegment,
  stat: checkStamps,
  examine: examinePaths,
  setTimes,
};

export type TaskName = keyof typeof tasks;
export type TaskInput<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[0];
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof tasks)[Name]>;

export interface TaskRequest {
  name: TaskName;
  input: unknown;
}

/** Where tasks run: in the kernel, or on Node's worker threads. */
export interface Threads {
  run(request: TaskRequest): Promise<unknown>;
  close(): Promise<void>;
}

/** An error is sent as plain fields, because structured cloning would drop its class and code. */
export type TaskReply = { output: unknown } | { error: { name: string; message: string; code?: string } };

export async function runTask({ name, input }: TaskRequest): Promise<unknown> {
  return tasks[name](input as never, await Codec.load());
}

/** Frames move between threads without a copy, unless they sit in the pool that Node shares among small buffers. */
export function transferable(message: unknown): ArrayBuffer[] {
  const memory = (message as { frame?: Uint8Array } | undefined)?.frame?.buffer;
  return memory instanceof ArrayBuffer && memory.byteLength > Buffer.poolSize ? [memory] : [];
}
