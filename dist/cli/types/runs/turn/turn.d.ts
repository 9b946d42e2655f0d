import type { Context, Environment } from '../../base/context.ts';
import { type Controls } from '../../base/controls.ts';
import { type RunSettings } from '../../options/tables/run-options.ts';
import { type TurnReport } from '../../report/turn.ts';
import type { QueueClient } from '../queue/client.ts';
import { type HeldLease } from '../queue/wait.ts';
/** A slot that this process was granted. Its owner has to call `client.store.close()`. */
export interface Slot extends HeldLease {
    client: QueueClient;
    /** False if other runs can ask GitHub whether the job is still running. */
    needsHeartbeat: boolean;
}
export interface Turn {
    report: TurnReport;
    /** Absent if there is nothing to give back. */
    slot?: Slot;
    /** To be shown before the work starts. */
    warning?: string | undefined;
}
/** The environment variables for the work of a granted turn. */
export declare function turnVariables({ fence }: TurnReport, id: string | undefined, env: Environment): {
    PITLANE_FENCE: string;
    PITLANE_TURNS: string;
};
/** Waits for a slot. Rejects if the store cannot be used: in doubt, nobody proceeds. */
export declare function takeTurn(settings: RunSettings, given: Context, controls: Controls, checkRunId?: string): Promise<Turn>;
/** How a turn ended. Both fields are messages for the user. */
export interface TurnEnd {
    /** Set if the run lost its slot before the end. */
    lost?: string | undefined;
    warning?: string | undefined;
}
/** Gives a slot back and closes the client. `loss` is the reason, if the slot is already known to be lost. */
export declare function releaseSlot(client: QueueClient, id: string, loss: string | undefined): Promise<TurnEnd>;
/** Renews the lease from this process. The returned function stops that, and resolves to the reason for any loss. */
export declare function startHeartbeat(slot: Slot, onLoss: (reason: string) => void): () => Promise<string | undefined>;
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
