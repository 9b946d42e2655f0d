import type { FileTime } from '../archive/format/time.ts';
import type { PathStats } from '../archive/pack/path-stats.ts';
import type { GitStatCache } from '../platforms/git/stat-cache.ts';
/** What the sources of one folder share. */
export interface SourceFolder {
    /** What their names in a record start with, and what their absolute paths do. */
    namePrefix: string;
    pathPrefix: string;
    /** The index of the clone that tracks them. */
    git: GitStatCache | undefined;
}
/** A file, a link or a folder on disk. A repository may have a million, so its name and path are not kept in it. */
export declare class Source {
    private readonly folder;
    private readonly base;
    readonly kind: 'file' | 'symlink' | 'directory';
    readonly mode: number;
    readonly size: number;
    readonly inode: number;
    seconds: number;
    nanos: number;
    /** Its ctime, in microseconds. */
    changed: number;
    /** Empty if its content is not known. A folder's is that of the names in it. */
    digest: string;
    /** Where its entry lies in git's index. */
    gitPosition: number;
    /** Set if an earlier step of this job has noted it. */
    sinceNoted: 'touched' | 'untouched' | undefined;
    /** What a restore has decided: the time that it gets, or that it is new. Without either, it keeps its own. */
    wanted: FileTime | 'new' | undefined;
    constructor(folder: SourceFolder, base: string, kind: Source['kind'], stats: PathStats);
    get name(): string;
    get path(): string;
    get git(): GitStatCache | undefined;
}
