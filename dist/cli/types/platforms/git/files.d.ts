import { type TrackedNames } from './index-file.ts';
export declare const maxGitIndexBytes: number;
/** The root of the work tree that holds `directory`. */
export declare function workTreeAround(directory: string): string | undefined;
export declare class GitFiles {
    readonly indexPath: string;
    readonly attributesPath: string;
    private readonly folder;
    /** A linked work tree has its own HEAD and index, and shares the rest. */
    private readonly common;
    constructor(root: string);
    branch(): string | undefined;
    commit(): string | undefined;
    defaultBranch(): string | undefined;
    /** The address of the remote `origin`. */
    origin(): string | undefined;
    /** The tracked files and submodules, relative to the root. Nothing if the index cannot be understood. */
    tracked(): TrackedNames | undefined;
    /** As `tracked`, for an index of this repository that was read from elsewhere. */
    trackedIn(index: Buffer | undefined): TrackedNames | undefined;
    /** The length of an object id. */
    idBytes(): number;
    /** A split index keeps most of its names in a second file. */
    sharedIndexes(): string[];
}
