import type { Directories } from '../base/context.ts';
/** What a path is relative to. Names follow their anchor when it moves. */
export type Anchor = 'workspace' | 'home' | 'root';
export type Anchors = Pick<Directories, 'workspace' | 'home'>;
/** One line of `path`, in a form that is equal for equivalent spellings. */
export interface Pattern {
    anchor: Anchor;
    /** Never `.`; `..` only at the start. Under the root anchor, the first is the root itself: `/` or `C:\`. */
    segments: string[];
    exclude: boolean;
    directoriesOnly: boolean;
}
export declare function isWildcard(segment: string): boolean;
/** The name that a segment without wildcards stands for. */
export declare function literalOf(segment: string): string;
export declare function splitAbsolute(path: string): string[];
/** Like `join`, but quick, and with the empty string as the parent of every root. */
export declare function childPath(parent: string, name: string): string;
export declare function isWithin(directory: string, path: string): boolean;
/** Reads patterns as actions/cache does: `#` starts a comment, `!` excludes, and braces are ordinary characters. */
export declare function parsePatterns(lines: readonly string[], anchors: Anchors): Pattern[];
/** One line for each pattern. Order counts only between inclusions and exclusions, so each run of either is sorted. */
export declare function canonicalPatterns(patterns: readonly Pattern[]): string[];
