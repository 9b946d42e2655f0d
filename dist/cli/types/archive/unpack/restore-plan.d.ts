/** Decides where each item of a restore is built, and does all the work on disk except writing the files' bytes. */
import type { Item } from '../format/item.ts';
import type { Kernel } from '../kernel/load.ts';
import { type ExistingFolders } from './check-existing.ts';
import { type StagedTarget, type StagingFolder, type Target } from './targets.ts';
export type FileToWrite = StagedTarget & {
    item: Item;
};
export interface CommitResult {
    /** The file system's time, in microseconds, when the files were complete and still out of anyone else's reach. */
    clock: number;
    /** Whether a new folder was merged with one that appeared meanwhile, and so may hold other names. */
    merged: boolean;
}
export declare class RestorePlan {
    readonly files: FileToWrite[];
    /** The symbolic and hard links that have to be made. */
    readonly links: Target[];
    private readonly targets;
    private readonly existingFolders;
    private readonly kernel;
    private readonly areas;
    /** The staged targets whose parent is not staged. One rename moves each into place, with all below it. */
    private readonly moves;
    private readonly newFolders;
    private committed;
    /** The folders that stay and whose time or mode has to be set at the end. */
    private readonly changedFolders;
    constructor(targets: readonly Target[], existingFolders: ExistingFolders, kernel: Kernel | undefined);
    /** Assigns a staging folder to every item that is not kept, and checks that the disk has room for them. */
    assignStagingFolders(): void;
    /** Refuses two names that would overwrite each other. Without a staging area, nothing is written. */
    refuseCollisions(): void;
    /** Makes the staging folders that were not made for a file. */
    makeRemainingFolders(): void;
    /** Links come after every file, so that nothing can be written through one. */
    makeLinks(): void;
    setAttributes(path: string, item: Item, chmod?: boolean): void;
    commit(): CommitResult;
    /**
     * Sets the folders' times and modes, last and deepest first: adding or removing a name changes a folder's time, and a
     * read-only folder takes no new name. With `all`, even the folders that seemed right are set.
     */
    finishFolders(all: boolean): void;
    removeStaging(): void;
    get truncatesTimes(): boolean;
    private get anyArea();
    /**
     * A staging area goes in the nearest folder that the user named, as the next restore looks there for leftovers. It
     * goes further down if that folder is not writable, and never above a mount point or a change of inherited group.
     */
    private areaFor;
}
/** Folders are made as the first file of each comes up, so that threads need not wait for them all. */
export declare function makeStagingFolder(stagingFolder: StagingFolder | undefined): void;
