export type Front = 'action' | 'plugin' | 'command' | 'library';

/** Where a set of options was written. It decides their defaults and how messages spell them. */
export interface OptionSource {
  front: Front;
  /** Set for the options of one item of a list: "item 2 of --caches". */
  within?: string;
}

/** The pieces of work that an option can bear on. A front that does several takes the options of each. */
export type CachePhase = 'key' | 'restore' | 'save';

/** Ends parsing with a message. `problem` continues a sentence whose subject is the option. */
export type Refuse = (problem: string) => never;

/** A kind of value: how to ask for it, and how to read the answer. */
export interface OptionKind<Value> {
  shape: 'text' | 'list' | 'switch' | 'choice' | 'number' | 'items';
  /** Stands for the value in `--help`. */
  placeholder: string;
  /** What is allowed, limits included, as a phrase: "a level from 1 to 19, or none". */
  expects: string;
  choices?: readonly string[];
  /** JSON Schema, draft 7. */
  schema: object;
  /** `given` is never null or blank. */
  parse(given: unknown, refuse: Refuse): Value;
}

export interface Option<Value = unknown> {
  /** The action input, the plugin key and the flag. */
  name: string;
  kind: OptionKind<Value>;
  /** One or two sentences. Names and values go in backticks. */
  help: string;
  /** As a user would write it. */
  default?: string | readonly string[];
  frontDefaults?: Partial<Record<Front, string>>;
  /** The default in words, where it is worked out later. */
  defaultHelp?: string;
  /** An expression that the runner evaluates when the action's input is not given. */
  expression?: string;
  /** The command takes the first of these variables that is set when the flag is not given. */
  variables?: readonly string[];
  /** Absent means all. */
  fronts?: readonly Front[];
  /** Absent means all. */
  steps?: readonly CachePhase[];
  /** Blank normally means unset. Set this where that would hide an unset variable. The action only warns. */
  refusesBlank?: boolean;
  /** Few users need it: references list it apart. */
  advanced?: boolean;
  /** Its value never appears in a message. */
  secret?: boolean;
  /** What to use instead. */
  deprecated?: string;
}

/** One option for each field of the settings, so that neither can be added without the other. */
export type OptionTable<Settings> = { readonly [Field in keyof Settings]-?: Option<NonNullable<Settings[Field]>> };

/** The options of a table that a front takes for any of the steps, in the table's order. */
export function optionsFor(
  table: Readonly<Record<string, Option>>,
  front: Front,
  steps?: readonly CachePhase[],
): Option[] {
  return Object.values(table).filter(
    (option) =>
      (option.fronts?.includes(front) ?? true) &&
      (!steps || !option.steps || option.steps.some((step) => steps.includes(step))),
  );
}

export function defaultOf(option: Option, front: Front): Option['default'] {
  return option.frontDefaults?.[front] ?? option.default;
}

/** The default as help shows it, or nothing where there is none. */
export function describeDefault(option: Option, front: Front): string | undefined {
  const value = defaultOf(option, front);
  return value?.length ? `\`${value}\`` : option.defaultHelp;
}
