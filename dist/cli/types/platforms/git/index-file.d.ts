export interface TrackedNames {
    /** In a sparse index, some of these are whole folders. */
    files: string[];
    submodules: string[];
}
/** Gives nothing for bytes that are no index. `hashBytes` is the length of the repository's object ids. */
export declare function namesInIndex(index: Buffer, hashBytes: number): TrackedNames | undefined;
/** Calls `onEntry` with each name and the position of its entry. Says whether the bytes are an index. */
export declare function readIndexEntries(index: Buffer, hashBytes: number, onEntry: (name: string, position: number) => void, bytes?: string): boolean;
