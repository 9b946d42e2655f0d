/** What differs between the tree on disk and a stored one. */
import type { Selection } from '../../paths/selection.ts';
import { type Item } from '../format/item.ts';
import { type HashOptions } from '../pack/hash-files.ts';
import { type OnOmission, type ScannedItem, type ScanOptions } from '../pack/scan.ts';
import type { SnapshotComparison } from './comparison.ts';
/** The tree on disk. Files that may equal a stored one have their digest, and the others none. */
export interface CurrentTree {
    /** The items that the scan read from disk. */
    visited: ScannedItem[];
    /** The items that the scan skipped, because the snapshot shows that they are unchanged. */
    unvisited: Item[];
}
export interface TreeChanges {
    /** Items that have to be packed. */
    changed: Item[];
    /** Files with the stored bytes, and another mode or time. */
    retimed: Item[];
    removed: string[];
    /** How much of the stored tree's content is still in use. */
    keptBytes: number;
}
export type ItemsByName = ReadonlyMap<string, Item>;
export declare function byName(items: readonly Item[]): ItemsByName;
/** Estimates how many bytes the items add to a tar stream. */
export declare function tarSizeOf(items: readonly Item[]): number;
export declare const mayBePatched: ({ size }: Item) => boolean;
/** An item of the last delta, which the scan passed over, has to be read again for this one. */
export declare function asScanned(item: Item, { anchors, links }: Selection): ScannedItem;
export interface TreeScanOptions extends Pick<HashOptions, 'pool' | 'signal'> {
    selection: Selection;
    comparison: SnapshotComparison | undefined;
    omit: OnOmission;
    onOwned: ScanOptions['onOwned'];
    knownMode: ScanOptions['knownMode'];
    /** Whether a stored file has this name and size. If none has, reading the file would tell nothing. */
    mayBeStored(file: ScannedItem): boolean;
    /** The scan gives up once this many bytes are certain to be new. */
    maxNewBytes: number;
    /** This many bytes of large files are not certain to be new, as patches may find them in the base. */
    patchableBytes: number;
}
/** Scans the tree and hashes the files that may be stored already. Returns nothing once `maxNewBytes` is passed. */
export declare function scanCurrentTree(options: TreeScanOptions): Promise<CurrentTree | undefined>;
export declare function changesFrom(stored: ItemsByName, { visited, unvisited }: CurrentTree): TreeChanges;
/** Like `changesFrom`, against the snapshot's own tree. Only the items that may have changed are compared. */
export declare function changesSince(comparison: SnapshotComparison, { visited, unvisited }: CurrentTree): TreeChanges;
export declare function isUnchanged({ changed, retimed, removed }: TreeChanges): boolean;
