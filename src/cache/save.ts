import { countFiles } from '../archive/item.ts';
import { pack } from '../archive/pack.ts';
import { type Omit, type Source, scan } from '../archive/scan.ts';
import type { Context } from '../context/context.ts';
import { troubleOf } from '../network/call.ts';
import type { CacheSettings } from '../options/cache-settings.ts';
import type { Omission, SaveOutcome, SaveReport } from '../report/report.ts';
import { formatCount } from '../report/units.ts';
import { shortDigest } from '../stores/escape.ts';
import { foldKey } from '../stores/names.ts';
import { describeScope } from '../stores/scope.ts';
import { whySkipped } from './access.ts';
import { prepareCaches, sideBySide } from './cache.ts';
import type { Controls } from './controls.ts';
import { isKnownDamaged } from './damage.ts';
import { type Entry, isEntryFault } from './entry.ts';
import type { Handover } from './handover.ts';
import { candidates } from './lookup.ts';
import { Operation } from './operation.ts';
import { type Draft, publish } from './publish.ts';

export interface Ending {
  job: 'passed' | 'failed' | 'cancelled';
  /** From the restore. Without it the keys are computed now. */
  handover?: Handover | undefined;
}

type Verdict = Pick<SaveOutcome, 'status' | 'reason' | 'scope'>;

const omissionsShown = 20;
const claimWindow = 5 * 60 * 1000;

const skip = (reason: string): Verdict => ({ status: 'skipped', reason });

export async function saveCaches(
  settings: readonly CacheSettings[],
  context: Context,
  { job, handover }: Ending,
  controls: Controls = {},
): Promise<SaveReport> {
  const prepared = await prepareCaches(settings, context, controls, handover);
  const caches = await sideBySide(prepared, controls, async (cache, pool) => {
    const operation = new Operation('save', cache, pool, controls);
    const omissions: Omission[] = [];
    const outcome = await operation.run(() => save(operation, job, (omission) => omissions.push(omission)));
    // A socket or a pipe is nothing that a build would miss.
    const [missed, ...more] = omissions.filter(({ reason }) => !/^a (socket|named pipe|device)$/.test(reason));
    if (missed) {
      const others = more.length > 0 ? ` and ${formatCount(more.length)} more` : '';
      outcome.warnings.push(
        `Left out ${missed.path} (${missed.reason})${others}. Mend that, or exclude it in "path" with "!".`,
      );
    }
    return { ...outcome, omitted: omissions.slice(0, omissionsShown), omittedCount: omissions.length };
  });
  return { caches };
}

async function save(operation: Operation, job: Ending['job'], omit: Omit): Promise<Verdict> {
  const { settings, restored, selection, identity, scopes } = operation.cache;
  const skipped = whySkipped('save', operation);
  if (skipped) return skip(skipped);
  if (job === 'cancelled') return skip('The job was cancelled.');
  if (job === 'failed' && !settings.saveOnFailure) return skip('The job failed, and "save-on-failure" is false.');
  // Else a damaged entry would stay in front of the one that was hit, and every restore would fetch it first.
  const repairs = !settings.lookupOnly && Boolean(restored?.damaged.length);
  if (restored?.status === 'hit' && !repairs) return skip('The key was an exact hit, so its entry is stored already.');

  const sources = unlessEmpty(scan(selection, omit));
  if (!sources) {
    operation.warnings.push(
      `There is nothing to save at ${identity.paths.join(', ')}. Check "path", which starts at ${selection.anchors.workspace}.`,
    );
    return skip('No file matches "path", and an empty tree is never saved.');
  }
  const after = [...(restored?.damaged ?? []), ...(restored?.generation ? [restored.generation] : [])];
  const stored = await storedUnderKey(operation, after);
  if (stored) return { ...skip('The key has an entry already.'), scope: describeScope(stored.address.scope) };

  const draft: Draft = { key: identity.key, family: identity.family, failed: job === 'failed', after };
  if (!(await claim(operation, draft))) return skip('Another job is saving this key, or has just saved it.');
  await operation.timed('transfer', () => saveFull(operation, draft, sources, omit));
  const scope = describeScope(scopes.own);
  return {
    status: 'saved',
    reason: `Saved a new entry for ${scope}${draft.failed ? ', to be used only as a fallback' : ''}.`,
    scope,
  };
}

/** Looks only as far as the first file, so that the rest of the scan can run beside packing. */
function unlessEmpty(sources: Generator<Source>): Iterable<Source> | undefined {
  const seen: Source[] = [];
  for (let next = sources.next(); !next.done; next = sources.next()) {
    seen.push(next.value);
    if (next.value.kind === 'directory') continue;
    return (function* () {
      yield* seen;
      yield* sources;
    })();
  }
  return undefined;
}

/** The entry that a restore would try first for the key, if it is usable. If it is not, it is added to `damaged`. */
async function storedUnderKey(operation: Operation, damaged: string[]): Promise<Entry | undefined> {
  const { cache } = operation;
  try {
    for await (const { address } of candidates(operation, [{ text: cache.identity.key, exact: true }], false)) {
      const { generation } = address.name;
      try {
        if (!isKnownDamaged(cache, generation)) return await operation.open(address);
      } catch (error) {
        if (!isEntryFault(error)) throw error;
      }
      damaged.push(generation);
      break;
    }
  } catch (error) {
    // A job may be allowed to write and not to read.
    if (troubleOf(error) !== 'denied') throw error;
  }
  return undefined;
}

/**
 * Jobs that race for a key are of one commit and one attempt. Naming both means that the claim of a job that was killed
 * holds up neither its re-run nor the push that cancelled it.
 */
async function claim(operation: Operation, { key, failed, after }: Draft): Promise<boolean> {
  const { context, scopes, version } = operation.cache;
  const store = await operation.store();
  const window = Math.floor(context.now() / claimWindow);
  const traits = [foldKey(key), failed, [...new Set(after)].sort(), context.commit, context.attempt, window];
  return (await store.claim?.(scopes.own, version, shortDigest(JSON.stringify(traits), 32), operation.call)) ?? true;
}

async function saveFull(operation: Operation, draft: Draft, sources: Iterable<Source>, omit: Omit): Promise<void> {
  const { pool, call, advance, cache, warnings } = operation;
  await publish(operation, draft, async (write) => {
    const level = cache.settings.compression;
    const { segments, items } = await pack(sources, { level, pool, signal: call.signal, write, omit, advance });
    if (items.every(({ kind }) => kind === 'directory')) throw new Error('none of the files could be read');
    for (const { kind, path, link } of items) {
      if (kind !== 'symlink' || items.length > 100 || !cache.selection.at(path, false).named) continue;
      warnings.push(`${path} is a link, so only the link was saved. To save what it leads to, put ${link} in "path".`);
    }
    // A file that had to be read again was counted twice.
    Object.assign(operation.figures, countFiles(items));
    return { segments, items, removed: [] };
  });
}
