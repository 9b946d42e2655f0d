/** The reports of restore, save, list, delete and verify, as plain data. */
import type { Explanation } from './explanation.ts';
import type { PrunedOnSave } from './prune.ts';
/** One `{{ … }}` of a key. Entries record these, so nothing in here may hold a variable's value. */
export interface KeyPart {
    /** The expression in pitlane's own spelling, such as `checksum "package-lock.json"`. */
    expression: string;
    /** Absent for a variable. */
    value?: string;
    /** The files behind a checksum, relative to the workspace and with a short digest each: the first hundred. */
    files?: {
        name: string;
        digest: string;
    }[];
    fileCount?: number;
}
/** Something at a declared path that an entry does not hold. */
export interface Omission {
    path: string;
    /** A few words: "a socket", "permission denied". */
    reason: string;
}
export interface Figures {
    /** Files and links in the tree. */
    files: number;
    /** Their size on disk. */
    bytes: number;
    /** What moved to or from the store. */
    bytesTransferred: number;
}
/** Which code ran the loops over files. Neither field is set if the action's toolkit engine moved the bytes. */
export interface KernelUse {
    /** `native` is the compiled kernel. */
    kernel?: 'native' | 'typescript';
    /** With `typescript`: why the compiled kernel did not run, as a clause. */
    kernelReason?: string;
}
export interface InScope {
    /** The scope that the entry came from or went to, in words: "branch main", "pull request 12". */
    scope?: string;
    /** The branch's name, if that scope is a whole branch. */
    branch?: string;
}
interface CacheOutcome extends Figures, KernelUse, InScope {
    name: string;
    key: string;
    keyParts: KeyPart[];
    /** With `$NAME` for a variable. */
    paths: string[];
    /** The file that defines the cache, such as `.pitlane.yml`, as a path from where the step runs. */
    configFile?: string;
    /** Where entries live, without credentials. */
    store: string;
    /** Set by the action, on the `github` store: the engine that gave this outcome. */
    engine?: 'native' | 'toolkit';
    /** Why it ended this way, as a whole sentence. */
    reason: string;
    /** Whole sentences. A front shows each as a warning. */
    warnings: string[];
    /** In milliseconds. */
    times: {
        total: number;
        lookup: number;
        transfer: number;
    };
    /** The entry that this one rests on, if it is a delta or an alias. */
    base?: {
        key: string;
        scope: string;
    };
    /** Set when the user asked for this outcome to fail the step: `miss` by `fail-on-cache-miss`, `error` by `strict`. */
    failure?: 'miss' | 'error';
}
export type RestoreStatus = 'hit' | 'fallback' | 'miss' | 'error' | 'skipped';
export type SaveStatus = 'saved' | 'unchanged' | 'skipped' | 'error';
export interface RestoreOutcome extends CacheOutcome {
    status: RestoreStatus;
    restoreKeys: string[];
    /** Set for a hit or a fallback. */
    matchedKey?: string;
    /** For a hit or a fallback that was only looked up: the option that kept it from being downloaded. */
    notDownloaded?: 'lookup-only' | 'warm';
    /** For a hit or a fallback: how many files had to be written. The others were right already. */
    filesWritten?: number;
    /** With `clean`: how many files, links and folders were deleted. */
    filesRemoved?: number;
    /** Without `clean`: how many files remain from the entry that this machine held before, and are not in this one. */
    filesLeftOver?: number;
    /** How many of the entry's files were skipped so that a checkout stays as it is. */
    filesSpared?: number;
    /** With `sources`, after a hit or a fallback: how many there are, and how many have their recorded time again. */
    sources?: {
        files: number;
        kept: number /** Why no more did, as a clause. */;
        reason?: string;
    };
    /** Set for a miss or a fallback, unless the store was too slow to tell why. */
    explanation?: Explanation | undefined;
}
export interface SaveOutcome extends CacheOutcome, Partial<PrunedOnSave> {
    status: SaveStatus;
    /** Set if it was saved. */
    entryKind?: 'full' | 'delta' | 'alias';
    /** For a delta: how many files are new or changed, how many items are gone, and how many have only a new time or mode. */
    changes?: {
        changed: number;
        removed: number;
        retimed: number;
    };
    /** Why the new entry will never be an exact hit, if that is so. */
    onlyFallback?: 'failed-job' | 'incomplete';
    /** The first twenty omissions. `omittedCount` counts them all. */
    omitted: Omission[];
    omittedCount: number;
    /** With `sources`: how many there are, and how many the entry records. The job has touched the others. */
    sources?: {
        files: number;
        recorded: number;
    };
    /** How many packages or build outputs `trim` left out. */
    trimmed?: number;
    /** The further keys that lead to the same content. */
    aliases?: string[];
}
export type AnyOutcome = RestoreOutcome | SaveOutcome;
export interface RestoreReport {
    caches: RestoreOutcome[];
}
export interface SaveReport {
    caches: SaveOutcome[];
}
/** A stored entry, as far as a listing tells. */
export interface ListedEntry {
    key: string;
    scope: string;
    /** Whether it is only a fallback: the job that saved it had failed, or could not read every file. */
    failed: boolean;
    bytes: number;
    /** ISO 8601. */
    created: string;
    lastUsed: string;
    /** Unique to the save that made it. */
    generation: string;
    /** The digest of the format and the path patterns that it is filed under. */
    version: string;
    /** The generation of the entry that it rests on. */
    base?: string;
}
/** What `list` found or `delete` removed, newest first. */
export interface EntriesReport {
    store: string;
    entries: ListedEntry[];
    /** For `delete`: those of `entries` that were not asked for, and that cannot stay without the others. */
    dependents?: ListedEntry[];
}
export interface VerifyReport {
    store: string;
    /** `fault` says what is wrong with an entry, and `unchecked` why this release cannot tell. Each is a clause. */
    entries: (ListedEntry & {
        fault?: string;
        unchecked?: string;
    })[];
    /** Whether the entries with a fault were deleted. */
    deleted: boolean;
}
export {};
