/** The types of value that an option can have. Each parses what the user wrote, and describes itself for the help. */
import { alternatives, nearest, quoted } from './nearest.ts';
import type { OptionKind, Refuse } from './option.ts';

/** `trim` also removes a byte-order mark and a no-break space. */
function scalar(given: unknown, refuse: Refuse): string {
  if (['string', 'number', 'boolean'].includes(typeof given)) return String(given).trim();
  if (Array.isArray(given)) return refuse('takes one value, not a list.');
  return refuse('must be text, not a mapping. In YAML, put quotes around a value that starts with "{{" or holds ": ".');
}

const scalarSchema = { type: ['string', 'number'] };

export function text(placeholder: string): OptionKind<string> {
  return { shape: 'text', placeholder, expects: 'text', schema: scalarSchema, parse: scalar };
}

/** Accepts lines of text, an array, or an array of such texts. Each line is trimmed as actions/cache trims it. */
export function list(placeholder: string, max: number = Number.POSITIVE_INFINITY): OptionKind<string[]> {
  return {
    shape: 'list',
    placeholder,
    expects: 'a list',
    schema: { type: ['string', 'number', 'array'], items: scalarSchema },
    parse(given, refuse) {
      const lines = [given]
        .flat(2)
        .flatMap((item) => scalar(item ?? '', refuse).split(/[\r\n]/))
        .map((line) => line.trim().replace(/^!\s+/, '!'))
        .filter((line) => line !== '');
      return lines.length <= max ? lines : refuse(`has ${lines.length} lines, and the limit is ${max}. Use fewer.`);
    },
  };
}

/** One of a few words, in any case. `meanings` maps each to its value in the settings. */
export function choice<const Value>(placeholder: string, meanings: Readonly<Record<string, Value>>): OptionKind<Value> {
  const choices = Object.keys(meanings);
  const expects = alternatives(choices.map((word) => `\`${word}\``));
  const booleans = choices.includes('true') ? [true, false, 'True', 'False', 'TRUE', 'FALSE'] : [];
  return {
    shape: 'choice',
    placeholder,
    expects,
    choices,
    schema: { enum: [...choices, ...booleans] },
    parse(given, refuse) {
      const word = scalar(given, refuse);
      if (choices.includes(word.toLowerCase())) return meanings[word.toLowerCase()] as Value;
      const meant = nearest(word, choices);
      const hint = meant ? ` Did you mean "${meant}"?` : '';
      return refuse(`must be ${alternatives(choices)}, not ${quoted(word)}.${hint}`);
    },
  };
}

export const onOff: OptionKind<boolean> = { ...choice('boolean', { true: true, false: false }), shape: 'switch' };

/** A whole number within limits, or one of `words`. */
export function integer<const Word extends string = never>(
  placeholder: string,
  { min, max, words = [] }: { min: number; max: number; words?: readonly Word[] },
): OptionKind<number | NoInfer<Word>> {
  const expects = [`a whole number from ${min} to ${max}`, ...words].join(', or ');
  return {
    shape: 'number',
    placeholder,
    expects,
    schema: {
      anyOf: [
        { type: 'integer', minimum: min, maximum: max },
        { type: 'string', pattern: `^(${['[0-9]+', ...words].join('|')})$` },
      ],
    },
    parse(given, refuse) {
      const written = scalar(given, refuse);
      const word = words.find((candidate) => candidate === written.toLowerCase());
      if (word) return word;
      const value = Number(written);
      if (/^\d+$/.test(written) && value >= min && value <= max) return value;
      return refuse(`must be ${expects}, not ${quoted(written)}.`);
    },
  };
}

type Limits = { min: string; max: string };

/** A number with a unit, within limits. `toNumber` gives NaN for text that it cannot read. */
function quantity(placeholder: string, expects: string, { min, max }: Limits, toNumber: (written: string) => number) {
  const parse = (given: unknown, refuse: Refuse): number => {
    const written = scalar(given, refuse);
    const value = toNumber(written);
    if (value >= toNumber(min) && value <= toNumber(max)) return Math.round(value);
    return refuse(`must be ${expects}, not ${quoted(written)}.`);
  };
  return { shape: 'number', placeholder, expects, parse } as const;
}

function bytesOf(written: string): number {
  const [, digits, prefix, binary] = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(i)?b|b)?$/i.exec(written) ?? [];
  const power = prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0;
  return Math.round(Number(digits) * (binary ? 1024 : 1000) ** power);
}

/** Bytes, written as `1048576`, `500MB` or `10GiB`. */
export function size(limits: Limits): OptionKind<number> {
  const expects = `a size from ${limits.min} to ${limits.max}, in bytes or with a unit`;
  return { ...quantity('size', expects, limits, bytesOf), schema: scalarSchema };
}

const millisecondsIn: Record<string, number> = {
  ms: 1,
  s: 1000,
  m: 60_000,
  h: 3_600_000,
  d: 86_400_000,
  w: 604_800_000,
};

function millisecondsOf(written: string): number {
  const part = /(\d+(?:\.\d+)?)\s*(ms|[smhdw])\s*/gy;
  const text = written.toLowerCase();
  if (text === '' || text.replace(part, '') !== '') return Number.NaN;
  let total = 0;
  for (const [, count, unit = ''] of text.matchAll(part)) total += Number(count) * (millisecondsIn[unit] ?? 0);
  return total;
}

/** Milliseconds, written as `90s`, `14d` or `1h30m`. A bare number is refused: tools differ on what it counts. */
export function duration(limits: Limits): OptionKind<number> {
  const expects = `a duration from ${limits.min} to ${limits.max}, with a unit: s, m, h or d`;
  return { ...quantity('duration', expects, limits, millisecondsOf), schema: { type: 'string' } };
}

/** Splits `a, b`, `a b` or `[a, b]`, which is how a list reaches an action when it is written on one line. */
export const wordsOf = (line: string): string[] => line.split(/[\s,[\]]+/).filter(Boolean);

/**
 * Any of a few words: as a list, or separated by commas or spaces. They come back in the order of `words`.
 * `suggest` gives the words that may be meant by one that is wrong without being a typo.
 */
export function someOf<const Word extends string>(
  placeholder: string,
  words: readonly Word[],
  suggest?: (written: string) => readonly Word[] | undefined,
): OptionKind<Word[]> {
  const one = choice(placeholder, Object.fromEntries(words.map((word) => [word, word])));
  const lines = list(placeholder);
  return {
    ...lines,
    expects: `any of ${one.expects}`,
    choices: words,
    parse(given, refuse) {
      const written = lines.parse(given, refuse).flatMap(wordsOf);
      for (const word of written) {
        const meant = suggest?.(word);
        if (meant) refuse(`takes the name of a tool, not ${quoted(word)}. Did you mean ${alternatives(meant)}?`);
      }
      const chosen = written.map((word) => one.parse(word, refuse));
      return words.filter((word) => chosen.includes(word));
    },
  };
}

/** A list of sets of options, or YAML that holds one. `readItems` reads it, because the YAML parser loads on demand. */
export const items: OptionKind<NonNullable<unknown>> = {
  shape: 'items',
  placeholder: 'yaml',
  expects: 'a list of mappings, or YAML text that holds one',
  schema: { type: ['array', 'string'] },
  parse: (given) => given as NonNullable<unknown>,
};
