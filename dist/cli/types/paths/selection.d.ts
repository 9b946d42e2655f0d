import { PatternNode } from './pattern-tree.ts';
import { type Anchor, type Anchors, type Pattern } from './patterns.ts';
/** How the patterns stand towards one path. It is worked out from the parent's, so a walk tests each name once. */
export interface Match {
    /** The last pattern that matched this path or a folder above it, or `noPattern`. */
    readonly by: number;
    readonly selected: boolean;
    /** The path lies on the part of a pattern that has no wildcard. */
    readonly named: boolean;
    /** The path is the whole of a pattern that has no wildcard. */
    readonly outright: boolean;
    /** The path is an anchor, or a folder above one. */
    readonly anchoring: boolean;
    /** Set if the path is one of the selection's `links`. */
    readonly linkTarget: string | undefined;
    /** Where the patterns go on from, for the path's children. */
    readonly nodes: readonly PatternNode[];
    /** The step's other caches whose own paths may start below this one. */
    readonly neighbours: readonly {
        selection: Selection;
        match: Match;
    }[];
    /** Set if the path would be selected, but belongs to another cache of the step that lies inside this one. */
    readonly owner: Selection | undefined;
}
/** For a folder that no pattern speaks of, on the way to the target of a link that the user named. */
export declare const onTheWay: Match;
/**
 * Whether a link at this path is only the way to something else that the user named. A link that is selected could
 * have come from an entry, and is taken as it is unless it is among the selection's `links`.
 */
export declare function followsLinks(match: Match): boolean;
/** Whether a later pattern than the one that decides this path can select something below it. */
export declare function includesBelow({ by, nodes }: Match): boolean;
/** Whether the path, or anything below it, can be selected. */
export declare function reaches(match: Match): boolean;
export interface SelectionOptions {
    /** Folders that are left out whatever the patterns say, unless a pattern names a path in one. */
    barred?: readonly string[];
    links?: ReadonlyMap<string, string>;
}
/** Decides which paths a list of patterns covers. A folder brings its contents, and the last match wins. */
export declare class Selection {
    readonly patterns: readonly Pattern[];
    readonly anchors: Anchors;
    /** The links that stand for what they lead to, each with its real path. */
    readonly links: ReadonlyMap<string, string>;
    /** The match for the empty path, whose children are the file system's roots. */
    start: Match;
    private readonly namedParts;
    constructor(given: readonly Pattern[], anchors: Anchors, { barred, links }?: SelectionOptions);
    /** From now on, where one of these starts inside a folder that this selects, it alone has what is there. */
    shareWith(others: readonly Selection[]): void;
    child(parent: Match, name: string, isDirectory: boolean): Match;
    at(absolutePath: string, isDirectory: boolean): Match;
    /** The children of a folder that can matter: a list of names, or `all` when the folder has to be read. */
    wanted({ selected, named, by, nodes }: Match): string[] | 'all';
    anchorOf(match: Match): Anchor;
    /** Every path that the user named on the way to what is selected, and the selected roots themselves. */
    namedPaths(): string[];
    /** Where the search for each including pattern starts: the part before its first wildcard. */
    searchRoots(): string[];
    /** The paths that the user wrote out in full, without a wildcard. */
    outrightPaths(): string[];
    /** As if the step had no other cache. */
    private childAlone;
}
