/**
 * A family is the keys that are versions of one cache, such as `npm-<checksum>` for every checksum. A save may delete
 * older entries of its family. So, in doubt, two keys count as two families: then neither deletes the other.
 */
import { shortDigest } from '../base/digest.ts';
import type { Family } from './identity.ts';
import { type Expansion, isLiteral, type Template } from './template.ts';

/** A date, perhaps with a time; or a whole word of hex digits that is long enough for a digest or a run's id. */
const changingPart =
  /(?<![\p{L}\p{N}])(\d{4}(-\d\d){1,2}(T[\d:.]+Z?)?|(?=[a-f]*\d)[\da-f]{7,}|[a-f]{16,})(?![\p{L}\p{N}])/giu;

/** Keys match ignoring case, so families do too. */
const digestOf = (traits: string[]): string => shortDigest(JSON.stringify(traits).toLowerCase(), 16);

function familyOfTemplate({ familyText: steadyText }: Expansion, traits: string[]): Family {
  const firstVolatile = steadyText.indexOf('\0');
  const family = digestOf([...traits, steadyText]);
  return firstVolatile < 0 ? { family } : { family, familyPrefix: steadyText.slice(0, firstVolatile) };
}

/** `owner` is the job and its matrix leg, which tell apart the caches whose literal keys have one shape. */
export function familyOf(template: Template, key: Expansion, restoreKeys: readonly string[], owner: string[]): Family {
  const [prefix] = restoreKeys
    .filter((restoreKey) => key.text.toLowerCase().startsWith(restoreKey.toLowerCase()))
    .sort((a, b) => b.length - a.length);
  if (!isLiteral(template) || prefix === undefined) return familyOfTemplate(key, []);

  // A literal key was expanded before pitlane saw it, as GitHub does with `${{ }}`. The part that the longest restore
  // key covers counts as fixed. In the rest, whatever looks like a number, a date or a digest counts as changing.
  const rest = key.text.slice(prefix.length);
  const isNumber = /^[-_./:|]?\d+$/.test(rest);
  const fixedRest = isNumber ? '\0' : rest.replace(changingPart, '\0');
  if (fixedRest === rest) return familyOfTemplate(key, []);
  return { family: digestOf([...owner, prefix, fixedRest]), familyPrefix: prefix };
}

export function familyOfAlias(alias: Expansion, { family }: Family): Family {
  return familyOfTemplate(alias, ['alias', family]);
}
