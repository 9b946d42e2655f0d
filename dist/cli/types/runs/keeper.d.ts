/** Starts and ends a keeper: the detached process that holds a slot while a job's steps, hooks or command run. */
import { type ChildProcess } from 'node:child_process';
import type { Controls } from '../cache/controls.ts';
import type { Context } from '../context/context.ts';
import type { RunSettings } from '../options/run-settings.ts';
import { type Work } from './keeper-work.ts';
import { type Parting, type Slot } from './turn.ts';
type Access = Pick<RunSettings, 'store' | 'token'>;
/** What a later process needs to end a turn. It holds no secret. */
export interface Held {
    id: string;
    group: string;
    store?: string;
    lease: number;
    /** The keeper and its job leave each other notes in the folder. */
    keeper?: {
        pid: number;
        folder: string;
    };
}
/** What a keeper is sent. It comes over a pipe, as it holds the token. */
export interface Charge extends Pick<Slot, 'lease' | 'needsHeartbeat'> {
    group: string;
    access: Access;
    context: Omit<Context, 'now'>;
    folder: string;
    work: Work;
    /** Whether a loss also cancels the run on its platform. */
    cancels: boolean;
}
type Note = 'end' | 'lost' | 'cancelled';
export declare function leaveNote(folder: string, name: Note, text?: string): void;
export declare const hasNote: (folder: string, name: Note) => boolean;
/** Resolves once the keeper has renewed the lease itself. If it rejects, the slot has been given back. */
export declare function startKeeper(slot: Slot, { store, token }: Access, context: Context, { cancels, ...job }: Pick<Work, 'owner' | 'spared'> & Pick<Charge, 'cancels'>, signal?: AbortSignal): Promise<{
    held: Held;
    keeper: ChildProcess;
}>;
/** For a step or a hook, which ends while the job goes on. */
export declare function holdForJob(slot: Slot, access: Access, context: Context, job: () => Pick<Work, 'owner' | 'spared'>, signal: AbortSignal | undefined): Promise<Held>;
/**
 * Ends the keeper, letting it finish if it is stopping the work. After a cancel it first stops what is left of the work.
 * Resolves to a clause if it lost the slot.
 */
export declare function dismissKeeper({ keeper, lease }: Held, wasCancelled?: boolean): Promise<string | undefined>;
/** Ends a turn that an earlier process took. */
export declare function endTurn(held: Held, token: string | undefined, context: Context, controls: Controls, wasCancelled?: boolean): Promise<Parting>;
export {};
