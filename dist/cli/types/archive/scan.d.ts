import { type BigIntStats } from 'node:fs';
import type { Selection } from '../paths/selection.ts';
import { type WalkOptions } from '../paths/walk.ts';
import type { Omission } from '../report/report.ts';
import { type Item } from './item.ts';
/** An item as it stands on disk, before its bytes are read. */
export interface Source extends Item {
    path: string;
    /** Its ctime, in microseconds. A file that no longer has this one was written to since. */
    changed: number;
    inode: number;
}
/** Something at a selected path that is not saved. A build misses nothing if it is `special`: a socket or a pipe. */
export interface LeftOut extends Omission {
    special?: boolean;
}
export type Omit = (omission: LeftOut) => void;
export interface ScanOptions extends Pick<WalkOptions, 'narrow' | 'onOwned'> {
    limit?: number;
}
export declare function whyUnreadable(error: unknown): string;
export declare function readLink(path: string): string;
export declare function sourceFrom(name: string, path: string, kind: Item['kind'], stats: BigIntStats): Source;
/** Yields what is selected as the walk finds it, so that packing can begin at once. Nothing is opened. */
export declare function scan(selection: Selection, omit: Omit, { limit, narrow, onOwned }?: ScanOptions): Generator<Source>;
