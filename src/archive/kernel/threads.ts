/** Runs the tasks of workers/tasks.ts on the kernel's threads, and gives the same results and errors. */
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { freeBuffer } from '../../base/memory.ts';
import { bytesFromName } from '../../base/raw-names.ts';
import { fileDigestBytes } from '../format/digest.ts';
import { frameFaults } from '../format/errors.ts';
import { itemKinds } from '../format/item.ts';
import { maxSegmentBytes } from '../format/limits.ts';
import { type CompressionLevel, frameBound, parametersFor, resistantRatio } from '../format/zstd.ts';
import type { ExamineTask } from '../pack/examine.ts';
import {
  changedMeanwhile,
  type PackedSegment,
  type PackTask,
  pieceRow,
  type ReadFailure,
  readFailureOf,
  timeUntilTick,
} from '../pack/pack-segment.ts';
import type { StatTask } from '../snapshot/file-stamp.ts';
import { timeResult } from '../unpack/set-times.ts';
import type { CheckTask, Frame, UnpackTask } from '../unpack/unpack-segment.ts';
import type { Rows } from '../workers/rows.ts';
import type { TaskName, TaskRequest, Threads } from '../workers/tasks.ts';
import type { Kernel, KernelTask, OnTaskDone } from './load.ts';
import { checkStampsWith, statTaskFor } from './stat.ts';
import { systemError } from './system-error.ts';

/** In the order of `task_functions`. */
const taskKinds: readonly TaskName[] = ['pack', 'hash', 'unpack', 'check', 'stat', 'setTimes'];

/** In the order of `enum status`. */
const statuses = ['done', 'system-error', 'wrong-digest', 'wrong-length', 'zstd-error', 'invalid-task'] as const;

interface Outcome {
  status: (typeof statuses)[number];
  /** After a failure: the row, the errno, and the name of the system call or zstd's message. */
  row: number;
  errno: number;
  detail: string;
}

/** The layout of `piece_result`. */
const pieceResult = { start: 0, failure: 1, width: 2 } as const;
const failedAsChanged = -1;

export class KernelThreads implements Threads {
  private readonly kernel: Kernel;
  private readonly pool: object;
  private readonly running = new Map<KernelTask, (outcome: Outcome) => void>();
  private readonly spareFrames: Buffer[] = [];

  /** Throws if not even one thread can be started. */
  constructor(kernel: Kernel, count: number) {
    const onDone: OnTaskDone = (task, status, row, errno, detail) => {
      this.running.get(task)?.({ status: statuses[status] ?? 'invalid-task', row, errno, detail });
      this.running.delete(task);
    };
    this.kernel = kernel;
    this.pool = kernel.start(count, onDone);
  }

  run({ name, input }: TaskRequest): Promise<unknown> {
    return this[name](input as never);
  }

  /** A new buffer for each frame would leave the C library's heap full of gaps, which count as memory in use. */
  releaseFrame({ buffer }: Uint8Array): void {
    this.spareFrames.push(Buffer.from(buffer));
  }

  async close(): Promise<void> {
    for (const frame of this.spareFrames.splice(0)) freeBuffer(frame);
    this.kernel.stop(this.pool);
    // The threads end in the next turn of the event loop.
    await setImmediate();
  }

  async pack({ rows, level, last }: PackTask): Promise<PackedSegment> {
    // The kernel fills in the three zeros at the end of `pack_settings`.
    const settings = Float64Array.of(...compressionSettings(level), Number(last), 0, 0, 0);
    const frame = this.spareFrames.pop() ?? Buffer.allocUnsafeSlow(frameBound(maxSegmentBytes));
    const frameDigest = Buffer.alloc(32);
    const { starts, digests, failures } = await this.readPieces('pack', rows, { settings, frame, frameDigest });
    const [frameLength = 0, rawLength = 0, holes = 0] = settings.subarray(-3);
    const digest = frameDigest.toString('hex');
    return { frame: frame.subarray(0, frameLength), digest, rawLength, starts, digests, failures, holes };
  }

  async hash(rows: Rows): Promise<string[]> {
    return (await this.readPieces('hash', rows, {})).digests;
  }

  async unpack(input: UnpackTask): Promise<void> {
    const { texts, numbers } = input.rows;
    const outcome = await this.decode('unpack', input, { rows: numbers, texts: bytesFromName(`${texts}\0`) });
    throwIfFailed(outcome, () => texts.split('\0')[outcome.row]);
  }

