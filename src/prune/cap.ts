/** Limits the size of the default directory store. Nobody chose to have it, so nobody will think of pruning it. */
import fs from 'node:fs/promises';
import { join } from 'node:path';
import type { Context } from '../base/context.ts';
import { messageOf } from '../base/errors.ts';
import type { PrunedOnSave, Removal } from '../report/prune.ts';
import { storesIn } from '../stores/directory/store.ts';
import { originOf } from '../stores/naming/scope.ts';
import type { Store, StoredEntry } from '../stores/store.ts';
import { isOwnScope, onBranches } from './authority.ts';
import { Deleter, removalsOf } from './deleter.ts';
import { type PruneFacts, type PrunePolicy, planPrune } from './plan.ts';

interface CapOptions {
  path: string;
  maxSize: number;
  /** The bytes that this step has stored, and the generations of the entries that hold them. */
  added: number;
  generations: readonly string[];
  context: Context;
  signal: AbortSignal;
}

/** Trimming to below the cap spares the next few saves a listing. */
const trimRatio = 0.9;
/** A line that is appended while another job measures can be lost, so the store is measured again after this many. */
const maxSizeLogLines = 200;
/** A pull request's run may delete the entries of other pull requests once they are unused for this long. */
const idleAge = 14 * 24 * 60 * 60 * 1000;

/** The log holds the last measured size and a line for each save since. It ignores deletes, so it overestimates. */
async function addToSizeLog(file: string, added: number): Promise<number | undefined> {
  const lines = (await fs.readFile(file, 'utf8').catch(() => '')).split('\n').filter(Boolean);
  if (lines.length === 0 || lines.length >= maxSizeLogLines) return undefined;
  await fs.appendFile(file, `${added}\n`);
  return lines.reduce((sum, line) => sum + Number(line), added);
}

function factsOf({ context, generations }: CapOptions): PruneFacts {
  const now = context.now();
  const origin = originOf(context);
  const pullMayDelete = ({ scope, name, lastUsed }: StoredEntry): boolean =>
    scope.kind === 'pull' && ((name.origin === origin && isOwnScope(scope, context)) || now - lastUsed > idleAge);
  return {
    now,
    // Other projects' default branches can only be guessed. A wrong guess changes only the order of deleting.
    isDefault: onBranches([context.defaultBranch, 'main', 'master']),
    reasonToKeep(entry) {
      if (generations.includes(entry.name.generation)) return 'current';
      return context.pullRequest && !pullMayDelete(entry) ? 'other-scope' : undefined;
    },
  };
}

async function trim(options: CapOptions): Promise<{ pruned: Removal[]; size: number; error?: unknown }> {
  const { path, maxSize, context, signal } = options;
  const listings = new Map<Store, Set<StoredEntry>>();
  for (const store of await storesIn(path)) listings.set(store, new Set(await store.list({ signal })));
  const entries = [...listings.values()].flatMap((listing) => [...listing]);
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  if (size <= maxSize) return { pruned: [], size };

  const policy: PrunePolicy = { keep: 'all', maxSize: trimRatio * maxSize, isHardLimit: true };
  const { toDelete } = planPrune(entries, policy, factsOf(options));
  const gone = new Set<StoredEntry>();
  let error: unknown;
  for (const [store, listing] of listings) {
    const deleter = new Deleter(store, { signal }, { now: context.now, deadline: Number.POSITIVE_INFINITY });
    for (const entry of await deleter.delete(toDelete.filter(({ entry }) => listing.has(entry)))) gone.add(entry);
    error ??= deleter.error;
  }
  const pruned = removalsOf(toDelete, gone);
  return { pruned, size: pruned.reduce((rest, { bytes }) => rest - bytes, size), error };
}

/** Never rejects: a failure becomes a notice. */
export async function capStore(options: CapOptions): Promise<PrunedOnSave> {
  const sizeLog = join(options.context.directories.cache, 'store-size');
  const noticeOf = (error: unknown): string => `The store could not be held to its size: ${messageOf(error)}.`;
  try {
    const estimate = await addToSizeLog(sizeLog, options.added);
    if (estimate !== undefined && estimate <= options.maxSize) return { pruned: [], notices: [] };
    const { pruned, size, error } = await trim(options);
    await fs.writeFile(sizeLog, `${size}\n`);
    return { pruned, notices: error ? [noticeOf(error)] : [] };
  } catch (error) {
    return { pruned: [], notices: [noticeOf(error)] };
  }
}
