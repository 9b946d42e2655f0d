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
export class Source {
  private readonly folder: SourceFolder;
  private readonly base: string;
  readonly kind: 'file' | 'symlink' | 'directory';
  readonly mode: number;
  readonly size: number;
  readonly inode: number;
  seconds: number;
  nanos: number;
  /** Its ctime, in microseconds. */
  changed: number;
  /** Empty if its content is not known. A folder's is that of the names in it. */
  digest = '';
  /** Where its entry lies in git's index. */
  gitPosition = -1;
  /** Set if an earlier step of this job has noted it. */
  sinceNoted: 'touched' | 'untouched' | undefined;
  /** What a restore has decided: the time that it gets, or that it is new. Without either, it keeps its own. */
  wanted: FileTime | 'new' | undefined;

  constructor(folder: SourceFolder, base: string, kind: Source['kind'], stats: PathStats) {
    this.folder = folder;
    this.base = base;
    this.kind = kind;
    this.mode = stats.mode & 0o777;
    this.size = kind === 'file' ? stats.size : 0;
    this.inode = stats.inode;
    this.seconds = stats.seconds;
    this.nanos = stats.nanos;
    this.changed = stats.changed;
  }

  get name(): string {
    return this.folder.namePrefix + this.base;
  }

  get path(): string {
    return this.folder.pathPrefix + this.base;
  }

  get git(): GitStatCache | undefined {
    return this.folder.git;
  }
}
