/** Holds the default directory store to a size. Nobody chose to have it, so nobody will think of pruning it. */
import fs from 'node:fs/promises';
import { join } from 'node:path';
import type { Context } from '../base/context.ts';
import { messageOf } from '../base/errors.ts';
import type { PrunedOnSave, Removal } from '../report/prune.ts';
import { storesIn } from '../stores/directory/store.ts';
import { originOf } from '../stores/naming/scope.ts';
import type { Store, StoredEntry } from '../stores/store.ts';
import { isOwnScope, onBranches } from './authority.ts';
import { Deleter } from './carry-out.ts';
import { removalsOf } from './keep.ts';
import { type PruneFacts, planPrune } from './plan.ts';

export interface CapOptions {
  path: string;
  maxSize: number;
  /** What this step has stored, and the generations of the entries that hold it. */
  added: number;
  generations: readonly string[];
  context: Context;
  signal: AbortSignal;
}

/** Trimming below the cap spares the next few saves a listing. */
const lowWater = 0.9;
/** A line that is appended while another job measures can be lost, so no tally is trusted for ever. */
const maxTallyLines = 200;
const idleAge = 14 * 24 * 60 * 60 * 1000;

/** The tally is the last measured size and a line for each save since. It ignores deletes, and so errs upward. */
async function tallied(file: string, added: number): Promise<number | undefined> {
  const lines = (await fs.readFile(file, 'utf8').catch(() => '')).split('\n').filter(Boolean);
  if (lines.length === 0 || lines.length >= maxTallyLines) return undefined;
  await fs.appendFile(file, `${added}\n`);
  return lines.reduce((sum, line) => sum + Number(line), added);
}

function knowledgeOf({ context, generations }: CapOptions): PruneFacts {
  const now = context.now();
  const origin = originOf(context);
  const isOpenToPull = ({ scope, name, lastUsed }: StoredEntry): boolean =>
    scope.kind === 'pull' && ((name.origin === origin && isOwnScope(scope, context)) || now - lastUsed > idleAge);
  return {
    now,
    // Other projects' default branches can only be guessed, which affects no more than the order.
    isDefault: onBranches([context.defaultBranch, 'main', 'master']),
    reasonToKeep(entry) {
      if (generations.includes(entry.name.generation)) return 'current';
      return context.pullRequest && !isOpenToPull(entry) ? 'other-scope' : undefined;
    },
  };
}

async function trim(capping: CapOptions): Promise<{ pruned: Removal[]; size: number; trouble: unknown }> {
  const { path, maxSize, context, signal } = capping;
  const pace = { now: context.now, deadline: Number.POSITIVE_INFINITY };
  const listings = new Map<Store, Set<StoredEntry>>();
  for (const store of await storesIn(path)) listings.set(store, new Set(await store.list({ signal })));
  const entries = [...listings.values()].flatMap((listing) => [...listing]);
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  if (size <= maxSize) return { pruned: [], size, trouble: undefined };

  const { toDelete: doomed } = planPrune(
    entries,
    { keep: 'all', maxSize: lowWater * maxSize, hardSize: true },
    knowledgeOf(capping),
  );
  const gone = new Set<StoredEntry>();
  let trouble: unknown;
  for (const [store, listing] of listings) {
    const deleter = new Deleter(store, { signal }, pace);
    for (const entry of await deleter.delete(doomed.filter(({ entry }) => listing.has(entry)))) gone.add(entry);
    trouble ??= deleter.trouble;
  }
  const pruned = removalsOf(doomed, gone);
  return { pruned, size: pruned.reduce((rest, { bytes }) => rest - bytes, size), trouble };
}

/** Never rejects. */
export async function capStore(capping: CapOptions): Promise<PrunedOnSave> {
  const tally = join(capping.context.directories.cache, 'store-size');
  const noticeOf = (trouble: unknown): string => `The store could not be held to its size: ${messageOf(trouble)}.`;
  try {
    if (((await tallied(tally, capping.added)) ?? Number.NaN) <= capping.maxSize) return { pruned: [], notices: [] };
    const { pruned, size, trouble } = await trim(capping);
    await fs.writeFile(tally, `${size}\n`);
    return { pruned, notices: trouble ? [noticeOf(trouble)] : [] };
  } catch (error) {
    return { pruned: [], notices: [noticeOf(error)] };
  }
}
