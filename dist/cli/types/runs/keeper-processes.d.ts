/** The machine's processes, as far as this user may see them. */
/** An id is used again once its process has ended, but not with the same start. */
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
/** Cheap enough to ask several times a second. Only Linux can compare the start at that price. */
export declare function isAlive({ pid, start }: Pick<ProcessId, 'pid'> & Partial<ProcessId>): boolean;
/**
 * The process that lives as long as this job: the nearest of this one's ancestors whose program is `name`, else the
 * one `steps` up. Absent where that is out of sight, as from inside a job's container.
 */
export declare function jobProcess(steps: number, name?: RegExp): ProcessId | undefined;
