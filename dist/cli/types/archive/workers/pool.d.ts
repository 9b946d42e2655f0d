import type { TaskInput, TaskName, TaskOutput } from './tasks.ts';
/** Worker threads that all the caches of a step share. Until `start` is called, tasks run on the calling thread. */
export declare class WorkerPool {
    readonly size: number;
    /** How many tasks a caller should have under way to keep every thread busy. */
    readonly taskLimit: number;
    private threads;
    private readonly waiting;
    private started;
    start(): void;
    /** `folder` is where the task will make most of its files: the kernel lets one thread at a time add to a folder. */
    run<Name extends TaskName>(name: Name, input: TaskInput<Name>, signal: AbortSignal, folder?: string): Promise<TaskOutput<Name>>;
    close(): Promise<void>;
    private dispatch;
    private settle;
    private removeThread;
}
