/** The machine's processes, as far as this user may see them. */
/** The system reuses a pid once its process has ended, so the start time is part of the identity. */
export interface ProcessId {
    pid: number;
    start: number;
    /** On Windows, the time by which it had ended. A process that started later is not its child. */
    goneAt?: number;
}
export interface Process extends ProcessId {
    parent: number;
    /** Its command line, and except on Windows the environment that it started with. */
    text: string;
}
export declare function listProcesses(): Process[];
/** A process and its ancestors, nearest first. Empty if it has ended. */
export declare function lineageOf(pid: number): Process[];
/** This is called several times a second, so it compares the start time only on Linux, where that is cheap. */
export declare function isAlive({ pid, start }: Pick<ProcessId, 'pid'> & Partial<ProcessId>): boolean;
/**
 * The process that lives as long as this job: the nearest of this one's ancestors whose program is `name`, else the
 * one `steps` up. Absent where that is out of sight, as from inside a job's container.
 */
export declare function jobProcess(steps: number, name?: RegExp): ProcessId | undefined;
