import { type Selection } from '../../paths/selection.ts';
import type { Omission } from '../../report/report.ts';
import type { IsProtected } from './part-to-restore.ts';
import type { Target } from './targets.ts';
export interface CleanResult {
    /** How many files, links and folders were removed. */
    removed: number;
    notRemoved: Omission[];
    /** The mount points that were not entered. */
    mounts: string[];
}
export declare class Cleaner {
    private readonly selection;
    private readonly isProtected;
    /** The entry's paths. Each says whether it is a folder that was there before, and so may hold other names. */
    private readonly entryPaths;
    private readonly entryPathsByFoldedPath;
    private readonly mountPoints;
    private readonly result;
    /** `targets` must have been through `checkExisting`. With no targets, everything that is selected is removed. */
    constructor(selection: Selection, targets: readonly Target[], isProtected?: IsProtected);
    /** The first thing in a folder that keeps it from being emptied. */
    firstRemainingIn(target: Target): string | undefined;
    /** Empties a folder that stands where the entry has a file or a link. */
    empty(target: Target): void;
    removeTheRest(): CleanResult;
    private searchTarget;
    private search;
    private examine;
    /** Where the file system ignores case, a listing may spell one of the entry's own names in another way. */
    private otherSpellingOf;
    private remove;
}
