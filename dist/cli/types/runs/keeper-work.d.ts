import { type ProcessId } from './keeper-processes.ts';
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
/** Half of the quarter that a holder has to stop in. */
export declare const graceOf: (lease: number) => number;
/** Sends SIGTERM, and SIGKILL to what is left after `grace`. Resolves once all are gone, or have outlived that too. */
export declare function stopWork(work: Work, grace: number): Promise<void>;
