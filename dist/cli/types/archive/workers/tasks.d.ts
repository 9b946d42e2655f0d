import { examinePaths } from '../pack/examine.ts';
import { hashPieces, packSegment } from '../pack/pack-segment.ts';
import { checkStamps } from '../snapshot/file-stamp.ts';
import { setTimes } from '../unpack/set-times.ts';
import { checkSegment, unpackSegment } from '../unpack/unpack-segment.ts';
/** What a thread can be asked to do. Each runs to its end with synchronous calls. */
declare const tasks: {
    pack: typeof packSegment;
    hash: typeof hashPieces;
    unpack: typeof unpackSegment;
    check: typeof checkSegment;
    stat: typeof checkStamps;
    examine: typeof examinePaths;
    setTimes: typeof setTimes;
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
export type TaskReply = {
    output: unknown;
} | {
    error: {
        name: string;
        message: string;
        code?: string;
    };
};
export declare function runTask({ name, input }: TaskRequest): Promise<unknown>;
/** Frames move between threads without a copy, unless they sit in the pool that Node shares among small buffers. */
export declare function transferable(message: unknown): ArrayBuffer[];
export {};
