/** Reads a clone's `.git` folder directly, for when git is missing or distrusts the clone's owner. */
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { readSmallFile } from '../../paths/small-file.ts';
import { namesInIndex, type TrackedNames } from './index-file.ts';

const maxTextBytes = 64 * 1024 * 1024;
export const maxGitIndexBytes: number = 256 * 1024 * 1024;

/** The root of the work tree that holds `directory`. */
export function workTreeAround(directory: string): string | undefined {
  if (existsSync(join(directory, '.git'))) return directory;
  const parent = dirname(directory);
  return parent === directory ? undefined : workTreeAround(parent);
}

function textOf(...parts: string[]): string {
  return readSmallFile(join(...parts), maxTextBytes)?.toString() ?? '';
}

export class GitFiles {
  readonly indexPath: string;
  readonly attributesPath: string;
  private readonly folder: string;
  /** A linked work tree has its own HEAD and index, and shares the rest. */
  private readonly common: string;

  constructor(root: string) {
    const pointer = /^gitdir: (.+)/.exec(textOf(root, '.git'))?.[1];
    this.folder = resolve(root, pointer?.trim() ?? '.git');
    this.common = resolve(this.folder, textOf(this.folder, 'commondir').trim());
    this.indexPath = join(this.folder, 'index');
    this.attributesPath = join(this.common, 'info/attributes');
  }

  branch(): string | undefined {
    return /^ref: refs\/heads\/(\S+)/.exec(textOf(this.folder, 'HEAD'))?.[1];
  }

  commit(): string | undefined {
    const branch = this.branch();
    const loose = branch === undefined ? textOf(this.folder, 'HEAD') : textOf(this.common, 'refs/heads', branch);
    const packed = (): string | undefined =>
      textOf(this.common, 'packed-refs')
        .split('\n')
        .find((line) => line.endsWith(` refs/heads/${branch}`));
    return /^[0-9a-f]{40,64}/.exec(loose || packed() || '')?.[0];
  }

  defaultBranch(): string | undefined {
    return /^ref: refs\/remotes\/origin\/(\S+)/.exec(textOf(this.common, 'refs/remotes/origin/HEAD'))?.[1];
  }

  /** The address of the remote `origin`. */
  origin(): string | undefined {
    const section = /^\s*\[remote "origin"\]([\s\S]*?)(?=^\s*\[|$(?![\s\S]))/m.exec(textOf(this.common, 'config'));
    return /^\s*url\s*=\s*"?([^"\r\n]+)/m.exec(section?.[1] ?? '')?.[1];
  }

  /** The tracked files and submodules, relative to the root. Nothing if the index cannot be understood. */
  tracked(): TrackedNames | undefined {
    if (!existsSync(this.indexPath)) return { files: [], submodules: [] };
    const all: TrackedNames = { files: [], submodules: [] };
    for (const name of ['index', ...this.sharedIndexes()]) {
      const names = this.trackedIn(readSmallFile(join(this.folder, name), maxGitIndexBytes));
      if (!names) return undefined;
      all.files = all.files.concat(names.files);
      all.submodules = all.submodules.concat(names.submodules);
    }
    return all;
  }

  /** As `tracked`, for an index of this repository that was read from elsewhere. */
  trackedIn(index: Buffer | undefined): TrackedNames | undefined {
    return index && namesInIndex(index, this.idBytes());
  }

  /** The length of an object id. */
  idBytes(): number {
    return /^\s*objectformat\s*=\s*sha256/im.test(textOf(this.common, 'config')) ? 32 : 20;
  }

  /** A split index keeps most of its names in a second file. */
  sharedIndexes(): string[] {
    return readdirSync(this.folder).filter((name) => name.startsWith('sharedindex.'));
  }
}
