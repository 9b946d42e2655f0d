/** Chooses the entry that a cache came nearest to, and says why it is no hit. All of it is pure. */
import type { Identity } from '../../keys/identity.ts';
import type { Cause, Explanation } from '../../report/explanation.ts';
import { foldKey } from '../../stores/naming/names.ts';
import { describeScope, sameScope } from '../../stores/naming/scope.ts';
import type { Cache } from '../cache.ts';
import { BadSignature, BaseMissing } from '../entry/entry.ts';
import { matchesKey, wantedKeys } from '../entry/lookup.ts';
import { formatList, wordsOf } from './keys.ts';
import { compareWithCache } from './preset-key.ts';
import type { SeenEntry } from './seen-entry.ts';

/** The position of the entry's scope in the order of lookup, or -1 if the run does not read it. */
const scopeRank = ({ scopes }: Cache, { scope }: SeenEntry): number =>
  scope ? scopes.readable.findIndex((other) => sameScope(other, scope)) : 0;

export const isReadable = (cache: Cache, seen: SeenEntry): boolean => scopeRank(cache, seen) >= 0;

/** A changed key is more common than changed paths, and an unrelated key is the least likely explanation. */
const weights = { otherScope: 2, sameFamily: 3, otherPaths: 4, otherKey: 6 };

/** Distances are compared from the left, and the lowest is nearest. `undefined` for an entry of another cache. */
function distanceOf(cache: Cache, seen: SeenEntry): number[] | undefined {
  const [ours, theirs] = [wordsOf(foldKey(cache.identity.key)), wordsOf(foldKey(seen.key))];
  const sameKey = ours.join('') === theirs.join('');
  if (!sameKey && !seen.sameFamily && !seen.samePaths) return undefined;
  const rank = scopeRank(cache, seen);
  const keyWeight = seen.sameFamily ? weights.sameFamily : weights.otherKey;
  const shared = new Set(ours);
  return [
    (sameKey ? 0 : keyWeight) + (rank < 0 ? weights.otherScope : 0) + (seen.samePaths ? 0 : weights.otherPaths),
    seen.sameFamily ? 0 : theirs.filter((word) => !shared.has(word)).length,
    seen.sameFamily ? 0 : -ours.findIndex((word, at) => word !== theirs[at]),
    Number(seen.failed),
    rank,
    -(seen.created ?? 0),
  ];
}

export function nearestOf<T extends SeenEntry>(cache: Cache, seenEntries: readonly T[]): T | undefined {
  const ranked = seenEntries.flatMap((seen) => {
    const distance = distanceOf(cache, seen);
    return distance ? { seen, distance } : [];
  });
  ranked.sort((a, b) => a.distance.map((part, at) => part - (b.distance[at] ?? 0)).find(Boolean) ?? 0);
  return ranked[0]?.seen;
}

function errorCause(error: unknown): Cause {
  if (error instanceof BaseMissing) {
    return { kind: 'base', text: 'It is a delta, and its base is gone. The next save replaces it.' };
  }
  if (error instanceof BadSignature) return { kind: 'signature', text: `It is not trusted: ${error.message}.` };
  // Any other message may quote a file's name, and with it the value of a variable in `path`.
  return { kind: 'unusable', text: 'It could not be used, and a warning says why.' };
}

