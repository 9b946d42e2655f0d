/** What differs between the tree on disk and a stored one. */
import type { Selection } from '../paths/selection.ts';
import type { Comparison } from './comparison.ts';
import { type Hashing } from './hash-sources.ts';
import { type Item } from './item.ts';
import { type Omit, type ScanOptions, type Source } from './scan.ts';
/** The tree on disk. Files that may equal a stored one have their digest, and the others none. */
export interface Current {
    /** What the scan looked at. */
    visited: Source[];
    /** What the snapshot vouches for. */
    unvisited: Item[];
}
export interface Changes {
    /** Items that have to be packed. */
    changed: Item[];
    /** Files with the stored bytes, and another mode or time. */
    retimed: Item[];
    removed: string[];
    /** How much of the stored tree's content is still in use. */
    keptBytes: number;
}
export type Stored = ReadonlyMap<string, Item>;
export declare function byName(items: readonly Item[]): Stored;
/** About what the items add to a tar stream. */
export declare function weightOf(items: readonly Item[]): number;
export interface Look extends Pick<Hashing, 'pool' | 'signal'> {
    selection: Selection;
    comparison: Comparison | undefined;
    omit: Omit;
    onOwned: ScanOptions['onOwned'];
    knownMode: ScanOptions['knownMode'];
    /** Whether a stored file has this name and size. If none has, reading the file would tell nothing. */
    mayBeStored(file: Source): boolean;
    /** Once this much is new for certain, there is no point in going on. */
    giveUpAt: number;
}
/** By stat first, then by content. Gives nothing if too much has changed. */
export declare function lookAtTree({ selection, comparison, omit, onOwned, knownMode, mayBeStored, giveUpAt, pool, signal, }: Look): Promise<Current | undefined>;
export declare function changesFrom(stored: Stored, { visited, unvisited }: Current): Changes;
/** The same against the snapshot's own tree, in a time that goes by what changed. */
export declare function changesSince(comparison: Comparison, { visited, unvisited }: Current): Changes;
export declare function isUnchanged({ changed, retimed, removed }: Changes): boolean;
