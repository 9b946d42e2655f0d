import type { Selection } from '../../paths/selection.ts';
import type { Omission } from '../../report/report.ts';
import { type Item } from '../format/item.ts';
import type { PathStats } from './path-stats.ts';
import { type WalkOptions } from './walk.ts';
/** An item as it stands on disk, before its bytes are read. */
export interface ScannedItem extends Item {
    path: string;
    /** Its ctime, in microseconds. A file that no longer has this one was written to since. */
    changed: number;
    inode: number;
}
/** A selected path that is not saved. `special` marks a socket, a pipe or a device, which no build will miss. */
export interface LeftOut extends Omission {
    special?: boolean;
}
export type OnOmission = (omission: LeftOut) => void;
export type KnownMode = (name: string, kind: Item['kind']) => number | undefined;
export interface ScanOptions extends Pick<WalkOptions, 'narrow' | 'onOwned' | 'kernel'> {
    limit?: number;
    /** Set on Windows: the mode that a name has in the entry that the save starts from. */
    knownMode?: KnownMode | undefined;
}
export declare function whyUnreadable(error: unknown): string;
export declare function readLink(path: string): string;
export declare function scannedItemFrom(name: string, path: string, kind: Item['kind'], stats: Omit<PathStats, 'sharedInode'>, knownMode?: KnownMode): ScannedItem;
/** Yields what is selected as the walk finds it, so that packing can begin at once. Nothing is opened. */
export declare function scan(selection: Selection, omit: OnOmission, { limit, narrow, onOwned, knownMode, kernel }?: ScanOptions): Generator<ScannedItem>;
