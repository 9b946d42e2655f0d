import { isMapping } from '../../../src/options/read-items.ts';
import { listOf, type Mapping } from '../values.ts';
import { giveUp, type Note } from './use.ts';

const variableOf = (name: string): string => name.toUpperCase().replace(/[-.\s]/g, '_');

function flatten(options: Mapping, within = ''): [string, unknown][] {
  return Object.entries(options).flatMap(([name, value]): [string, unknown][] =>
    isMapping(value) ? flatten(value, `${within}${name}.`) : [[within + name, value]],
  );
}

/** A plugin's options as its hooks see them: as variables, which `env` can set too, and in which `-` is `_`. */
export class PluginSettings {
  readonly notes: Note[] = [];
  private readonly written: [string, unknown][];
  private readonly env: Mapping;
  private readonly asked = new Set<string>();

  constructor(options: Mapping, env: Mapping) {
    this.written = flatten(options);
    this.env = env;
  }

  /** The value of `BUILDKITE_PLUGIN_<name>` in the step's or the pipeline's `env`. */
  variable(name: string): string | undefined {
    return String(this.env[`BUILDKITE_PLUGIN_${name}`] ?? '').trim() || undefined;
  }

  list(name: string): string[] {
    const variable = variableOf(name);
    this.asked.add(variable);
    const value = this.written.find(([written]) => variableOf(written) === variable)?.[1];
    const items = listOf(value ?? this.variable(`CACHE_${variable}`));
    if (items.some((item) => typeof item === 'object')) giveUp(`"${name}" holds something other than text.`);
    return items.map((item) => String(item).trim()).filter(Boolean);
  }

  text(name: string): string | undefined {
    const [value, ...more] = this.list(name);
    if (more.length > 0) giveUp(`"${name}" is a list, and takes one value.`);
    return value;
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const value = this.text(name);
    if (value === undefined) return undefined;
    const found = choices.find((choice) => choice === value.toLowerCase());
    return found ?? giveUp(`"${name}" is "${value}", and only these carry over: ${choices.join(', ')}.`);
  }

  isOn(name: string, byDefault = false): boolean {
    return (this.choice(name, ['true', 'false']) ?? String(byDefault)) === 'true';
  }

  /** If the option is set, notes that pitlane has no equivalent for it. */
  drop(name: string, why: string): void {
    if (this.list(name).length > 0) this.noteDropped(name, why);
  }

  /** The notes, with one for each option that nothing asked for. */
  finish(): Note[] {
    for (const [name] of this.written) {
      if (!this.asked.has(variableOf(name))) this.noteDropped(name, 'it has no equal in this configuration');
    }
    return this.notes;
  }

  private noteDropped(name: string, why: string): void {
    this.notes.push({ option: name, text: `"${name}" is dropped: ${why}.` });
  }
}

/** pitlane gets a folder of its own, so that neither tool's clean-up meets the other's files. */
export const storeBelow = (place: string): string => `${place.replace(/\/+$/, '')}/pitlane`;

export function bucketStore(place: string, query: Record<string, string | undefined>): string {
  // Only what would end a value is escaped, so that the upload still finds `${NAME}`.
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    value ? `${name}=${value.replace(/[%&#+ ]/g, encodeURIComponent)}` : [],
  );
  return `s3://${storeBelow(place)}${pairs.length > 0 ? '?' : ''}${pairs.join('&')}`;
}

export const organization = '${BUILDKITE_ORGANIZATION_SLUG}';
