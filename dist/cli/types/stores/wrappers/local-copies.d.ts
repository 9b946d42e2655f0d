/** The ranges that the directory holds of one entry. */
export declare class LocalCopy {
    /** The size of the whole entry. It is set only once the entry is known to be complete in the remote store. */
    size: number | undefined;
    private readonly folder;
    private ranges;
    private constructor();
    static open(root: string, digest: string): Promise<LocalCopy>;
    /** Says whether all of `into` could be filled. */
    read(offset: number, into: Uint8Array): Promise<boolean>;
    add(start: number, chunks: readonly Uint8Array[]): Promise<void>;
    setSize(size: number): Promise<void>;
    remove(): Promise<void>;
}
/** Removes the copies that were used longest ago until the rest fit. It touches nothing that it did not make. */
export declare function trimCopies(root: string, maxBytes: number): Promise<void>;
