export interface Name {
    /** Whether the job that saved it had failed. */
    failed: boolean;
    /** The key in lower case, escaped and, if need be, shortened. */
    stem: string;
    /** Unique to one save. Of two generations the newer sorts first. */
    generation: string;
    family: string;
    /** A digest of the repository that saved it. */
    origin: string;
    /** The generation of the entry that it rests on, or empty. */
    base: string;
    /** Which of the key's first letters are capitals, so that a listing can show it as it was written. */
    capitals: string;
}
/** Letter by letter, because `toLowerCase` treats a sigma at the end differently, and a prefix would not stay one. */
export declare function foldKey(key: string): string;
export declare function stemOf(key: string, room: number): string;
/** What the names of the entries with exactly this key start with. */
export declare function exactPrefix(key: string, failed: boolean, room: number): string;
/** What the names of keys with this prefix start with. A very long prefix is cut, so a match needs checking. */
export declare function fallbackPrefix(prefix: string, failed: boolean, room: number): string;
export declare function capitalsOf(key: string): string;
/** The key for people to read. A shortened one ends in an ellipsis. */
export declare function keyOf({ stem, capitals }: Name): string;
/** A key without what looks like a digest, a date or a run's number: a guess at what stays the same. */
export declare function sketchOf(key: string): string;
export declare function newGeneration(time: number): string;
/** When it was saved, by the saver's clock. */
export declare function timeOf(generation: string): number;
export declare function newestFirst(a: {
    name: Name;
}, b: {
    name: Name;
}): number;
export declare function formatName({ failed, stem, generation, family, origin, base, capitals }: Name): string;
/** Gives nothing for text that pitlane did not write. */
export declare function parseName(text: string): Name | undefined;
