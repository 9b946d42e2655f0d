import type { Selection } from '../../paths/selection.ts';
/** Removes a tree without following links, even where its folders are read-only. */
export declare function removeTree(path: string): void;
/** Removes what killed restores of these paths left behind. */
export declare function clearAbandoned(selection: Selection): void;
/** A private folder inside an existing one, its host. A restore builds its files here and renames them into place. */
export declare class StagingArea {
    readonly path: string;
    private readonly name;
    private readonly host;
    private readonly hostBefore;
    private readonly unlockedHost;
    private readonly creatableModeBits;
    readonly truncatesTimes: boolean;
    private count;
    constructor(host: string);
    newName(): string;
    treatsAsSameName(name: string, other: string): boolean;
    /** Whether the file system ignores case or Unicode normalization. Asking is quicker than comparing all names. */
    foldsNames(): boolean;
    needsChmod(mode: number): boolean;
    /** The file system's own clock, in microseconds: the least ctime that a later write can leave. */
    clock(): number;
    /** Some file systems report no size at all, and are then assumed to have room. */
    freeBytes(): number;
    remove(restoreHostTime: boolean): void;
}
