import type { Context } from '../base/context.ts';
import type { TrimmerName } from '../options/tables/cache-settings.ts';
/** A command that prints a path or a version, and changes nothing. */
export interface ToolQuery {
    command: string[];
    /** Its first group captures the answer. Without it, the answer is the last line. */
    pick?: RegExp;
}
/** Resolves to undefined if the tool is missing, fails or is too slow. */
export type QueryTool = (query: ToolQuery, folder: string) => Promise<string | undefined>;
/** What is needed to find something out about one project. */
export interface Lookup {
    /** The absolute path of the project's folder. */
    project: string;
    context: Context;
    query: QueryTool;
}
/** Finds out about something that is installed, such as a compiler's path and version. */
export type FindFacts = (lookup: Lookup) => Promise<(string | undefined)[]>;
/** Something that two machines must share for one to use the other's entry. */
export interface Requirement {
    /** The explanation of a miss says this, and then "differs". */
    subject: string;
    facts: FindFacts[];
}
/** A value in one of the project's files. The first group of `pick` captures it. */
export interface FileSetting {
    files: string[];
    pick: RegExp;
}
/**
 * Where a tool keeps a cache. The first of these to give a path wins: `find`, `query`, the first of `variables`, `legacy`,
 * the other `variables`, `setting`, `defaultForRoot`, `default`. A path that starts with `./` is in the project's folder.
 */
export interface CacheFolder {
    /** For a tool with rules of its own. It gives every folder that the tool may use. */
    find?(lookup: Lookup): Promise<string[]>;
    query?: ToolQuery;
    /** Paths that start with a variable. A prefix limits one to some systems: `linux:$XDG_CACHE_HOME/pip`. */
    variables?: string[];
    /** An older location, which the tool goes on using if it exists. */
    legacy?: string;
    setting?: FileSetting;
    /** Applies to root on Linux, except under fakeroot. */
    defaultForRoot?: string;
    /** `$LOCALAPPDATA` always has a value here. Other systems count as Linux. */
    default: string | {
        linux: string;
        darwin: string;
        win32: string;
    };
    /** Is appended to the path that was found. */
    subfolder?: string;
    /** Globs for the parts to cache, where the rest holds secrets or is of no use. Absent means everything. */
    include?: string[];
    exclude?: string[];
    /** Some projects commit the folder to git, and then it is not cached. */
    unlessCommitted?: boolean;
}
/** One cache of a preset. For example, `go` has one for its modules and one for its build outputs. */
export interface PresetCache {
    name: string;
    /**
     * - `downloads`: packages. An entry for another lock file still helps, so the key has fallbacks.
     * - `environment`: installed packages. They fit only one lock file and interpreter, so there is no fallback.
     * - `builds`: outputs, which the tool checks itself. They change with the source, so the key is saved again.
     */
    kind: 'downloads' | 'environment' | 'builds';
    /** Narrows the fallbacks of `builds`: to entries of the same matrix leg, or to none. */
    fallback?: 'same-leg' | 'none';
    folders: CacheFolder[];
    /** Names that are left out at the top of each folder, even of one that the user gave as `path`. */
    alwaysExclude?: string[];
    /** Set for downloads that hold code compiled on this machine, or that differ between the legs of a matrix. */
    native?: boolean;
    /** The files hold the checkout's absolute path, and do not work under another. */
    embedsPath?: boolean;
    /** What else the files hold or depend on. Each goes into the key and every fallback, as a digest. */
    requires?: Requirement[];
    /** The tool compares the times of files, so `sources` is all tracked files unless the user says otherwise. */
    goesByTimes?: boolean;
    /** Tells what is no longer needed. Set it only once a proof shows that the next build passes without that. */
    trimmer?: TrimmerName;
    /** The folders are CMake's, of which every save keeps only one generator's notes. */
    isCmakeBuild?: boolean;
    /** The cache is only for a project that has this file beside its lock file. */
    needsFile?: string;
    /** Many projects of this tool have no packages to download, so an empty cache is not worth a warning. */
    mayBeUnused?: boolean;
    /** Each project has a cache of its own. */
    perProject?: boolean;
    /** Files of the project, besides its lock files, that go into the key if they exist. */
    alsoHash?: string[];
    /** The same, but these are also looked for at the top of the workspace, wherever the project is. */
    alsoHashAtTop?: string[];
    /** Variables whose values go into the key, as a digest. */
    alsoKeyOn?: string[];
    /** What the files are tied to, with commands that print its version. The first answer goes into the key. */
    interpreter?: {
        name: string;
        queries: ToolQuery[];
    };
    /** Where the project pins the tool's version, which goes into the key. */
    pinnedVersion?: FileSetting;
    /** These find the tool's versions in the lock files. If they find any, the key holds those in place of the checksum. */
    lockedVersion?: RegExp[];
    /** For a tool with two generations, such as Yarn: whether this cache is the one for a lock file with this text. */
    appliesTo?(lockFile: string): boolean;
}
export declare const command: (line: string, pick?: RegExp) => ToolQuery;
export declare const inUserCache: (linux: string, darwin: string, win32: string) => CacheFolder['default'];
