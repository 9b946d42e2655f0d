export interface EntryName {
    /** Set if the job had failed or files were left out. Such an entry is only ever a fallback. */
    failed: boolean;
    /** The key in lower case, escaped and, if need be, shortened. */
    stem: string;
    /** The time of the save and a random part, and so unique. Of two generations the newer sorts first. */
    generation: string;
    /** A digest that the successive keys of one cache share. */
    family: string;
    /** A digest of the repository that saved it. */
    origin: string;
    /** For a delta or an alias, the generation of its base. Otherwise empty. */
    base: string;
    /** Which of the key's first letters are capitals, so that a listing can show it as it was written. */
    capitals: string;
}
/** Lower-cases letter by letter, because `toLowerCase` treats a final sigma differently, which would break prefixes. */
export declare function foldKey(key: string): string;
export declare function stemOf(key: string, maxLength: number): string;
/** What the names of the entries with exactly this key start with. */
export declare function exactPrefix(key: string, failed: boolean, maxLength: number): string;
/** What the names of keys with this prefix start with. A very long prefix is cut, so a match needs checking. */
export declare function fallbackPrefix(prefix: string, failed: boolean, maxLength: number): string;
/** What the name of an entry's base starts with, if that was saved under the same key. */
export declare function likelyBasePrefix({ stem, base }: EntryName): string;
export declare function capitalsOf(key: string): string;
/** The key for people to read. A shortened one ends in an ellipsis. */
export declare function keyOf({ stem, capitals }: EntryName): string;
/** The key with `*` for what looks like a digest, a date or a run number: a guess at the part that stays the same. */
export declare function keyPatternOf(key: string): string;
export declare function newGeneration(time: number): string;
/** When the entry was saved, by the clock of the machine that saved it. */
export declare function timeOfGeneration(generation: string): number;
export declare function newestFirst(a: {
    name: EntryName;
}, b: {
    name: EntryName;
}): number;
export declare function formatName({ failed, stem, generation, family, origin, base, capitals }: EntryName): string;
/** Gives undefined for text that pitlane did not write. */
export declare function parseName(text: string): EntryName | undefined;
