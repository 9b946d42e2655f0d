/** Writes the file whole or not at all, and says which. Files beside it go once they are `keptFor` milliseconds old. */
export declare function writeState(file: string, parts: readonly Uint8Array[], keptFor: number): boolean;
