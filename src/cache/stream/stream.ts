/** What `put` and `get` have in common. A stream is a cache without paths, stored under a version of its own. */
import { formatVersion } from '../../archive/format/trailer.ts';
import { WorkerPool } from '../../archive/workers/pool.ts';
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import { shortDigest } from '../../base/digest.ts';
import { ConfigurationError } from '../../base/errors.ts';
import { defaultsOf } from '../../options/parse-options.ts';
import { itemOptions } from '../../options/tables/cache-options.ts';
import type { CacheSettings } from '../../options/tables/cache-settings.ts';
import type { StreamSettings } from '../../options/tables/stream-options.ts';
import type { StreamReport } from '../../report/stream.ts';
import { whySkipped } from '../access.ts';
import { type Cache, type Phase, prepareCaches } from '../cache.ts';
import { createOperation, type Operation } from '../operation/operation.ts';
import { runOperation } from '../operation/run.ts';

const streamVersion = shortDigest(JSON.stringify([formatVersion, 'stream']), 16);

export interface StreamTask {
  given: Partial<StreamSettings>;
  context: Context;
  controls: Controls;
}

/** Unlike a cache, a stream cannot be rebuilt from files on disk, so every failure or skip is thrown. */
export async function runStream<Summary extends { status: string; reason: string }>(
  phase: Phase,
  { given, context, controls }: StreamTask,
  work: (operation: Operation) => Promise<Summary>,
): Promise<Summary & StreamReport> {
  const task = phase === 'save' ? 'put' : 'get';
  if (!given.key) throw new ConfigurationError(`There is no key to ${task}. Give one, such as "report-{{ commit }}".`);
  const settings = { ...defaultsOf(itemOptions, 'library'), path: ['stream'], update: 'never', ...given };
  const [prepared] = (await prepareCaches([settings as CacheSettings], context, controls)) as [Cache];
  const identity = { ...prepared.identity, shownPaths: ['(stream)'] };
  const cache = { ...prepared, version: streamVersion, formerVersion: undefined, identity };
  const pool = new WorkerPool(context.env);
  const operation = createOperation(phase, cache, pool, controls);
  const refusal = whySkipped(operation);
  if (refusal) throw new Error([`Cannot ${task} the stream.`, refusal, ...operation.warnings].join(' '));

  let summary: Summary | undefined;
  const workAndRecord = async (): Promise<Summary> => {
    summary = await work(operation);
    return summary;
  };
  const { outcome } = await runOperation(operation, workAndRecord, task).finally(() => pool.close());
  if (!summary) throw new Error(outcome.reason);
  const { key, store, bytes, bytesTransferred, times, warnings } = outcome;
  return { ...summary, key, store, bytes, bytesTransferred, times, warnings };
}
