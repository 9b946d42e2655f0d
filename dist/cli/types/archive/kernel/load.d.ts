import type { Environment } from '../../base/context.ts';
/** The arrays of a task, as `struct task` in native/src/kernel.h describes them. Each kind of task uses some. */
export interface KernelTask {
    settings?: Float64Array;
    rows?: Float64Array;
    texts?: Uint8Array;
    frame?: Uint8Array;
    frameDigest?: Uint8Array;
    results?: Float64Array;
    digests?: Uint8Array;
}
export type OnTaskDone = (task: KernelTask, status: number, row: number, errno: number, detail: string) => void;
/** native/src/addon.c describes each function. */
export interface Kernel {
    start(threadCount: number, onDone: OnTaskDone): object;
    submit(pool: object, kind: number, task: KernelTask): void;
    stop(pool: object): void;
    statNow(task: KernelTask): void;
    setTimeNow(task: KernelTask): number;
}
/** A kernel, or a clause that says why there is none. */
export type KernelChoice = {
    kernel: Kernel;
    whyNot?: undefined;
} | {
    kernel?: undefined;
    whyNot: string;
};
export declare function chooseKernel(env: Environment): KernelChoice;
