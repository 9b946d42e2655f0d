import { type Match, type Selection } from '../paths/selection.ts';
import type { Evidence } from './evidence.ts';
import { type Item } from './item.ts';
import type { Source } from './scan.ts';
import type { Staging } from './staging.ts';
/** A path that a restore touches. Without an item, it is a folder on the way to one. */
export declare class Place {
    readonly base: string;
    readonly parent: Place | undefined;
    readonly match: Match;
    readonly isFolder: boolean;
    item: Item | undefined;
    /** For a hard link, the place of its file. */
    original: Place | undefined;
    /** What is there now. */
    present: Source | undefined;
    /** Set where a snapshot shows that it is right, so that it was not even looked at. */
    vouched: Evidence | undefined;
    /** Whether what is there now can stay. */
    kept: boolean;
    /** The folder in which it is built, unless it is kept. */
    shelf: Shelf | undefined;
    private readonly folderPath;
    constructor(parent: Place | undefined, base: string, match: Match, isFolder: boolean);
    /** A file's paths are put together when they are needed: kept, they would be a third of a large restore's memory. */
    get path(): string;
    get staged(): string;
}
export interface Shelf {
    path: string;
    staging: Staging;
    mode: number;
    above: Shelf | undefined;
    made: boolean;
}
/** Returns every place, each after its parent. The first is the empty path, the parent of the roots. */
export declare function layOut(items: readonly Item[], selection: Selection): Place[];
