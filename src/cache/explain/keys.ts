/** Describes how another key differs from a cache's own. A key that holds a variable's value is never quoted. */
import { alignKey, type KeyField } from '../../keys/align.ts';
import type { Identity, KeySpan } from '../../keys/identity.ts';
import type { Cause } from '../../report/explanation.ts';
import type { KeyPart } from '../../report/report.ts';
import { foldKey } from '../../stores/naming/names.ts';
import type { SeenEntry } from './seen-entry.ts';

const maxListed = 5;
const maxTextLength = 200;

const truncate = (text: string): string =>
  text.length > maxTextLength ? `${text.slice(0, maxTextLength).toWellFormed()}…` : text;
export const quote = (text: string): string => (text === '' ? 'nothing' : `"${truncate(text)}"`);

/** `a, b and c`. */
export function formatList(texts: readonly string[], last: 'and' | 'or' = 'and'): string {
  const shown = texts.slice(0, maxListed).map(truncate);
  if (texts.length > maxListed) shown.push(`${texts.length - maxListed} more`);
  return [shown.slice(0, -1).join(', '), shown.at(-1)].filter(Boolean).join(` ${last} `);
}

/** Splits a key into words and the separators between them. Joined, they give the key again. */
export const wordsOf = (key: string): string[] => key.match(/[\p{L}\p{N}]+|./gsu) ?? [];

function differingWordsCause(ourKey: string, theirKey: string): Cause {
  const [ours, theirs] = [wordsOf(ourKey), wordsOf(theirKey)];
  const most = Math.min(ours.length, theirs.length);
  const same = (at: number): boolean => foldKey(ours.at(at) ?? '') === foldKey(theirs.at(at) ?? '');
  let [head, tail] = [0, 0];
  while (head < most && same(head)) head++;
  while (head + tail < most && same(-1 - tail)) tail++;
  const [now = '', then = ''] = [ours, theirs].map((words) => words.slice(head, words.length - tail).join(''));
  const place = head > 0 ? `After ${quote(ours.slice(0, head).join(''))}, its key` : 'Its key';
  const isHash = [now, then].every((text) => /^[0-9a-f]{32,}$/i.test(text));
  const hint = isHash ? ' That is a commit, or the hash of files that changed.' : '';
  return { kind: 'key', text: `${place} has ${quote(then)} where this one has ${quote(now)}.${hint}` };
}

function fileCauses({ expression, files = [], fileCount = 0 }: KeyPart, theirs: KeyPart | undefined): Cause[] {
  const causeOf = (names: string[], verb: string): Cause => {
    const few = names.length > 2 ? [...names.slice(0, 1), `${names.length - 1} more`] : names;
    return { kind: 'file', text: `${formatList(names)} ${verb}.`, brief: `${formatList(few)} ${verb}` };
  };
  const unnamed: Cause = { kind: 'file', text: `A file behind {{ ${truncate(expression)} }} changed.` };
  if (!theirs?.files) return [fileCount === 1 ? causeOf([files[0]?.name ?? ''], 'changed') : unnamed];
  const digestsOf = (list: typeof files) => new Map(list.map(({ name, digest }) => [name, digest]));
  const [now, then] = [digestsOf(files), digestsOf(theirs.files)];
  // A name that is missing from a list that was cut short may be further down.
  const groups = {
    changed: [...now.keys()].filter((name) => then.has(name) && then.get(name) !== now.get(name)),
    appeared: then.size === theirs.fileCount ? [...now.keys()].filter((name) => !then.has(name)) : [],
    'went away': now.size === fileCount ? [...then.keys()].filter((name) => !now.has(name)) : [],
  };
  const causes = Object.entries(groups).flatMap(([verb, names]) => (names.length > 0 ? causeOf(names, verb) : []));
  return causes.length > 0 ? causes : [unnamed];
}

interface ComparedSpan extends KeySpan {
  text: string;
  ours: KeyPart | undefined;
  /** The same part as the entry's label records it. */
  theirs: KeyPart | undefined;
}

