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
export type KnownMode = (name: string, kind: Item['kind']) => number | undefined;
export interface ScanOptions extends Pick<WalkOptions, 'narrow' | 'onOwned'> {
    limit?: number;
    /** Set on Windows: the mode that a name has in the entry that the save starts from. */
    knownMode?: KnownMode | undefined;
}
export declare function whyUnreadable(error: unknown): string;
export declare function readLink(path: string): string;
/** As a stat without big integers gives it. With them, Node gives a number of 2⁶³ or more as a negative one. */
export declare function inodeOf({ ino }: BigIntStats): number;
export declare function sourceFrom(name: string, path: string, kind: Item['kind'], stats: BigIntStats, knownMode?: KnownMode): Source;
/** Yields what is selected as the walk finds it, so that packing can begin at once. Nothing is opened. */
export declare function scan(selection: Selection, omit: Omit, { limit, narrow, onOwned, knownMode }?: ScanOptions): Generator<Source>;
