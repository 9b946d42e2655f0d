/** How a lookup's end is worded. */
import type { RestoreOutcome } from '../report/report.ts';
import { describeScope } from '../stores/scope.ts';
import type { Cache } from './cache.ts';
import { type Candidate, satisfies } from './lookup.ts';

export type Verdict = Pick<
  RestoreOutcome,
  'status' | 'reason' | 'scope' | 'matchedKey' | 'base' | 'filesWritten' | 'explanation'
>;

/** What was done with an entry, as the start of a sentence. */
export const deeds = {
  restored: 'Restored',
  lookedUp: 'Found, and by "lookup-only" did not download,',
  warmed: 'Marked as used, and by "warm" did not download,',
} as const;

/** Whether an exact hit leaves this job nothing to do. */
export const onlyWarms = ({ settings }: Cache): boolean => settings.warm && settings.update === 'never';

/** `key` is the entry's. */
export function verdictOn({ identity }: Cache, key: string, { address, want }: Candidate, deed: string): Verdict {
  const scope = describeScope(address.scope);
  const exact = satisfies(key, { text: identity.key, exact: true });
  if (exact && !address.name.failed) {
    return { status: 'hit', reason: `${deed} the key's entry of ${scope}.`, scope, matchedKey: key };
  }
  const by = exact ? 'the key' : `the prefix "${key.slice(0, want.text.length)}"`;
  const whose = address.name.failed ? "a failed job's entry" : 'the newest entry';
  return { status: 'fallback', reason: `${deed} ${whose} of ${scope} that matches ${by}.`, scope, matchedKey: key };
}

export function missVerdict({ identity, scopes }: Cache, passedOver: boolean): Verdict {
  const what = identity.restoreKeys.length > 0 ? 'the key or a restore key' : 'the key';
  const where = scopes.readable.map(describeScope).join(' or ');
  return { status: 'miss', reason: `No ${passedOver ? 'usable ' : ''}entry of ${where} matches ${what}.` };
}
