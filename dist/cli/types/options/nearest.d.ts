/** The candidate of which `word` is most likely a typo, if any is close. */
export declare function nearest(word: string, candidates: readonly string[]): string | undefined;
/** Stricter than `nearest`: one letter is wrong, or the letters are in another order. Separators are ignored. */
export declare function isTypoOf(word: string, candidate: string): boolean;
/** "a, b or c". */
export declare function alternatives(words: readonly string[]): string;
/** A user's value inside a message: on one line, and short. */
export declare function quoted(value: string): string;
