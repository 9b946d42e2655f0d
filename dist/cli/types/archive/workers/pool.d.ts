import type { Environment } from '../../base/context.ts';
import type { KernelUse } from '../../report/report.ts';
import { type CompressionLevel } from '../format/zstd.ts';
import { type Kernel } from '../kernel/load.ts';
import { type TaskInput, type TaskName, type TaskOutput } from './tasks.ts';
/**
 * The threads that all the caches of a step share: the kernel's, or else Node's. Node's are slow to start, so until
 * `start` is called, their tasks run on the calling thread.
 */
export declare class WorkerPool {
    readonly size: number;
    /** How many tasks a caller should have under way to keep every thread busy. */
    readonly taskLimit: number;
    private choice;
    private threads;
    private readonly waiting;
    private readonly running;
    private isClosed;
    /** `levels` are those at which the tasks may compress. */
    constructor(env: Environment, levels?: readonly CompressionLevel[]);
    get kernel(): Kernel | undefined;
    kernelUse(): KernelUse;
    start(): void;
    /** `folder` is where the task will make most of its files: Linux lets one thread at a time add to a folder. */
    run<Name extends TaskName>(name: Name, input: TaskInput<Name>, signal: AbortSignal, folder?: string): Promise<TaskOutput<Name>>;
    /** Takes back the memory of a frame that a `pack` task gave. */
    releaseFrame(frame: Uint8Array): void;
    /** Ends the kernel's threads if they are idle, which frees their buffers. The next task starts them again. */
    freeIdleMemory(): Promise<void>;
    close(): Promise<void>;
    private dispatch;
    private begin;
}
