import type { Item } from './item.ts';
import type { Place, Shelf } from './layout.ts';
import { type Survey } from './survey.ts';
/** A file that has to be written. */
export type Wanted = Place & {
    item: Item;
    shelf: Shelf;
};
export interface Committed {
    /** The file system's time, in microseconds, when the files were complete and still out of anyone else's reach. */
    clock: number;
    /** Whether the folders that were made hold nothing but the entry's items. */
    whole: boolean;
}
export declare class Site {
    readonly files: Wanted[];
    /** The symbolic and hard links that have to be made. */
    readonly links: Place[];
    private readonly places;
    private readonly stagings;
    private readonly moves;
    private readonly shelves;
    private committed;
    /** The folders that stay and whose time or mode has to be set at the end. */
    private readonly touched;
    constructor(places: readonly Place[]);
    /** Gives every item that cannot stay a place in a staging folder, and checks that there is room. */
    allot(survey: Survey): void;
    /** Follows `allot`. If nothing is to be written, nothing can collide. */
    refuseCollisions(): void;
    /** Those that no file needed. */
    makeOtherFolders(): void;
    /** Links come after every file, so that nothing can be written through one. */
    makeLinks(): void;
    setAttributes(path: string, item: Item, chmod?: boolean): void;
    commit(survey: Survey): Committed;
    /**
     * Last and deepest first: adding or removing a name changes a folder's time, and a read-only folder takes none.
     * With `all`, no folder is taken to be as the survey saw it.
     */
    finishFolders(all: boolean): void;
    clear(): void;
    private get anyStaging();
    /**
     * In the nearest folder that the user named, as the next restore looks there for leftovers. It lies further down
     * where that folder cannot be written, and never above a mount point or a folder that gives new files another group.
     */
    private stagingFor;
}
/** Folders are made as the first file of each comes up, so that threads need not wait for them all. */
export declare function makeShelf(shelf: Shelf | undefined): void;
