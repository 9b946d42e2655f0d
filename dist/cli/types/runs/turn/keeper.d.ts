/** Starts and ends a keeper: the detached process that holds a slot while a job's steps, hooks or command run. */
import { type ChildProcess } from 'node:child_process';
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import { type QueueLocation } from '../queue/open.ts';
import { type Slot, type TurnEnd } from './turn.ts';
import { type TurnWork } from './work.ts';
/** What a later process needs to end a turn. It holds no secret. */
export interface HeldTurn {
    id: string;
    group: string;
    store?: string | undefined;
    lease: number;
    /** The keeper and its job signal each other by writing note files in `folder`. */
    keeper?: {
        pid: number;
        folder: string;
    };
}
/** It is sent to the keeper over a pipe, because it contains the token. */
export interface KeeperConfig extends Pick<Slot, 'lease' | 'needsHeartbeat'> {
    group: string;
    access: QueueLocation;
    context: Omit<Context, 'now'>;
    folder: string;
    work: TurnWork;
    /** Whether losing the slot also cancels the run on its platform. */
    cancels: boolean;
}
type Note = 'end' | 'lost' | 'cancelled';
export declare function writeNote(folder: string, name: Note, text?: string): void;
export declare const hasNote: (folder: string, name: Note) => boolean;
/** Resolves once the keeper has renewed the lease itself. If it rejects, the slot has been given back. */
export declare function startKeeper(slot: Slot, { store, token }: QueueLocation, context: Context, { cancels, ...job }: Pick<TurnWork, 'owner' | 'spared'> & Pick<KeeperConfig, 'cancels'>, signal?: AbortSignal): Promise<{
    held: HeldTurn;
    keeper: ChildProcess;
}>;
/** Keeps the slot after this process has exited, as a step or a hook does long before its job ends. */
export declare function holdForJob(slot: Slot, access: QueueLocation, context: Context, job: () => Pick<TurnWork, 'owner' | 'spared'>, signal: AbortSignal | undefined): Promise<HeldTurn>;
/**
 * Tells the keeper to end, and waits for it. After a cancel the keeper first stops what is left of the work.
 * Resolves to the reason if the slot was lost.
 */
export declare function stopKeeper({ keeper, lease }: HeldTurn, wasCancelled?: boolean): Promise<string | undefined>;
/** Ends a turn that an earlier process took. */
export declare function endTurn(held: HeldTurn, token: string | undefined, context: Context, controls: Controls, wasCancelled?: boolean): Promise<TurnEnd>;
export {};
