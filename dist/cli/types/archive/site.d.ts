import type { Item } from './item.ts';
import type { Place } from './layout.ts';
import { Staging } from './staging.ts';
import { type Survey } from './survey.ts';
/** A file that has to be written. */
export interface Wanted {
    item: Item;
    path: string;
    staging: Staging;
}
export declare class Site {
    readonly files: Wanted[];
    private readonly places;
    private readonly stagings;
    private readonly moves;
    private readonly folders;
    private readonly links;
    private committed;
    constructor(places: readonly Place[]);
    /** Gives every item that cannot stay a place in a staging folder, and checks that there is room. */
    allot({ mounts }: Survey): void;
    makeFolders(signal: AbortSignal): Promise<void>;
    /** Links come after every file, so that nothing can be written through one. */
    makeLinks(): void;
    setAttributes(path: string, item: Item, chmod?: boolean): void;
    /** Returns the file system's time, in microseconds, after the last file was touched. */
    commit({ mounts }: Survey): number | undefined;
    clear(): void;
    private get anyStaging();
    /** In the nearest folder that the user named, as the next restore looks there for leftovers, or at a mount point. */
    private stagingFor;
}
