import type { Anchors } from '../paths/patterns.ts';
import type { Selection } from '../paths/selection.ts';
import { type Evidence } from './evidence.ts';
import { type Item } from './item.ts';
import type { Pool } from './pool.ts';
import type { Source } from './scan.ts';
import type { Snapshot } from './snapshot.ts';
/** Whether a snapshot is about one folder, and that has gone or been made anew: the usual case, which one call shows. */
export declare function isVoid({ lots, claims, folders }: Snapshot, { anchors, links }: Selection): boolean;
/** A verdict on each item, by stat alone. */
export declare function checkSnapshot(snapshot: Snapshot, { anchors, links }: Selection, pool: Pool, signal: AbortSignal): Promise<Uint8Array>;
/** A snapshot held against the disk: which of its items are still there as they were. */
export declare class Comparison {
    private readonly items;
    private readonly claims;
    private readonly anchors;
    private readonly found;
    /** For each item, the number of its folder, which comes before it. */
    private readonly parents;
    /** Settled items that their folder's listing does not have under that spelling. */
    private readonly unlisted;
    /** Whether a scan has to look at an item: it is in doubt itself, or on the way to one that is. */
    private readonly revisit;
    /** The folders that are still the same ones, by path, with the children that `narrow` needs to know. */
    private readonly folders;
    private readonly revisited;
    private readonly numbers;
    constructor(items: readonly Item[], { claims, folders }: Snapshot, found: Uint8Array, anchors: Anchors);
    /** The items that a scan narrowed by `narrow` passed over, because they are as they were. */
    unvisited(visited: readonly Source[]): Item[];
    /** The others: those that it visited, or would have if they were still there. */
    visitable(visited: readonly Source[]): Item[];
    /** For `scan`: the names in a folder that need a look. A folder that is clean itself is not even listed. */
    readonly narrow: (path: string, list: () => string[]) => string[];
    /** What the snapshot says of a name that a scan visits. */
    before(name: string): Item | undefined;
    /** A file's digest, if it has not been written to. */
    readonly recall: ({ name, changed, size }: Source) => string | undefined;
    /** The evidence that this very file or symbolic link is on disk already, if there is any. */
    vouchFor(item: Item): Evidence | undefined;
    /** For an item that `unvisited` gave. `hint` is its likely number, as a tree keeps the order of its base. */
    evidenceFor(name: string, hint: number): Evidence;
    private seenBy;
    private evidenceAt;
    /** The map of all names is made on first need, which most saves never have. */
    private numberOf;
    private spreadDoubt;
}
