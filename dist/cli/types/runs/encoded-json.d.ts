/** In this form a value can travel in a plugin option or an issue, safe from `$`, a matrix's braces and Markdown. */
export declare const encodeJson: (value: object) => string;
/** Gives undefined if the text is not encoded JSON. The caller has to check the value's fields. */
export declare function decodeJson<T>(text: string): Partial<T> | undefined;
