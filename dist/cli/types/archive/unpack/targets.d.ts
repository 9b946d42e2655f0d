import { type PathMatch, type Selection } from '../../paths/selection.ts';
import { type Item } from '../format/item.ts';
import type { ScannedItem } from '../pack/scan.ts';
import type { FileStamp } from '../snapshot/file-stamp.ts';
import type { StagingArea } from './staging.ts';
/** A path that a restore touches. Without an item, it is a folder on the way to one. */
export declare class Target {
    readonly base: string;
    readonly parent: Target | undefined;
    readonly match: PathMatch;
    readonly isFolder: boolean;
    item: Item | undefined;
    /** For a hard link, the target of its file. */
    linkedFile: Target | undefined;
    /** What was at the path before the restore. */
    existing: ScannedItem | undefined;
    /** Set if the snapshot shows that the path is already right, so that it needed no stat. */
    knownStamp: FileStamp | undefined;
    /** Whether what is at the path can stay. */
    kept: boolean;
    /** The folder in which it is built, unless it is kept. */
    stagingFolder: StagingFolder | undefined;
    private readonly folderPath;
    constructor(parent: Target | undefined, base: string, match: PathMatch, isFolder: boolean);
    /** A file's paths are built on demand. Storing them would take a third of a large restore's memory. */
    get path(): string;
    get stagedPath(): string;
}
export type StagedTarget = Target & {
    stagingFolder: StagingFolder;
};
/** A folder inside a staging area. It is made on disk only when it is needed. */
export interface StagingFolder {
    path: string;
    area: StagingArea;
    mode: number;
    parent: StagingFolder | undefined;
    made: boolean;
}
/** Returns every target, each after its parent. The first is the empty path, the parent of the roots. */
export declare function resolveTargets(items: readonly Item[], selection: Selection): Target[];
type Named = Pick<Target, 'base'> & {
    parent: unknown;
};
/** Yields the pairs of names in one folder that differ only in case or in Unicode normalization. */
export declare function lookAlikes<T extends Named>(targets: readonly T[]): Generator<[T, T]>;
export {};
