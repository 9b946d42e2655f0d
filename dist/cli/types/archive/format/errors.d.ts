/** The entry is damaged, or is not what this job may restore. The message is a clause about the entry. */
export declare class BadEntry extends Error {
    readonly name = "BadEntry";
}
/** The entry may well be sound, but a later release wrote it in a format that this one does not know. */
export declare class NewerFormat extends BadEntry {
}
/** The entry is sound, but restoring it here would destroy something. The message is a clause about the entry. */
export declare class RestoreConflict extends Error {
    readonly name = "RestoreConflict";
}
/** What can be wrong with a frame. The kernel and TypeScript report it in the same words. */
export declare const frameFaults: {
    wrongDigest: () => BadEntry;
    wrongLength: () => BadEntry;
    undecodable: (why: string) => BadEntry;
};
