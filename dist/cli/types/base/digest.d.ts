/** The first `length` hexadecimal digits of the text's SHA-256. */
export declare function shortDigest(text: string, length: number): string;
