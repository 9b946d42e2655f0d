import type { OptionKind } from './option.ts';
export declare function text(placeholder: string): OptionKind<string>;
/** Accepts lines of text, an array, or an array of such texts. Each line is trimmed as actions/cache trims it. */
export declare function list(placeholder: string, max?: number): OptionKind<string[]>;
/** One of a few words, in any case. `meanings` maps each to its value in the settings. */
export declare function choice<const Value>(placeholder: string, meanings: Readonly<Record<string, Value>>): OptionKind<Value>;
export declare const onOff: OptionKind<boolean>;
/** A whole number within limits, or one of `words`. */
export declare function integer<const Word extends string = never>(placeholder: string, { min, max, words }: {
    min: number;
    max: number;
    words?: readonly Word[];
}): OptionKind<number | NoInfer<Word>>;
type Limits = {
    min: string;
    max: string;
};
/** Bytes, written as `1048576`, `500MB` or `10GiB`. */
export declare function size(limits: Limits): OptionKind<number>;
/** Milliseconds, written as `90s`, `14d` or `1h30m`. A bare number is refused: tools differ on what it counts. */
export declare function duration(limits: Limits): OptionKind<number>;
/** Splits `a, b`, `a b` or `[a, b]`, which is how a list reaches an action when it is written on one line. */
export declare const wordsOf: (line: string) => string[];
/**
 * Any of a few words: as a list, or separated by commas or spaces. They come back in the order of `words`.
 * `suggest` gives the words that may be meant by one that is wrong without being a typo.
 */
export declare function someOf<const Word extends string>(placeholder: string, words: readonly Word[], suggest?: (written: string) => readonly Word[] | undefined): OptionKind<Word[]>;
/** A list of sets of options, or YAML that holds one. `readItems` reads it, because the YAML parser loads on demand. */
export declare const items: OptionKind<NonNullable<unknown>>;
export {};
