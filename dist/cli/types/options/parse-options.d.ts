import type { Front, OptionSource, OptionTable, Refuse } from './option.ts';
/** An option's name as its user writes it: `--restore-keys`, `"restore-keys"`, `"restoreKeys"`. */
export declare function spellOption(name: string, { front, within }: OptionSource): string;
/** Makes the `Refuse` whose messages start with this option's name. */
export declare function refuserFor(name: string, source: OptionSource): Refuse;
/** The message for a name that is none of `known`. */
export declare function unknownOption(written: string, known: readonly string[], source: OptionSource): string;
/** Checks the options that were given and keys them by field. Applies no default. */
export declare function parseOptions<Settings>(table: OptionTable<Settings>, raw: Readonly<Record<string, unknown>>, source: OptionSource): Partial<Settings>;
/** The settings of a user who gave no option. */
export declare function defaultsOf<Settings>(table: OptionTable<Settings>, front: Front): Partial<Settings>;
