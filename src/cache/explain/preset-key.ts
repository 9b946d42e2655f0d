/** Names the parts of a preset's key that are fixed text to its template, such as Python's version or a digest of its path. */
import type { Identity } from '../../keys/identity.ts';
import { alternatives } from '../../options/nearest.ts';
import type { PresetKeyField } from '../../options/tables/cache-settings.ts';
import type { Cause } from '../../report/explanation.ts';
import { foldKey } from '../../stores/naming/names.ts';
import type { Cache } from '../cache.ts';
import { compareKeys, quote, variableCause } from './keys.ts';
import type { SeenEntry } from './seen-entry.ts';

/** What another key may have in a field's place, with the dash after it. Only a `word` and a `path` are in every key. */
const patterns: Record<PresetKeyField['shape'], string> = {
  word: '[\\w.]+-',
  versions: '(?:v\\d[\\w.]*-)*',
  digest: '(?:[0-9a-f]{8}-)?',
  path: '[0-9a-f]{8}-',
  any: '(?:.+?-)??',
};

function causeOf({ subject, variables, shape, text: now }: PresetKeyField, then: string): Cause {
  if (variables) return variableCause(alternatives(variables));
  const how = shape === 'digest' ? 'differs' : `was ${quote(then)}, and is now ${quote(now)}`;
  const brief = `${subject?.replace(/^The /, 'the ')} changed`;
  return { kind: 'key-part', text: `${subject} ${how}.`, brief };
}

/** The start of the key, up to the dash after `{{ arch }}`. The fields come after that. */
function startOf({ key, keySpans }: Identity): string {
  const spans = keySpans.slice(0, keySpans.findIndex(({ expression }) => expression === 'arch') + 1);
  const length = spans.reduce((sum, span) => sum + span.length, 0);
  return key.slice(0, length + 1);
}

/** Like `compareKeys`, but knows the fields of a preset's key. `fieldDiffers` tells whether a named one is a cause. */
export function compareWithCache(
  { identity, settings }: Cache,
  seen: SeenEntry,
): ReturnType<typeof compareKeys> & { fieldDiffers?: boolean } {
  const fields = settings.keyFields;
  const plain = compareKeys(identity, seen);
  const start = foldKey(startOf(identity));
  const theirKey = foldKey(seen.key);
  if (!fields || !theirKey.startsWith(start)) return plain;
  const groups = fields.map(({ shape }) => `(${patterns[shape]})`);
  const match = new RegExp(`^${groups.join('')}([0-9a-f]+|latest)$`).exec(theirKey.slice(start.length));
  if (!match) return plain;

  // With our text in the named fields, what still differs is the doing of an expression.
  const causes: Cause[] = [];
  const parts = match.slice(1);
  for (const [at, field] of fields.entries()) {
    const then = parts[at]?.slice(0, -1) ?? '';
    if (!(field.subject || field.variables) || then === foldKey(field.text)) continue;
    causes.push(causeOf(field, then));
    parts[at] = field.text && `${field.text}-`;
  }
  if (causes.length === 0) return plain;
  const others = compareKeys(identity, { ...seen, key: start + parts.join('') });
  return { ...plain, causes: [...causes, ...others.causes], fieldDiffers: true };
}
