import type { ExamineTask } from '../pack/examine.ts';
import { type PackedSegment, type PackTask } from '../pack/pack-segment.ts';
import type { StatTask } from '../snapshot/file-stamp.ts';
import type { CheckTask, UnpackTask } from '../unpack/unpack-segment.ts';
import type { Rows } from '../workers/rows.ts';
import type { TaskRequest, Threads } from '../workers/tasks.ts';
import type { Kernel } from './load.ts';
export declare class KernelThreads implements Threads {
    private readonly kernel;
    private readonly pool;
    private readonly running;
    private readonly spareFrames;
    /** Throws if not even one thread can be started. */
    constructor(kernel: Kernel, count: number);
    run({ name, input }: TaskRequest): Promise<unknown>;
    /** A new buffer for each frame would leave the C library's heap full of gaps, which count as memory in use. */
    releaseFrame({ buffer }: Uint8Array): void;
    close(): Promise<void>;
    pack({ rows, level, last }: PackTask): Promise<PackedSegment>;
    hash(rows: Rows): Promise<string[]>;
    unpack(input: UnpackTask): Promise<void>;
    check(input: CheckTask): Promise<string[]>;
    stat(input: StatTask): Promise<Uint8Array>;
    examine({ paths, count }: ExamineTask): Promise<Float64Array>;
    setTimes({ texts, numbers }: Rows): Promise<Float64Array>;
    private readPieces;
    /** Throws a `BadEntry` if the frame is at fault. The frame's memory is freed. */
    private decode;
    private submit;
}
