import { type Anchor, type Anchors, type Pattern } from './patterns.ts';
/** One segment of one pattern, counted from the file system's root. */
interface Step {
    pattern: number;
    /** Absent for `**`. */
    test?: (name: string) => boolean;
    literal?: string;
    /** No wildcard comes before or in this step: the user named this very path. */
    named: boolean;
    /** Leads to the workspace or the home directory. */
    anchoring: boolean;
    next?: Step;
}
/** How the patterns stand towards one path. It is worked out from the parent's, so a walk tests each name once. */
export interface Match {
    /** The last pattern that matched this path or a folder above it, or -1. */
    readonly by: number;
    readonly selected: boolean;
    /** The path lies on the part of a pattern that has no wildcard. */
    readonly named: boolean;
    /** The path is an anchor, or a folder above one. */
    readonly anchoring: boolean;
    /** The steps that a child may take. */
    readonly steps: readonly Step[];
}
/**
 * A link may be followed only where the user wrote its path as the way to something else. Anything selected could
 * have come from an entry, and is taken as it is.
 */
export declare function followsLinks(match: Match): boolean;
/** Decides which paths a list of patterns covers. A folder brings its contents, and the last match wins. */
export declare class Selection {
    readonly patterns: readonly Pattern[];
    readonly anchors: Anchors;
    /** The match for the empty path, whose children are the file system's roots. */
    readonly start: Match;
    /** `barred` are folders that are left out whatever the patterns say, unless a pattern names a path in one. */
    constructor(given: readonly Pattern[], anchors: Anchors, barred?: readonly string[]);
    child(parent: Match, name: string, isDirectory: boolean): Match;
    at(absolutePath: string, isDirectory: boolean): Match;
    /** The children of a folder that can matter: a list of names, or `all` when the folder has to be read. */
    wanted(match: Match): string[] | 'all';
    anchorOf(match: Match): Anchor;
    /** Every path that the user named on the way to what is selected, and the selected roots themselves. */
    namedPaths(): string[];
    private compile;
}
export {};
