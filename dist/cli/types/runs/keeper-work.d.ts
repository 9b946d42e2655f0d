import { type Process, type ProcessId } from './keeper-processes.ts';
/** On every keeper's command line. A keeper of another turn has its own slot to give back. */
export declare const keeperFlag = "--pitlane-keeper";
/** What tells one turn's processes from all others. */
export interface Work {
    /** A process that started with this ticket in `PITLANE_TURNS` belongs to it, wherever it has moved since. */
    ticket: string;
    /** Known to belong to it. */
    known: ProcessId[];
    /** The job's own process, which is never signalled. */
    owner?: ProcessId | undefined;
    /** Text that shows a process to be one of those that close the job. */
    spared: string[];
}
/** A turn's processes, oldest first, so that a shell is stopped before it can go on to its next command. */
export declare function processesOf({ ticket, known, owner, spared }: Work, all: readonly Process[], onWindows: boolean): Process[];
/** Gives the turn's processes, and remembers them, since a process loses its ancestry when its parent ends. */
export declare function trackWork(work: Work): Process[];
/** A holder that cannot renew has the last quarter of its lease to stop in. Its work gets half of that to end by itself. */
export declare const graceOf: (lease: number) => number;
/** Sends SIGTERM, and SIGKILL to what is left after `grace`. Resolves once all are gone, or have outlived that too. */
export declare function stopWork(work: Work, grace: number): Promise<void>;