function spansOf({ key, keySpans, keyParts }: Identity, theirParts: readonly KeyPart[]): ComparedSpan[] {
  let end = 0;
  return keySpans.map((span) => {
    end += span.length;
    const [ours, theirs] = [keyParts, theirParts].map((parts) =>
      parts.find(({ expression }) => expression === span.expression),
    );
    return { ...span, text: key.slice(end - span.length, end), ours, theirs };
  });
}

function fieldOf({ text, ours, theirs }: ComparedSpan): KeyField {
  if (!ours || theirs?.value !== undefined) return { text: foldKey(theirs?.value ?? text), accepts: 'fixed' };
  return { text: foldKey(text), accepts: ours.files ? 'digest' : 'any' };
}

export function variableCause(name: string): Cause {
  return { kind: 'variable', text: `The variable ${name} differs.`, brief: `the variable ${name} differs` };
}

/** `then` is what the other key has there, if that may be shown. */
function partCauses({ variable, text, ours, theirs }: ComparedSpan, then: string | undefined): Cause[] {
  if (variable) return [variableCause(variable)];
  if (!ours) return [];
  if (ours.files) return fileCauses(ours, theirs);
  if (ours.expression === 'checkout-path') {
    const text =
      'It was saved in a checkout at another path, which its files hold. Give every machine the same checkout path.';
    return [{ kind: 'key-part', text, brief: 'the checkout is at another path' }];
  }
  const how = then === undefined ? 'differs' : `was ${quote(then)}, and is now ${quote(text)}`;
  const part = `{{ ${ours.expression} }}`;
  return [{ kind: 'key-part', text: `${part} ${how}.`, brief: `${part} changed` }];
}

/** The expressions that only one of the two templates has. */
function templateCauses(ours: readonly KeyPart[], theirs: readonly KeyPart[]): Cause[] {
  const only = (some: readonly KeyPart[], others: readonly KeyPart[], says: string): Cause[] => {
    const lone = some.filter((part) => !others.some(({ expression }) => expression === part.expression));
    const text = `${says} ${formatList(lone.map(({ expression }) => `{{ ${expression} }}`))}.`;
    return lone.length > 0 ? [{ kind: 'key-part', text }] : [];
  };
  return [...only(ours, theirs, 'Its key was made without'), ...only(theirs, ours, 'Only its key was made with')];
}

/** `shown` is the other key, as far as it may be shown. */
export function compareKeys(identity: Identity, { key, label }: SeenEntry): { shown?: string; causes: Cause[] } {
  const theirParts = label?.keyParts ?? [];
  const isSecret = [...identity.keyParts, ...theirParts].some(({ value }) => value === undefined);
  const spans = spansOf(identity, theirParts);
  const templates = label ? templateCauses(identity.keyParts, theirParts) : [];
  const folded = foldKey(key);
  const isSame = folded === foldKey(identity.key);
  const isShortened = !label && key.endsWith('…');
  const texts = templates.length > 0 || isShortened ? undefined : alignKey(spans.map(fieldOf), folded);
  if (!texts) {
    const other: Cause = { kind: 'key', text: 'Its key has other fixed text, or other parts.' };
    if (isSecret && isSame) return { causes: [] };
    if (isSecret) return { causes: templates.length > 0 ? templates : [other] };
    return { shown: truncate(key), causes: isSame ? [] : [differingWordsCause(identity.key, key), ...templates] };
  }

  const causes = new Map<string | undefined, Cause[]>();
  const masked = spans.map((span, at) => {
    const differs = texts[at] !== foldKey(span.text);
    // Where a part ends is a guess, so in a key with a variable only values from the label are safe to show.
    const then = span.theirs?.value ?? (isSecret ? undefined : texts[at]);
    if (differs) causes.set(span.expression, partCauses(span, then));
    if (span.variable) return `$${span.variable}`;
    return differs ? (then ?? '…') : span.text;
  });
  return { shown: truncate(isSecret ? masked.join('') : key), causes: [...causes.values()].flat() };
}
