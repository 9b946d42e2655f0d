/** Picks the one cause of a miss or a fallback that its headline names, and gives the remedy for it. */
import type { Cause, Explanation } from './explanation.ts';

const briefs: Record<Cause['kind'], string> = {
  file: 'a file behind the key changed',
  'key-part': 'a part of the key changed',
  variable: 'a variable changed',
  key: 'the key changed',
  'restore-keys': 'no restore key matches',
  scope: 'this run may not read the nearest entry',
  paths: 'the nearest entry holds other paths',
  'failed-job': 'the job that saved it had failed',
  incomplete: 'the entry lacks some files',
  'earlier-release': 'an earlier release saved it',
  base: "the entry's base is gone",
  signature: 'the entry is not trusted',
  unusable: 'the entry could not be used',
  timing: 'the entry appeared after the lookup',
  'no-entry': 'no saved entry was found',
};

/** The other kinds need no remedy, or have one in their own text. */
const remedies: Partial<Record<Cause['kind'], string>> = {
  scope: 'Save this cache on the default branch, whose entries other branches can read.',
  paths: 'Give the save and the restore the same "path", and run both from the same folder.',
  signature: 'Save with the signing key that belongs to "verify-key".',
  'no-entry': 'That is normal for a first run. Otherwise, check that an earlier run saves this cache.',
};

/** An entry with one of these faults would not have been restored under any key, so they outweigh a changed key. */
const faults: Cause['kind'][] = ['base', 'signature', 'unusable'];

/** A clause, such as "package-lock.json changed". */
export function mainCause(explanation: Explanation | undefined): string | undefined {
  if (!explanation) return undefined;
  const { causes, nearest } = explanation;
  const cause = causes.find(({ kind }) => faults.includes(kind)) ?? causes[0];
  if (!cause) return undefined;
  if (cause.kind === 'scope' && nearest?.scope) return `it was saved for ${nearest.scope}, which this run cannot read`;
  return cause.brief ?? briefs[cause.kind];
}

/** Whole sentences. */
export function remediesFor(explanation: Explanation | undefined): string[] {
  // If part of the store went unseen, an entry may well exist, and saving another would not help.
  const causes = explanation?.causes.filter(({ kind }) => kind !== 'no-entry' || !explanation.limit) ?? [];
  return causes.flatMap(({ kind }) => remedies[kind] ?? []);
}
