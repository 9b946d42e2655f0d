/** What `put` and `get` have in common. A stream is a cache without paths, filed under a version of its own. */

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
import { type Cache, prepareCaches } from '../cache.ts';
import { Operation } from '../operation.ts';

const streamVersion = shortDigest(JSON.stringify([formatVersion, 'stream']), 16);

export interface StreamTask {
  phase: 'restore' | 'save';
  given: Partial<StreamSettings>;
  context: Context;
  controls: Controls;
}

/** Unlike a cache, a stream cannot be made again from what is on disk, so whatever keeps it from the store is thrown. */
export async function runStream<Verdict extends { status: string; reason: string }>(
  { phase, given, context, controls }: StreamTask,
  work: (operation: Operation) => Promise<Verdict>,
): Promise<Verdict & StreamReport> {
  const task = phase === 'save' ? 'put' : 'get';
  if (!given.key) throw new ConfigurationError(`There is no key to ${task}. Give one, such as "report-{{ commit }}".`);
  const settings = { ...defaultsOf(itemOptions, 'library'), path: ['stream'], update: 'never', ...given };
  const [prepared] = (await prepareCaches([settings as CacheSettings], context, controls)) as [Cache];
  const identity = { ...prepared.identity, shownPaths: ['(stream)'] };
  const cache = { ...prepared, version: streamVersion, formerVersion: undefined, identity };
  const pool = new WorkerPool();
  const operation = new Operation(phase, cache, pool, controls);
  const refusal = whySkipped(phase, operation);
  if (refusal) throw new Error([`Cannot ${task} the stream.`, refusal, ...operation.warnings].join(' '));

  let verdict: Verdict | undefined;
  const outcome = await operation
    .run(async () => {
      verdict = await work(operation);
      return verdict;
    }, task)
    .finally(() => pool.close());
  if (!verdict) throw new Error(outcome.reason);
  const { key, store, bytes, bytesTransferred, times, warnings } = outcome;
  return { ...verdict, key, store, bytes, bytesTransferred, times, warnings };
}
