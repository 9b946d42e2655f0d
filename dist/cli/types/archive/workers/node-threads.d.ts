import { type TaskRequest, type Threads } from './tasks.ts';
/** Runs tasks in TypeScript, on Node's worker threads. Once all of them have died, it uses the calling thread. */
export declare class NodeThreads implements Threads {
    private threads;
    constructor(count: number);
    run(request: TaskRequest): Promise<unknown>;
    close(): Promise<void>;
    private remove;
}
