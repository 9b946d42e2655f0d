/** The library. Every call takes a context, which `readContext` makes, and gives back a report as plain data. */
import type { Writable } from 'node:stream';
import type { Context } from './base/context.ts';
import type { Controls, Progress } from './base/controls.ts';
import type { DeleteQuery, ListQuery } from './cache/admin/entries.ts';
import type { VerifyQuery } from './cache/admin/verify.ts';
import { cachesOfStep } from './cache/config-file/step-caches.ts';
import type { Ending, Handover } from './cache/handover.ts';
import type { Identity } from './keys/identity.ts';
import type { CacheOptions } from './options/parse-caches.ts';
import { parseOptions } from './options/parse-options.ts';
import { type PruneOptions, parsePrune } from './options/tables/prune-options.ts';
import { type GetOptions, getOptions, type PutOptions, putOptions } from './options/tables/stream-options.ts';
import { parseTurn, type QueueQuery, queueOptions, type TurnOptions } from './options/tables/turn-options.ts';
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
export type {
  CacheOptions,
  Controls,
  DeleteQuery,
  Ending,
  GetOptions,
  GetReport,
  Granted,
  Handover,
  Identity,
  ListQuery,
  Progress,
  PruneOptions,
  PutOptions,
  PutReport,
  QueueQuery,
  QueueReport,
  TurnOptions,
  TurnReport,
  VerifyQuery,
};

const cachesOf = (options: CacheOptions, context: Context, handover?: Handover) =>
  cachesOfStep({ ...options }, { front: 'library' }, context, handover);

/** Restores each cache. Pass `handover` on to `save`, so that it uses the same keys. */
export async function restore(
  options: CacheOptions,
  context: Context,
  controls?: Controls,
): Promise<RestoreReport & { handover: Handover }> {
  const { restoreCaches } = await import('./cache/restore/restore.ts');
  const step = await cachesOf(options, context);
  const { report, handover } = await restoreCaches(step.settings, step.context, controls);
  return { ...report, handover: { ...handover, ...(step.configFile && { configFile: step.configFile }) } };
}

/** Saves each cache that needs it. `job` is `passed` unless given. */
export async function save(
  options: CacheOptions,
  context: Context,
  { job = 'passed', handover, ...controls }: Controls & Partial<Ending> = {},
): Promise<SaveReport> {
  const { saveCaches } = await import('./cache/save/save.ts');
  const step = await cachesOf(options, context, handover);
  return saveCaches(step.settings, step.context, { job, handover }, controls);
}

/** Stores all that `source` gives. Rejects, and stores nothing, if the source or the store fails. */
export async function put(
  options: PutOptions,
  context: Context,
  source: AsyncIterable<Uint8Array | string>,
  controls: Controls = {},
): Promise<PutReport> {
  const given = parseOptions(putOptions, { ...options }, { front: 'library' });
  return (await import('./cache/stream/put.ts')).putStream({ given, context, controls }, source);
}

/** Writes what `put` stored to `sink`, and leaves that open. Rejects unless it is a miss or all of it was written. */
export async function get(
  options: GetOptions,
  context: Context,
  sink: Writable,
  controls: Controls = {},
): Promise<GetReport> {
  const given = parseOptions(getOptions, { ...options }, { front: 'library' });
  return (await import('./cache/stream/get.ts')).getStream({ given, context, controls }, sink);
}

/** What a restore would find for each cache, with an `explanation` unless that is a hit. It changes nothing. */
export async function explain(options: CacheOptions, context: Context, controls?: Controls): Promise<RestoreReport> {
  const { explainCaches } = await import('./cache/explain/on-demand.ts');
  const step = await cachesOf(options, context);
  return explainCaches(step.settings, step.context, controls);
}

/** Each cache's key, fallbacks and paths, with their templates expanded. */
export async function keys(options: CacheOptions, context: Context, controls?: Controls): Promise<Identity[]> {
  const { identify } = await import('./keys/identify.ts');
  const { expandPresets } = await import('./presets/expand.ts');
  const step = await cachesOf(options, context);
  const caches = await expandPresets(step.settings, step.context, controls?.signal);
  return Promise.all(caches.map((settings) => identify(settings, step.context, controls?.signal)));
}

export async function list(query: ListQuery, context: Context, controls?: Controls): Promise<EntriesReport> {
  return (await import('./cache/admin/entries.ts')).listEntries(query, context, controls);
}

/** Downloads entries and checks every byte. */
export async function verify(query: VerifyQuery, context: Context, controls?: Controls): Promise<VerifyReport> {
  return (await import('./cache/admin/verify.ts')).verifyEntries(query, context, controls);
}

/** Deletes entries by key, and reports which. */
export async function remove(query: DeleteQuery, context: Context, controls?: Controls): Promise<EntriesReport> {
  return (await import('./cache/admin/entries.ts')).deleteEntries(query, context, controls);
}

/** Deletes the entries that no run needs any more. If any that should go is left, the status is `incomplete`. */
export async function prune(options: PruneOptions, context: Context, controls?: Controls): Promise<PruneReport> {
  const settings = parsePrune({ ...options }, { front: 'library' });
  return (await import('./prune/prune.ts')).pruneStore(settings, context, controls);
}

/** Waits for a slot and, if one is granted, runs `work` in it. Rejects if the slot is lost. */
export async function turn<T>(
  options: TurnOptions,
  context: Context,
  work: (granted: Granted) => T | Promise<T>,
  controls?: Controls,
): Promise<TurnReport & { result?: T }> {
  const settings = parseTurn({ ...options }, { front: 'library' });
  return (await import('./runs/turn/turn.ts')).withTurn(settings, context, work, controls);
}

/** Lists the runs that hold or wait for a slot. With `release`, that ticket is removed first. */
export async function queue(query: QueueQuery, context: Context, controls?: Controls): Promise<QueueReport> {
  const checked = parseOptions(queueOptions, { ...query }, { front: 'library' });
  return (await import('./runs/turn/inspect.ts')).inspectQueues(checked, context, controls);
}
