/** Which keys are versions of one cache. In doubt two keys are of two families, since then neither deletes the other. */
import { hash } from 'node:crypto';
import type { Family } from './identity.ts';
import type { Expansion, Template } from './template.ts';

/** A date, perhaps with a time; or a whole word of hex digits that is long enough for a digest or a run's id. */
const changingPart =
  /(?<![\p{L}\p{N}])(\d{4}(-\d\d){1,2}(T[\d:.]+Z?)?|(?=[a-f]*\d)[\da-f]{7,}|[a-f]{16,})(?![\p{L}\p{N}])/giu;

/** Keys match ignoring case, so families do too. */
function digestOf(traits: unknown[]): string {
  return hash('sha256', JSON.stringify(traits).toLowerCase()).slice(0, 16);
}

function familyOfTemplate({ steadyText }: Expansion, traits: string[]): Family {
  const firstVolatile = steadyText.indexOf('\0');
  const family = digestOf([...traits, steadyText]);
  return firstVolatile < 0 ? { family } : { family, familyPrefix: steadyText.slice(0, firstVolatile) };
}

/** `owner` is the job and its matrix leg, which tell apart the caches whose literal keys have one shape. */
export function familyOf(template: Template, key: Expansion, restoreKeys: readonly string[], owner: string[]): Family {
  const isLiteral = template.pieces.every((piece) => typeof piece === 'string');
  const [prefix] = restoreKeys
    .filter((restoreKey) => key.text.toLowerCase().startsWith(restoreKey.toLowerCase()))
    .sort((a, b) => b.length - a.length);
  if (!isLiteral || prefix === undefined) return familyOfTemplate(key, []);

  // A literal key arrives expanded. All that a restore key covers is steady, and of the rest only its looks can tell.
  const rest = key.text.slice(prefix.length);
  const isNumber = /^[-_./:|]?\d+$/.test(rest);
  const steadyRest = isNumber ? '\0' : rest.replace(changingPart, '\0');
  if (steadyRest === rest) return familyOfTemplate(key, []);
  return { family: digestOf([...owner, prefix, steadyRest]), familyPrefix: prefix };
}

export function familyOfAlias(alias: Expansion, { family }: Family): Family {
  return familyOfTemplate(alias, ['alias', family]);
}
