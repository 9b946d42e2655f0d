/**
 * Every option is declared once, in tables/. The parsers, flags, manifests and docs/reference/options.md all come
 * from there. docs/architecture.md says how to add one.
 */
/** The four ways to call pitlane. */
export type Front = 'action' | 'plugin' | 'command' | 'library';
/** Where a set of options was written, which decides their defaults and how messages spell them. */
export interface OptionSource {
    front: Front;
    /** Set for the options of one item of a list: "item 2 of --caches". */
    within?: string;
}
/** The phases of caching that an option can affect. The `restore` action takes only the options of its phase. */
export type CachePhase = 'key' | 'restore' | 'save';
/** Throws a `ConfigurationError`. `problem` ends a sentence that starts with the option: "is empty. Give it a value." */
export type Refuse = (problem: string) => never;
/** A type of value, such as a duration or a list: how help describes it, and how to parse it. */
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
    /** A few plain sentences for someone who is new to pitlane. Names and values go in backticks. */
    help: string;
    /** Written as a user would write it, and parsed the same way. */
    default?: string | readonly string[];
    frontDefaults?: Partial<Record<Front, string>>;
    /** Describes a default that is worked out later, for the help. */
    defaultHelp?: string;
    /** An expression that the runner evaluates when the action's input is not given. */
    expression?: string;
    /** The command takes the first of these variables that is set when the flag is not given. */
    variables?: readonly string[];
    /** The fronts that accept the option. Absent means all. */
    fronts?: readonly Front[];
    /** The phases that the option affects. Absent means all. */
    phases?: readonly CachePhase[];
    /** Blank normally means unset. Set this where that would hide an unset variable. The action only warns. */
    refusesBlank?: boolean;
    /** Few users need the option, so the reference lists it apart. */
    advanced?: boolean;
    /** Its value never appears in a message. */
    secret?: boolean;
    /** Marks the option as deprecated, and says what to use instead. */
    deprecated?: string;
}
/** One option for each field of the settings, so that neither can be added without the other. */
export type OptionTable<Settings> = {
    readonly [Field in keyof Settings]-?: Option<NonNullable<Settings[Field]>>;
};
type AnyTable = Readonly<Record<string, Option>>;
/** The options of a table that a front takes for any of the `wanted` phases, in the table's order. */
export declare function optionsFor(table: AnyTable, front: Front, wanted?: readonly CachePhase[]): Option[];
export declare function defaultOf(option: Option, front: Front): Option['default'];
/** The default as help shows it, or nothing where there is none. */
export declare function describeDefault(option: Option, front: Front): string | undefined;
export {};
