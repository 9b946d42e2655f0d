/** Chooses the entry that a cache came nearest to, and says why it is no hit. All of it is pure. */
import type { Identity } from '../../keys/identity.ts';
import type { Cause, Explanation } from '../../report/explanation.ts';
import { foldKey } from '../../stores/naming/names.ts';
import { describeScope, type Scope, sameScope } from '../../stores/naming/scope.ts';
import { matchesKey, wantedKeys } from '../entry/lookup.ts';
import { compareKeys, listed, wordsOf } from './keys.ts';
import type { SeenEntry } from './sighting.ts';

export interface CacheQuery {
  identity: Identity;
  /** In the order in which they are tried. */
  readable: readonly Scope[];
}

const placeOf = ({ readable }: CacheQuery, { scope }: SeenEntry): number =>
  scope ? readable.findIndex((other) => sameScope(other, scope)) : 0;

export const isReadable = (asked: CacheQuery, sighting: SeenEntry): boolean => placeOf(asked, sighting) >= 0;

/** A key that moved on is commoner than paths that did, and a key that was never related is the least likely. */
const weights = { otherScope: 2, sameFamily: 3, otherPaths: 4, otherKey: 6 };

/** Compared from the left, and the lowest is nearest. Nothing for an entry of some other cache. */
function distanceOf(asked: CacheQuery, sighting: SeenEntry): number[] | undefined {
  const [ours, theirs] = [wordsOf(foldKey(asked.identity.key)), wordsOf(foldKey(sighting.key))];
  const sameKey = ours.join('') === theirs.join('');
  if (!sameKey && !sighting.sameFamily && !sighting.samePaths) return undefined;
  const place = placeOf(asked, sighting);
  const key = sameKey ? 0 : sighting.sameFamily ? weights.sameFamily : weights.otherKey;
  const shared = new Set(ours);
  return [
    key + (place < 0 ? weights.otherScope : 0) + (sighting.samePaths ? 0 : weights.otherPaths),
    sighting.sameFamily ? 0 : theirs.filter((word) => !shared.has(word)).length,
    sighting.sameFamily ? 0 : -ours.findIndex((word, at) => word !== theirs[at]),
    Number(sighting.failed),
    place,
    -(sighting.created ?? 0),
  ];
}

export function nearestOf<T extends SeenEntry>(asked: CacheQuery, sightings: readonly T[]): T | undefined {
  const ranked = sightings.flatMap((sighting) => {
    const distance = distanceOf(asked, sighting);
    return distance ? { sighting, distance } : [];
  });
  ranked.sort((a, b) => a.distance.map((part, at) => part - (b.distance[at] ?? 0)).find(Boolean) ?? 0);
  return ranked[0]?.sighting;
}

/** Any other fault may quote a file's name, and with it the value of a variable in `path`. */
function faultCause(fault: string): Cause {
  if (fault === 'its base is gone') {
    return { kind: 'base', text: 'It is a delta, and its base is gone. The next save replaces it.' };
  }
  if (/^(its base cannot be used: )?(it is not signed|its signature fits no)/.test(fault)) {
    return { kind: 'signature', text: `It is not trusted: ${fault}.` };
  }
  return { kind: 'unusable', text: 'It could not be used, and a warning says why.' };
}

function pathsCause({ shownPaths, pathVariables, folder = '' }: Identity, { label, pathsNote = '' }: SeenEntry): Cause {
  const sorted = (paths: readonly string[]): string => JSON.stringify([...paths].sort());
  const variables = listed(pathVariables, 'or');
  if (!label) {
    const suspects = variables && ` The variable ${variables} in "path" may differ.`;
    return { kind: 'paths', text: `It was saved with another "path"${pathsNote}.${suspects}` };
  }
  if (sorted(label.paths) !== sorted(shownPaths)) {
    return { kind: 'paths', text: `It holds other paths: ${listed(label.paths)}, not ${listed(shownPaths)}.` };
  }
  if (label.folder !== undefined && label.folder !== folder) {
    const [theirs, ours] = [label.folder, folder].map((name) => name || "the clone's root");
    return {
      kind: 'paths',
      text: `It was saved in ${theirs}, and this run is in ${ours}, where "path" means other files.`,
    };
  }
  if (variables) return { kind: 'variable', text: `The variable ${variables} in "path" differs.` };
  const ways =
    'exclusions in another order, an absolute path that is in the workspace or the home directory on one machine only, ' +
    'or Windows without "enableCrossOsArchive"';
  return { kind: 'paths', text: `Its "path" has the same lines and another meaning: ${ways}.` };
}

/** Why an entry would be no exact hit even under the very key. */
function causesOfFallback({ failed, label, isFormer, lacksInnerFolder }: SeenEntry): Cause[] {
  const causes: Cause[] = [];
  if (label?.incomplete) {
    causes.push({
      kind: 'incomplete',
      text: 'Some files could not be read when it was saved, so it is only a fallback.',
    });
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

/** For an entry that the lookup could have reached. */
function whyNotFound({ key, restoreKeys }: Identity, sighting: SeenEntry): Cause {
  if (wantedKeys(key, restoreKeys).some((want) => matchesKey(sighting.key, want))) {
    return { kind: 'timing', text: 'It was saved after the lookup, or the store did not show it yet.' };
  }
  const text =
    restoreKeys.length > 0
      ? 'None of "restore-keys" is a prefix of its key.'
      : 'With a prefix of its key in "restore-keys", it would be a fallback.';
  return { kind: 'restore-keys', text };
}

export function explanationOf(asked: CacheQuery, nearest: SeenEntry | undefined, limit?: string): Explanation {
  const { identity, readable } = asked;
  if (!nearest) {
    const text = limit
      ? 'No entry with this key or these paths was seen.'
      : 'No entry has this key or these paths: none was saved yet, or it has expired.';
    return { causes: [{ kind: 'no-entry', text }], limit };
  }
  const { fault, samePaths, created } = nearest;
  const scope = nearest.scope && describeScope(nearest.scope);
  const inReach = isReadable(asked, nearest);
  const keys = compareKeys(identity, nearest);
  const causes = [...keys.causes];
  if (fault) causes.push(faultCause(fault));
  causes.push(...causesOfFallback(nearest));
  if (!samePaths) causes.push(pathsCause(identity, nearest));
  if (!inReach) {
    const text = `It belongs to ${scope}, and this run reads only ${listed(readable.map(describeScope))}.`;
    causes.push({ kind: 'scope', text });
  }
  // A fallback from another checkout path would not work, so no restore key is advised for that.
  const isBound = identity.keyParts.some(({ expression }) => expression === 'checkout-path') && keys.causes.length > 0;
  if (inReach && samePaths && !nearest.found && !isBound) causes.push(whyNotFound(identity, nearest));
  return {
    nearest: { key: keys.shown, scope, created: created === undefined ? undefined : new Date(created).toISOString() },
    causes,
    limit,
  };
}
