/** git's index notes the stats that each file had when git last saw it. While they hold, so does its object id. */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import type { Environment } from '../../base/context.ts';
import { codeOf } from '../../base/errors.ts';
import { fsPath, onWindows } from '../../base/raw-names.ts';
import { readSmallFile } from '../../paths/small-file.ts';
import { statIfExists } from '../../paths/stat.ts';
import { GitFiles, maxGitIndexBytes } from './files.ts';
import { readIndexEntries } from './index-file.ts';
import { runGit } from './run-git.ts';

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

/** Where each value lies in an entry of the index. */
const field = { changed: 0, modified: 8, inode: 20, size: 36, id: 40 } as const;

/** The position of a tracked name whose stats are not known. */
const noEntry = -1;

/** git writes no such name, but an index may have come from a cache entry. */
const leavesWorkTree = onWindows ? /^[. ]*$|^\.git$|[\\:]/i : /^\.{0,2}$|^\.git$/;

const refreshTimeout = 60_000;

export class GitStatCache {
  readonly root: string;
  private readonly path: string;
  private readonly attributesPath: string;
  private readonly algorithm: 'sha1' | 'sha256';
  private readonly idBytes: number;
  private readonly stats: fs.BigIntStats | undefined;
  private readonly index: Buffer;
  private readonly view: DataView;
  private readonly writtenAt: Time;
  /** The index as a latin1 string. Cutting ids out of it is several times quicker than decoding each. */
  private readonly text: string;
  private readonly folders = new Map<string, TrackedFolder>();
  private last: { prefix: string; folder: TrackedFolder } | undefined;
  private isUpdated = false;
  /** Set if a file has new times that its entry could not be given. */
  private isBehind = false;
  private hasFilter = true;

  /** `root` is the top of a work tree. Throws if its index cannot be understood. */
  constructor(root: string) {
    const git = new GitFiles(root);
    this.root = root;
    this.path = git.indexPath;
    this.attributesPath = git.attributesPath;
    this.idBytes = git.idBytes();
    this.algorithm = this.idBytes === 32 ? 'sha256' : 'sha1';
    this.stats = statIfExists(this.path, true);
    const written = this.stats?.mtimeNs ?? 0n;
    this.writtenAt = { seconds: Number(written / 1_000_000_000n), nanos: Number(written % 1_000_000_000n) };
    // A split index keeps its entries in two files, and then only the names are taken from them.
    const whole = this.stats && git.sharedIndexes().length > 0 ? undefined : readSmallFile(this.path, maxGitIndexBytes);
    this.index = whole ?? Buffer.alloc(0);
    this.view = new DataView(this.index.buffer, this.index.byteOffset, this.index.length);
    this.text = this.index.toString('latin1');
    if (whole && readIndexEntries(whole, this.idBytes, (name, position) => this.add(name, position), this.text)) return;

    const tracked = git.tracked();
    if (!tracked) throw new Error(`git's index in ${root} cannot be read`);
    for (const name of new Set([...tracked.files, ...tracked.submodules])) this.add(name, noEntry);
  }

  /** The folders that hold anything tracked, relative to the root. */
  trackedFolders(): Iterable<string> {
    return this.folders.keys();
  }

  /** `name` is relative to the root. */
  folder(name: string): TrackedFolder | undefined {
    return this.folders.get(name);
  }

  /** The first `length` bytes of the object id as a latin1 string, if the file has not been touched since git saw it. */
  idIfUnchanged(
    position: number,
    { seconds, nanos, changed, inode, size }: FileStats,
    length: number,
  ): string | undefined {
    if (position === noEntry || this.hasFilter) return undefined;
    const number = (offset: number): number => this.view.getUint32(position + offset);
    const isSameFile = number(field.inode) === inode % 2 ** 32 && number(field.size) === size % 2 ** 32;
    const isSameTime = number(field.modified) === seconds && number(field.modified + 4) === nanos;
    const isUntouched = number(field.changed) * 1e6 + Math.floor(number(field.changed + 4) / 1000) === changed;
    // A second write in the same tick of the clock would not show, unless that tick was over when the index was written.
    const { writtenAt } = this;
    const id = position + field.id;
    const isSettled = seconds < writtenAt.seconds || (seconds === writtenAt.seconds && nanos < writtenAt.nanos);
    return isSameFile && isSameTime && isUntouched && isSettled ? this.text.slice(id, id + length) : undefined;
  }

  /** A hash that has been fed what git puts before the content of a file of this size. */
  beginId(size: number): ReturnType<typeof createHash> {
    return createHash(this.algorithm).update(`blob ${size}\0`);
  }

