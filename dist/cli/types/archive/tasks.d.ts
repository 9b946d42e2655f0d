import { checkClaims } from './evidence.ts';
import { hashPieces, packSegment } from './pack-segment.ts';
import { checkSegment, unpackSegment } from './unpack-segment.ts';
/** What a thread can be asked to do. Each runs to its end with synchronous calls. */
declare const tasks: {
    pack: typeof packSegment;
    hash: typeof hashPieces;
    unpack: typeof unpackSegment;
    check: typeof checkSegment;
    stat: typeof checkClaims;
};
export type TaskName = keyof typeof tasks;
export type Input<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[0];
export type Output<Name extends TaskName> = ReturnType<(typeof tasks)[Name]>;
export interface Request {
    name: TaskName;
    input: unknown;
}
/** Structured cloning would drop an error's class and code. */
export type Reply = {
    output: unknown;
} | {
    error: {
        name: string;
        message: string;
        code?: string;
    };
};
export declare function runTask({ name, input }: Request): Promise<unknown>;
/** Frames move between threads without a copy, unless they sit in the pool that Node shares among small buffers. */
export declare function transferable(message: unknown): ArrayBuffer[];
export {};
