import { type Selection } from '../paths/selection.ts';
import type { Omission } from '../report/report.ts';
import type { Place } from './layout.ts';
import type { IsProtected } from './part-to-restore.ts';
export interface Cleaning {
    /** How many files, links and folders went. */
    removed: number;
    /** What should have gone, and is still there. */
    stuck: Omission[];
    /** The mount points that were not entered. */
    mounts: string[];
}
export declare class Cleaner {
    private readonly selection;
    private readonly isProtected;
    /** The entry's paths. Each says whether it is a folder that was there before, and so may hold other names. */
    private readonly held;
    private readonly heldByFoldedPath;
    private readonly mountPoints;
    private readonly cleaning;
    /** `places` have been surveyed. Without any, all that is selected goes. */
    constructor(selection: Selection, places: readonly Place[], isProtected?: IsProtected);
    /** The first thing in a folder that keeps it from being emptied. */
    firstSparedIn(place: Place): string | undefined;
    /** For a folder that stands where the entry has a file or a link. */
    empty(place: Place): void;
    removeTheRest(): Cleaning;
    private searchPlace;
    private search;
    private examine;
    /** Where the file system ignores case, a listing may spell one of the entry's own names in another way. */
    private otherSpellingOf;
    private remove;
}