function pathsCause({ shownPaths, pathVariables, folder = '' }: Identity, { label, pathsNote = '' }: SeenEntry): Cause {
  const sorted = (paths: readonly string[]): string => JSON.stringify([...paths].sort());
  const variables = formatList(pathVariables, 'or');
  if (!label) {
    const hint = variables && ` The variable ${variables} in "path" may differ.`;
    return { kind: 'paths', text: `It was saved with another "path"${pathsNote}.${hint}` };
  }
  if (sorted(label.paths) !== sorted(shownPaths)) {
    return { kind: 'paths', text: `It holds other paths: ${formatList(label.paths)}, not ${formatList(shownPaths)}.` };
  }
  if (label.folder !== undefined && label.folder !== folder) {
    const [theirs, ours] = [label.folder, folder].map((name) => name || "the clone's root");
    const text = `It was saved in ${theirs}, and this run is in ${ours}, where "path" means other files.`;
    return { kind: 'paths', text };
  }
  if (variables) return { kind: 'variable', text: `The variable ${variables} in "path" differs.` };
  const ways =
    'exclusions in another order, an absolute path that is in the workspace or the home directory on one machine only, ' +
    'or Windows without "enableCrossOsArchive"';
  return { kind: 'paths', text: `Its "path" has the same lines and another meaning: ${ways}.` };
}

/** Why an entry would be only a fallback even if its key matched exactly. */
function causesOfFallback({ failed, label, isFormer, lacksInnerFolder }: SeenEntry): Cause[] {
  const causes: Cause[] = [];
  if (label?.incomplete) {
    const text = 'Some files could not be read when it was saved, so it is only a fallback.';
    causes.push({ kind: 'incomplete', text });
  } else if (failed) {
    const doubt = label ? '' : ', or could not read every file';
    causes.push({ kind: 'failed-job', text: `The job that saved it had failed${doubt}, so it is only a fallback.` });
  }
  if (lacksInnerFolder) {
    const text = 'The step that saved it had another cache inside its folder, whose files it leaves out.';
    causes.push({ kind: 'incomplete', text });
  }
  if (isFormer) {
    const text =
      "An earlier release saved it, and it may be another workflow's or another folder's. The next save replaces it.";
    causes.push({ kind: 'earlier-release', text });
  }
  return causes;
}

/** For an entry with the same paths, in a scope that the run reads. */
function whyNotFound({ key, restoreKeys }: Identity, seen: SeenEntry): Cause {
  if (wantedKeys(key, restoreKeys).some((want) => matchesKey(seen.key, want))) {
    return { kind: 'timing', text: 'It was saved after the lookup, or the store did not show it yet.' };
  }
  const text =
    restoreKeys.length > 0
      ? 'None of "restore-keys" is a prefix of its key.'
      : 'With a prefix of its key in "restore-keys", it would be a fallback.';
  return { kind: 'restore-keys', text };
}

export function explanationOf(cache: Cache, nearest: SeenEntry | undefined, limit?: string): Explanation {
  const { identity, scopes } = cache;
  if (!nearest) {
    const text = limit
      ? 'No entry with this key or these paths was seen.'
      : 'No entry has this key or these paths: none was saved yet, or it has expired.';
    return { causes: [{ kind: 'no-entry', text }], limit };
  }
  const { error, samePaths, created } = nearest;
  const scope = nearest.scope && describeScope(nearest.scope);
  const isInScope = isReadable(cache, nearest);
  const keys = compareWithCache(cache, nearest);
  const causes = [...keys.causes];
  if (error) causes.push(errorCause(error));
  causes.push(...causesOfFallback(nearest));
  if (!samePaths) causes.push(pathsCause(identity, nearest));
  if (!isInScope) {
    const text = `It belongs to ${scope}, and this run reads only ${formatList(scopes.readable.map(describeScope))}.`;
    causes.push({ kind: 'scope', text });
  }
  // No restore key is advised where a fallback would not work: from another checkout path, or where a preset has none.
  const holdsCheckoutPath = identity.keyParts.some(({ expression }) => expression === 'checkout-path');
  const presetHasNone = cache.settings.hasPresetKey && (keys.fieldDiffers || identity.restoreKeys.length === 0);
  const isUnfit = keys.causes.length > 0 && (holdsCheckoutPath || presetHasNone);
  if (isInScope && samePaths && !nearest.found && !isUnfit) causes.push(whyNotFound(identity, nearest));
  return {
    nearest: { key: keys.shown, scope, created: created === undefined ? undefined : new Date(created).toISOString() },
    causes,
    limit,
  };
}