  /** Notes a file's new times, if its content still has the id that starts with `id`. */
  updateTimes(position: number, id: string, modified: Time, changed: Time): void {
    if (!this.hasId(position, id)) {
      this.isBehind = true;
      return;
    }
    const write = (offset: number, { seconds, nanos }: Time): void => {
      this.view.setUint32(position + offset, seconds);
      this.view.setUint32(position + offset + 4, nanos);
    };
    write(field.modified, modified);
    // On Windows, git takes the time of a file's creation for its ctime.
    if (!onWindows) write(field.changed, changed);
    this.isUpdated = true;
  }

  /** Brings the index on disk up to date. Without that, `git diff-index` would call every file modified. */
  async write(env: Environment): Promise<void> {
    this.writeOwnUpdates();
    // git reads only the files whose entries are still behind, and knows their filters.
    if (this.isBehind)
      await runGit(['update-index', '-q', '--refresh'], { cwd: this.root, env, timeout: refreshTimeout });
  }

  /** Whether the entry has the id that starts with `id`. */
  hasId(position: number, id: string): boolean {
    const start = position + field.id;
    return position !== noEntry && id !== '' && this.text.slice(start, start + id.length) === id;
  }

  /**
   * A filter may make other text of the same object each time, so beside one no id is trusted. That of Git LFS does not.
   * Call this before `idIfUnchanged`.
   */
  async lookForFilters(env: Environment): Promise<void> {
    const query = ['config', '--name-only', '--get-regexp', '^filter\\..*\\.(smudge|process)$'];
    const { code, stdout } = await runGit(query, { cwd: this.root, env, timeout: refreshTimeout });
    const isDefined = code === 0 && stdout.split('\n').some((name) => !name.startsWith('filter.lfs.'));
    // The checkout may have been made with another configuration, or by a git that is not here.
    this.hasFilter = isDefined || this.attributesNameFilter();
  }

  private attributesNameFilter(): boolean {
    const folders = [...this.folders].filter(([, { names }]) => names.includes('.gitattributes'));
    const files = [...folders.map(([folder]) => join(this.root, folder, '.gitattributes')), this.attributesPath];
    return files.some((file) => /\sfilter=(?!lfs\b)/.test(readSmallFile(file, maxGitIndexBytes)?.toString() ?? ''));
  }

  /** Uses git's own lock. An index that is locked, read-only or no longer the one that was read stays as it is. */
  private writeOwnUpdates(): void {
    const { index, stats, path } = this;
    if (!this.isUpdated || !stats) return;
    const checksum = index.subarray(-this.idBytes);
    const isChecksumSkipped = checksum.every((byte) => byte === 0);
    if (!isChecksumSkipped) createHash(this.algorithm).update(index.subarray(0, -this.idBytes)).digest().copy(checksum);

    const lock = fsPath(`${path}.lock`);
    let holdsLock = false;
    try {
      fs.closeSync(fs.openSync(lock, 'wx'));
      holdsLock = true;
      if (statIfExists(path, true)?.ctimeNs !== stats.ctimeNs) return;
      fs.writeFileSync(lock, index);
      fs.chmodSync(lock, Number(stats.mode) & 0o777);
      // The old time, rounded down, keeps git suspicious of the files that it was suspicious of.
      fs.utimesSync(lock, stats.atime, (Number(stats.mtimeMs) - 1) / 1000);
      if (!onWindows) fs.chownSync(lock, Number(stats.uid), Number(stats.gid));
      fs.renameSync(lock, fsPath(path));
      holdsLock = false;
    } catch (error) {
      if (codeOf(error) === undefined) throw error;
    } finally {
      if (holdsLock) fs.rmSync(lock, { force: true });
    }
  }

  private add(name: string, position: number): void {
    const prefix = name.slice(0, name.lastIndexOf('/') + 1);
    // The index is sorted, so most names share their folder with the one before.
    if (this.last?.prefix !== prefix) this.last = { prefix, folder: this.folderToFill(prefix.slice(0, -1)) };
    const { names, positions } = this.last.folder;
    const base = name.slice(prefix.length);
    // A file with a merge conflict has several entries.
    if (names.at(-1) === base || leavesWorkTree.test(base)) return;
    names.push(base);
    positions.push(position);
  }

  private folderToFill(name: string): TrackedFolder {
    const known = this.folders.get(name);
    if (known) return known;
    const folder: TrackedFolder = { names: [], positions: [] };
    this.folders.set(name, folder);
    if (name !== '') this.add(name, noEntry);
    return folder;
  }
}
