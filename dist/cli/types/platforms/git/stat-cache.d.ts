/** git's index notes the stats that each file had when git last saw it. While they hold, so does its object id. */
import { createHash } from 'node:crypto';
import type { Environment } from '../../base/context.ts';
/** `seconds` and `nanos` are the mtime, and `changed` is the ctime in microseconds. */
interface FileStats {
    seconds: number;
    nanos: number;
    changed: number;
    inode: number;
    size: number;
}
interface Time {
    seconds: number;
    nanos: number;
}
/** The tracked names in a folder, those of its subfolders included, and where the entry of each lies in the index. */
export interface TrackedFolder {
    names: string[];
    positions: number[];
}
export declare class GitStatCache {
    readonly root: string;
    private readonly path;
    private readonly attributesPath;
    private readonly algorithm;
    private readonly idBytes;
    private readonly stats;
    private readonly index;
    private readonly view;
    private readonly writtenAt;
    /** The index as a latin1 string. Cutting ids out of it is several times quicker than decoding each. */
    private readonly text;
    private readonly folders;
    private last;
    private isUpdated;
    /** Set if a file has new times that its entry could not be given. */
    private isBehind;
    private hasFilter;
    /** `root` is the top of a work tree. Throws if its index cannot be understood. */
    constructor(root: string);
    /** The folders that hold anything tracked, relative to the root. */
    trackedFolders(): Iterable<string>;
    /** `name` is relative to the root. */
    folder(name: string): TrackedFolder | undefined;
    /** The first `length` bytes of the object id as a latin1 string, if the file has not been touched since git saw it. */
    idIfUnchanged(position: number, { seconds, nanos, changed, inode, size }: FileStats, length: number): string | undefined;
    /** A hash that has been fed what git puts before the content of a file of this size. */
    beginId(size: number): ReturnType<typeof createHash>;
    /** Notes a file's new times, if its content still has the id that starts with `id`. */
    updateTimes(position: number, id: string, modified: Time, changed: Time): void;
    /** Brings the index on disk up to date. Without that, `git diff-index` would call every file modified. */
    write(env: Environment): Promise<void>;
    /** Whether the entry has the id that starts with `id`. */
    hasId(position: number, id: string): boolean;
    /**
     * A filter may make other text of the same object each time, so beside one no id is trusted. That of Git LFS does not.
     * Call this before `idIfUnchanged`.
     */
    lookForFilters(env: Environment): Promise<void>;
    private attributesNameFilter;
    /** Uses git's own lock. An index that is locked, read-only or no longer the one that was read stays as it is. */
    private writeOwnUpdates;
    private add;
    private folderToFill;
}
export {};
