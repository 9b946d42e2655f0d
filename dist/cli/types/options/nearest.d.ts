/** The candidate that `word` most likely is a slip for, if any is close. */
export declare function nearest(word: string, candidates: readonly string[]): string | undefined;
/** Stricter than `nearest`: the same letters but for one, in any order and with any separators. */
export declare function isSlipFor(word: string, candidate: string): boolean;
/** "a, b or c". */
export declare function alternatives(words: readonly string[]): string;
/** A user's value inside a message: on one line, and short. */
export declare function quoted(value: string): string;
