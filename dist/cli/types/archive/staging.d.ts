import type { Selection } from '../paths/selection.ts';
import { type Time } from './time.ts';
/** Runs something whose failure does no harm, such as setting the time of a folder that someone else owns. */
export declare function attempt(action: () => void): boolean;
/** Removes a tree without following links, even where its folders are read-only. */
export declare function removeTree(path: string): void;
/** Removes what killed restores of these paths left behind. */
export declare function clearAbandoned(selection: Selection): void;
/** A private folder inside an existing one, the host, so that a rename is enough to put what it holds in place. */
export declare class Staging {
    readonly path: string;
    private readonly name;
    private readonly host;
    private readonly hostBefore;
    private readonly lentMode;
    private readonly keptBits;
    private readonly cutsTimes;
    private count;
    constructor(host: string);
    newName(): string;
    takesForOne(name: string, other: string): boolean;
    needsChmod(mode: number): boolean;
    timeToSet(time: Time): number;
    /** The file system's own clock, in microseconds: the least ctime that a later write can leave. */
    clock(): number;
    /** Some file systems report no size at all; then nothing is known. */
    freeBytes(): number;
    /** With `untouched`, the host also gets its time back. */
    remove(untouched: boolean): void;
}
