/** The library. Every call takes a context, which `readContext` makes, and gives back a report as plain data. */
import type { Controls } from './cache/controls.ts';
import type { DeleteQuery, ListQuery } from './cache/entries.ts';
import type { Ending, Handover } from './cache/handover.ts';
import type { VerifyQuery } from './cache/verify.ts';
import type { Context } from './context/context.ts';
import type { Identity } from './keys/identity.ts';
import { type CacheOptions } from './options/parse-caches.ts';
import type { EntriesReport, RestoreReport, SaveReport, VerifyReport } from './report/report.ts';
export type { Context, Directories, Environment, PullRequest } from './context/context.ts';
export { readContext } from './context/read.ts';
export type { ContextOverrides, ContextSource } from './context/run.ts';
export { ConfigurationError } from './errors.ts';
export type { CacheItemOptions } from './options/parse-caches.ts';
export type * from './report/report.ts';
export type { CacheOptions, Controls, DeleteQuery, Ending, Handover, Identity, ListQuery, VerifyQuery };
/** Restores each cache. Pass `handover` on to `save`, so that it uses the same keys. */
export declare function restore(options: CacheOptions, context: Context, controls?: Controls): Promise<RestoreReport & {
    handover: Handover;
}>;
/** Saves each cache that needs it. `job` is `passed` unless given. */
export declare function save(options: CacheOptions, context: Context, { job, handover, ...controls }?: Controls & Partial<Ending>): Promise<SaveReport>;
/** Each cache's key, fallbacks and paths, with their templates expanded. */
export declare function keys(options: CacheOptions, context: Context, controls?: Controls): Promise<Identity[]>;
export declare function list(query: ListQuery, context: Context, controls?: Controls): Promise<EntriesReport>;
/** Downloads entries and checks every byte. */
export declare function verify(query: VerifyQuery, context: Context, controls?: Controls): Promise<VerifyReport>;
/** Deletes entries by key, and reports which. */
export declare function remove(query: DeleteQuery, context: Context, controls?: Controls): Promise<EntriesReport>;
