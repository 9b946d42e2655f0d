/** Decides whether a restore is a hit, a fallback or a miss, and words the reason. */
import type { RestoreOutcome } from '../../report/report.ts';
import { describeScope, reportScope } from '../../stores/naming/scope.ts';
import type { Cache } from '../cache.ts';
import { innerCachesOf } from '../entry/chain.ts';
import type { Label } from '../entry/entry.ts';
import { type FoundEntry, isSameKey } from '../entry/lookup.ts';

type SummaryField =
  'status' | 'reason' | 'scope' | 'branch' | 'matchedKey' | 'notDownloaded' | 'base' | 'filesWritten' | 'explanation';
export type RestoreSummary = Pick<RestoreOutcome, SummaryField>;

/** What was done with an entry, as the start of a sentence. */
export const verbs = {
  restored: 'Restored',
  'lookup-only': 'Found, and by "lookup-only" did not download,',
  warm: 'Marked as used, and by "warm" did not download,',
} as const;

/** Whether an exact hit leaves this job nothing to do. */
export const onlyWarms = ({ settings }: Cache): boolean => settings.warm && settings.update === 'never';

/** Whether an entry leaves out a folder that belonged to an inner cache, which this step does not have. */
export function lacksInnerFolder({ overlapping }: Cache, label: Label): boolean {
  const versions = [...overlapping.values()];
  return innerCachesOf(label).some((version) => !versions.includes(version));
}

/** Describes an entry that is only a fallback even if its key matches exactly. `undefined` for any other. */
function describeFallback(cache: Cache, { address, want, label, isOutdated }: FoundEntry): string | undefined {
  if (want.formerVersion !== undefined) return "an earlier release's entry";
  if (address.name.failed) return label?.incomplete ? 'an incomplete entry' : "a failed job's entry";
  if (label && lacksInnerFolder(cache, label)) return "an entry, without an inner cache's folder,";
  return isOutdated ? 'an older entry' : undefined;
}

export function isExactHit(cache: Cache, found: FoundEntry): boolean {
  return isSameKey(found.key, cache.identity.key) && describeFallback(cache, found) === undefined;
}

export function summarizeMatch(cache: Cache, found: FoundEntry, verb: string): RestoreSummary {
  const { key: matchedKey, address, want } = found;
  const match = { ...reportScope(address.scope), matchedKey };
  const { scope } = match;
  if (isExactHit(cache, found)) return { status: 'hit', reason: `${verb} the key's entry of ${scope}.`, ...match };
  const hasKey = want.exact || isSameKey(matchedKey, cache.identity.key);
  const by = hasKey ? 'the key' : `the prefix "${matchedKey.slice(0, want.text.length)}"`;
  const which = describeFallback(cache, found) ?? 'the newest entry';
  return { status: 'fallback', reason: `${verb} ${which} of ${scope} that matches ${by}.`, ...match };
}

/** Applies `fail-on-cache-miss`, and the rule that an empty option rules out a hit. Both engines use it. */
export function applyResultOptions({ settings }: Cache, outcome: RestoreOutcome): RestoreOutcome {
  const { status, reason } = outcome;
  if (status === 'hit' && settings.emptyOptions) {
    const why = `"${settings.emptyOptions.join('" and "')}" came out empty`;
    return { ...outcome, status: 'fallback', reason: `${reason} That is no exact hit, as ${why}.` };
  }
  const foundNothing = status === 'miss' || status === 'error';
  return foundNothing && settings.failOnCacheMiss ? { failure: 'miss', ...outcome } : outcome;
}

export function summarizeMiss({ identity, scopes }: Cache, passedOver: boolean): RestoreSummary {
  const what = identity.restoreKeys.length > 0 ? 'the key or a restore key' : 'the key';
  const where = scopes.readable.map(describeScope).join(' or ');
  return { status: 'miss', reason: `No ${passedOver ? 'usable ' : ''}entry of ${where} matches ${what}.` };
}
