import { type Input, type Output, type TaskName } from './tasks.ts';
/** Worker threads that all the caches of a step share. Until `start` is called, tasks run on the calling thread. */
export declare class Pool {
    readonly size: number;
    private threads;
    private readonly waiting;
    private started;
    start(): void;
    /** `folder` is where the task will make most of its files: the kernel lets one thread at a time add to a folder. */
    run<Name extends TaskName>(name: Name, input: Input<Name>, signal: AbortSignal, folder?: string): Promise<Output<Name>>;
    close(): Promise<void>;
    private dispatch;
    private settle;
    private retire;
}
