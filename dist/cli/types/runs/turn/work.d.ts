import { type Process, type ProcessId } from './processes.ts';
/** Marks a keeper's command line, so that it is never stopped as another turn's work: it has a slot to release. */
export declare const keeperFlag = "--pitlane-keeper";
/** Identifies the processes that run under one turn, so that they can be stopped if it loses its slot. */
export interface TurnWork {
    /** A process that started with this ticket in `PITLANE_TURNS` belongs to the turn, whoever its parent is now. */
    ticket: string;
    /** Processes that were found to belong to the turn earlier. */
    known: ProcessId[];
    /** The job's own process, which is never signalled. */
    owner?: ProcessId | undefined;
    /** A process whose `text` contains one of these is cleaning up after the job, and is not stopped. */
    spared: string[];
}
/** A turn's processes, oldest first, so that a shell is stopped before it can go on to its next command. */
export declare function processesOf({ ticket, known, owner, spared }: TurnWork, all: readonly Process[], onWindows: boolean): Process[];
/** Gives the turn's processes, and remembers them, since a process loses its ancestry when its parent ends. */
export declare function trackWork(work: TurnWork): Process[];
/** Work gets an eighth of the lease between SIGTERM and SIGKILL, so that it has stopped before the lease ends. */
export declare const gracePeriodOf: (lease: number) => number;
/** Sends SIGTERM, then SIGKILL to what is left after `grace`. Resolves once all are gone, or after 20 SIGKILLs. */
export declare function stopWork(work: TurnWork, grace: number): Promise<void>;
