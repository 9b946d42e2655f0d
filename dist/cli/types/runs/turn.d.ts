import type { Controls } from '../cache/controls.ts';
import type { Context, Environment } from '../context/context.ts';
import { type RunSettings } from '../options/run-settings.ts';
import { type TurnReport } from '../report/turn.ts';
import { type Line } from './queue/line.ts';
import { type Holding } from './queue/wait.ts';
/** A slot that this process was granted. Whoever has it closes its line. */
export interface Slot extends Holding {
    line: Line;
    /** False where its job's status shows that it is alive. */
    needsHeartbeat: boolean;
}
export interface Turn {
    report: TurnReport;
    /** Absent if there is nothing to give back. */
    slot?: Slot;
    /** To be shown before the work starts. */
    warning?: string | undefined;
}
/** The tickets that a job holds. The variable lets it enter again, and marks its processes as their work. */
export declare const ticketsIn: (env: Environment) => string[];
/** What the work of a granted turn is told. */
export declare function variablesOf({ fence }: TurnReport, id: string | undefined, env: Environment): {
    PITLANE_FENCE: string;
    PITLANE_TURNS: string;
};
/** Waits for a slot. Rejects if the store cannot be used: in doubt, nobody proceeds. */
export declare function takeTurn(settings: RunSettings, given: Context, controls: Controls, checkRunId?: string): Promise<Turn>;
/** How a turn ended. Both are sentences. */
export interface Parting {
    /** The slot was not this run's to the end. */
    lost?: string | undefined;
    warning?: string | undefined;
}
/** Gives a slot back and closes its line. `loss` is a clause, if the slot is known to have been lost. */
export declare function leave(line: Line, id: string, loss: string | undefined): Promise<Parting>;
/** Keeps the heartbeat up from this process until the result is called. `onLoss` gets a clause. */
export declare function beatHere(slot: Slot, onLoss: (clause: string) => void): () => Promise<string | undefined>;
export interface Granted {
    fence: number | undefined;
    /** Aborts if the slot is lost, or the caller's own signal aborts. The work then has a quarter of the lease to stop. */
    signal: AbortSignal;
    /** Lay these over the environment of a child process or an inner turn, so that it can enter the group again. */
    variables: Record<string, string>;
}
/** Runs `work` in this process if a turn is granted, and gives the slot back once it has settled. */
export declare function withTurn<T>(settings: RunSettings, context: Context, work: (granted: Granted) => T | Promise<T>, controls?: Controls): Promise<TurnReport & {
    result?: T;
}>;
