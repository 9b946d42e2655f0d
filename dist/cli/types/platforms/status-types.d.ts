export type Timestamp = string | null | undefined;
export interface Timed {
    name: string;
    /** In the platform's own word: the result if it has ended, else its status. */
    state: string;
    started: Timestamp;
    /** The time so far, if it has not ended. */
    seconds: number | undefined;
}
export interface RunSummary extends Timed {
    /** GitHub's id, or Buildkite's number. */
    run: number;
    url: string | undefined;
    branch: string | null | undefined;
    commit: string | undefined;
}
export interface RunJob extends Timed {
    /** From when it could run until a machine took it. */
    queuedSeconds: number | undefined;
    /** On Buildkite: the time spent behind a concurrency group. */
    limitedSeconds?: number;
    /** On GitHub. */
    steps?: Timed[];
}
export interface WaitReason {
    on: 'approval' | 'concurrency' | 'machine' | 'jobs' | 'build';
    /** The job, the environment or the group. */
    name: string;
    /** A whole sentence. */
    detail: string;
}
export interface RunStatus extends RunSummary {
    jobs: RunJob[];
    waits: WaitReason[];
    /** What could not be read, as whole sentences. */
    notes: string[];
}
export interface RunStatusSource {
    /** Newest first. `page` starts at 1. */
    list(query: {
        branch?: string | undefined;
        page: number;
        limit: number;
    }): Promise<RunSummary[]>;
    read(run: number): Promise<RunStatus>;
    close(): void;
}
/** `end` may be the present, in milliseconds. */
export declare function secondsBetween(start: Timestamp, end: Timestamp | number): number | undefined;
