import { type Front, type OptionTable, type Refuse, type Source } from './option.ts';
/** An option's name as its user writes it: `--restore-keys`, `"restore-keys"`, `"restoreKeys"`. */
export declare function spell(name: string, { front, within }: Source): string;
export declare function refusal(name: string, source: Source): Refuse;
/** The message for a name that is none of `known`. */
export declare function unknownOption(written: string, known: readonly string[], source: Source): string;
/** Checks the options that were given and keys them by field. Applies no default. */
export declare function parseOptions<Settings>(table: OptionTable<Settings>, raw: Readonly<Record<string, unknown>>, source: Source): Partial<Settings>;
/** The settings of a user who gave no option. */
export declare function defaultsOf<Settings>(table: OptionTable<Settings>, front: Front): Partial<Settings>;
