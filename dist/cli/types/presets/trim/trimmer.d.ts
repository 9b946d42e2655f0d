/** What every trimmer is given, and how it tells whether a file was used. */
import fs from 'node:fs';
export interface TrimInput {
    /** The folders that the cache's patterns start from. */
    roots: string[];
    /** The absolute paths of the project's lock files. */
    lockFiles: string[];
    /** When this job's restore ended, in milliseconds since the epoch. */
    restoredAt: number;
}
/** The files and folders of something that can be left out by itself, such as one version of a package. */
export type Unit = string[];
/** Empty for a folder that is missing. */
export declare function namesIn(folder: string): string[];
export declare function pathsIn(folder: string): string[];
export declare function statsOf(path: string): fs.Stats | undefined;
/** Whether the job is known to have written or read the file. Where access times are not kept, a read does not show. */
export declare function wasUsed(path: string, restoredAt: number): boolean;
/** Like `wasUsed`, but also true of a file that was read shortly before the job, on a machine that is kept. */
export declare function mayHaveBeenUsed(path: string, restoredAt: number): boolean;
/** Those of `paths` that the job has certainly neither read nor written. Call it before reading any of them. */
export declare function unreadAmong(paths: readonly string[], restoredAt: number): Set<string>;
