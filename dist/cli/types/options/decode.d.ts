export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';
/** The encoding that a byte-order mark declares, and the mark's length. Without a mark, UTF-8. */
export declare function declaredEncoding(head: Uint8Array): {
    encoding: Encoding;
    markLength: number;
};
/** Decodes a file that a user saved: drops the byte-order mark and makes line ends `\n`. Undefined if it is not text. */
export declare function decodeText(saved: Uint8Array | string): string | undefined;
