import { ConfigurationError } from '../base/errors.ts';
import { alternatives, nearest, quoted } from './nearest.ts';
import type { Front, Option, OptionSource, OptionTable, Refuse } from './option.ts';
import { defaultOf, optionsFor } from './option.ts';
import { isTooLong, tooLong } from './size-limit.ts';

const frontNames: Record<Front, string> = {
  action: 'the action',
  plugin: 'the plugin',
  command: 'the command',
  library: 'the library',
};

const camelCase = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** An option's name as its user writes it: `--restore-keys`, `"restore-keys"`, `"restoreKeys"`. */
export function spellOption(name: string, { front, within }: OptionSource): string {
  if (front === 'command' && !within) return `--${name}`;
  return `"${front === 'library' ? camelCase(name) : name}"`;
}

const nounOf = ({ front, within }: OptionSource): string => (front === 'action' && !within ? 'input' : 'option');
const placeOf = ({ within }: OptionSource): string => (within ? ` in ${within}` : '');

/** Makes the `Refuse` whose messages start with this option's name. */
export function refuserFor(name: string, source: OptionSource): Refuse {
  return (problem) => {
    throw new ConfigurationError(`The ${nounOf(source)} ${spellOption(name, source)}${placeOf(source)} ${problem}`);
  };
}

function hasName(option: Option, written: string, front: Front): boolean {
  // The runner upper-cases the names of inputs.
  if (front === 'action') return option.name.toLowerCase() === written.toLowerCase();
  return option.name === written || (front === 'library' && camelCase(option.name) === written);
}

/** The message for a name that is none of `known`. */
export function unknownOption(written: string, known: readonly string[], source: OptionSource): string {
  const meant = nearest(written, known);
  const remedy = meant
    ? `Did you mean ${spellOption(meant, source)}?`
    : `Use ${alternatives(known.map((name) => spellOption(name, source)))}.`;
  const shown = source.front === 'command' && !source.within ? `--${written}` : quoted(written);
  return `Unknown ${nounOf(source)} ${shown}${placeOf(source)}. ${remedy}`;
}

/** Checks the options that were given and keys them by field. Applies no default. */
export function parseOptions<Settings>(
  table: OptionTable<Settings>,
  raw: Readonly<Record<string, unknown>>,
  source: OptionSource,
): Partial<Settings> {
  const options = table as Record<string, Option>;
  if (isTooLong(raw)) throw new ConfigurationError(`The configuration is ${tooLong}`);
  const parsed: Record<string, unknown> = {};
  for (const [written, given] of Object.entries(raw)) {
    if (given === undefined) continue;
    const [field, option] = Object.entries(options).find(([, one]) => hasName(one, written.trim(), source.front)) ?? [];
    if (!field || !option) {
      const known = optionsFor(options, source.front).flatMap((one) => (one.deprecated ? [] : [one.name]));
      throw new ConfigurationError(unknownOption(written, known, source));
    }
    const refuse = refuserFor(option.name, source);
    if (option.fronts && !option.fronts.includes(source.front)) {
      refuse(`does not apply to ${frontNames[source.front]}. ${option.deprecated ?? 'Remove it.'}`);
    }
    if (given === null || (typeof given === 'string' && given.trim() === '')) {
      if (option.refusesBlank && source.front !== 'action') refuse('is empty. Give it a value, or leave it out.');
      continue;
    }
    if (field in parsed) refuse('is given twice, in two spellings. Remove one.');
    parsed[field] = option.kind.parse(given, refuse);
  }
  return parsed as Partial<Settings>;
}

/** The settings of a user who gave no option. */
export function defaultsOf<Settings>(table: OptionTable<Settings>, front: Front): Partial<Settings> {
  const defaults = Object.entries(table as Record<string, Option>).flatMap(([field, option]) => {
    const value = defaultOf(option, front);
    return value === undefined ? [] : [[field, option.kind.parse(value, refuserFor(option.name, { front }))]];
  });
  return Object.fromEntries(defaults);
}
