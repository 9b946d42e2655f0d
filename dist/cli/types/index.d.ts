/** The library. Every call takes a context, which `readContext` makes, and gives back a report as plain data. */
import type { Writable } from 'node:stream';
import type { Context } from './base/context.ts';
import type { Controls, Progress } from './base/controls.ts';
import type { DeleteQuery, ListQuery } from './cache/admin/entries.ts';
import type { VerifyQuery } from './cache/admin/verify.ts';
import type { Ending, Handover } from './cache/handover.ts';
import type { Identity } from './keys/identity.ts';
import type { CacheOptions } from './options/parse-caches.ts';
import { type PruneOptions } from './options/tables/prune-options.ts';
import { type GetOptions, type PutOptions } from './options/tables/stream-options.ts';
import { type QueueQuery, type TurnOptions } from './options/tables/turn-options.ts';
import type { PruneReport } from './report/prune.ts';
import type { EntriesReport, RestoreReport, SaveReport, VerifyReport } from './report/report.ts';
import type { GetReport, PutReport } from './report/stream.ts';
import type { QueueReport, TurnReport } from './report/turn.ts';
import type { Granted } from './runs/turn/turn.ts';
export type { Context, ContextOverrides, Directories, Environment, PullRequest } from './base/context.ts';
export { ConfigurationError } from './base/errors.ts';
export type { CacheItemOptions } from './options/parse-caches.ts';
export { readContext } from './platforms/read-context.ts';
export type { ContextSource } from './platforms/run.ts';
export type * from './report/explanation.ts';
export type { Cause, Ground, PruneReport, Removal, Share, Usage } from './report/prune.ts';
export type * from './report/report.ts';
export type { OtherRun, QueueRow } from './report/turn.ts';
export type { CacheOptions, Controls, DeleteQuery, Ending, GetOptions, GetReport, Granted, Handover, Identity, ListQuery, Progress, PruneOptions, PutOptions, PutReport, QueueQuery, QueueReport, TurnOptions, TurnReport, VerifyQuery, };
/** Restores each cache. Pass `handover` on to `save`, so that it uses the same keys. */
export declare function restore(options: CacheOptions, context: Context, controls?: Controls): Promise<RestoreReport & {
    handover: Handover;
}>;
/** Saves each cache that needs it. `job` is `passed` unless given. */
export declare function save(options: CacheOptions, context: Context, { job, handover, ...controls }?: Controls & Partial<Ending>): Promise<SaveReport>;
/** Stores all that `source` gives. Rejects, and stores nothing, if the source or the store fails. */
export declare function put(options: PutOptions, context: Context, source: AsyncIterable<Uint8Array | string>, controls?: Controls): Promise<PutReport>;
/** Writes what `put` stored to `sink`, and leaves that open. Rejects unless it is a miss or all of it was written. */
export declare function get(options: GetOptions, context: Context, sink: Writable, controls?: Controls): Promise<GetReport>;
/** What a restore would find for each cache, with an `explanation` unless that is a hit. It changes nothing. */
export declare function explain(options: CacheOptions, context: Context, controls?: Controls): Promise<RestoreReport>;
/** Each cache's key, fallbacks and paths, with their templates expanded. */
export declare function keys(options: CacheOptions, context: Context, controls?: Controls): Promise<Identity[]>;
export declare function list(query: ListQuery, context: Context, controls?: Controls): Promise<EntriesReport>;
/** Downloads entries and checks every byte. */
export declare function verify(query: VerifyQuery, context: Context, controls?: Controls): Promise<VerifyReport>;
/** Deletes entries by key, and reports which. */
export declare function remove(query: DeleteQuery, context: Context, controls?: Controls): Promise<EntriesReport>;
/** Deletes the entries that no run needs any more. If any that should go is left, the status is `incomplete`. */
export declare function prune(options: PruneOptions, context: Context, controls?: Controls): Promise<PruneReport>;
/** Waits for a slot and, if one is granted, runs `work` in it. Rejects if the slot is lost. */
export declare function turn<T>(options: TurnOptions, context: Context, work: (granted: Granted) => T | Promise<T>, controls?: Controls): Promise<TurnReport & {
    result?: T;
}>;
/** Lists the runs that hold or wait for a slot. With `release`, that ticket is removed first. */
export declare function queue(query: QueueQuery, context: Context, controls?: Controls): Promise<QueueReport>;