  async check(input: CheckTask): Promise<string[]> {
    const rows = Float64Array.from(input.ranges.flatMap(({ start, length }) => [start, length]));
    const digests = Buffer.alloc(input.ranges.length * fileDigestBytes);
    throwIfFailed(await this.decode('check', input, { rows, digests }));
    return splitDigests(digests);
  }

  stat(input: StatTask): Promise<Uint8Array> {
    return checkStampsWith(async (task) => throwIfFailed(await this.submit('stat', task)), input);
  }

  async examine({ paths, count }: ExamineTask): Promise<Float64Array> {
    const task = statTaskFor('/', paths, count);
    throwIfFailed(await this.submit('stat', task));
    return task.results;
  }

  async setTimes({ texts, numbers }: Rows): Promise<Float64Array> {
    const results = new Float64Array((numbers.length / 2) * timeResult.width);
    throwIfFailed(await this.submit('setTimes', { rows: numbers, texts: bytesFromName(`${texts}\0`), results }));
    return results;
  }

  private async readPieces(name: 'pack' | 'hash', rows: Rows, more: KernelTask) {
    // A timer may fire a millisecond early.
    const wait = timeUntilTick(rows);
    if (wait > 0) await sleep(wait + 1);
    const count = rows.numbers.length / pieceRow.width;
    const results = new Float64Array(count * pieceResult.width);
    const allDigests = Buffer.alloc(count * fileDigestBytes);
    const texts = bytesFromName(`${rows.texts}\0`);
    throwIfFailed(await this.submit(name, { ...more, rows: rows.numbers, texts, results, digests: allDigests }));

    const starts: number[] = [];
    const digests = splitDigests(allDigests);
    const failures = new Map<number, ReadFailure>();
    for (let index = 0; index < count; index++) {
      starts.push(results[index * pieceResult.width + pieceResult.start] as number);
      const failure = results[index * pieceResult.width + pieceResult.failure] as number;
      const isFile = itemKinds[rows.numbers[index * pieceRow.width + pieceRow.kind] as number] === 'file';
      if (failure !== 0 || !isFile) digests[index] = '';
      if (failure === failedAsChanged) failures.set(index, changedMeanwhile);
      else if (failure !== 0) failures.set(index, readFailureOf(systemError(failure, 'read')));
    }
    return { starts, digests, failures };
  }

  /** Throws a `BadEntry` if the frame is at fault. The frame's memory is freed. */
  private async decode(name: 'unpack' | 'check', { frame, digest, rawLength }: Frame, more: KernelTask) {
    const task = { ...more, settings: Float64Array.of(rawLength), frame, frameDigest: Buffer.from(digest, 'hex') };
    const outcome = await this.submit(name, task);
    freeBuffer(frame);
    if (outcome.status === 'wrong-digest') throw frameFaults.wrongDigest();
    if (outcome.status === 'wrong-length') throw frameFaults.wrongLength();
    if (outcome.status === 'zstd-error') throw frameFaults.undecodable(outcome.detail);
    return outcome;
  }

  private submit(name: TaskName, task: KernelTask): Promise<Outcome> {
    return new Promise((resolve) => {
      this.kernel.submit(this.pool, taskKinds.indexOf(name), task);
      this.running.set(task, resolve);
    });
  }
}

/** The numbers of `struct compression`, in which level 0 stands for none. */
function compressionSettings(level: CompressionLevel): number[] {
  const numbersFor = (someLevel: number): number[] => {
    const { windowLog, hashLog, minMatch } = parametersFor(someLevel);
    return [someLevel, windowLog, hashLog, minMatch];
  };
  const usual = level === 'none' ? 0 : level;
  return [...numbersFor(usual), ...numbersFor(usual > 1 ? 1 : 0), resistantRatio(usual)];
}

function splitDigests(bytes: Buffer): string[] {
  const joined = bytes.toString('latin1');
  const digests: string[] = [];
  for (let at = 0; at < joined.length; at += fileDigestBytes) digests.push(joined.slice(at, at + fileDigestBytes));
  return digests;
}

function throwIfFailed({ status, errno, detail }: Outcome, failedPath?: () => string | undefined): void {
  if (status === 'system-error') throw systemError(errno, detail, detail === 'open' ? failedPath?.() : undefined);
  if (status !== 'done') throw new Error(`the kernel failed (${detail || status}); PITLANE_NATIVE=0 does without it`);
}
