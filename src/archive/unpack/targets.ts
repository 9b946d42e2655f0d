/** Turns an entry's names into paths on this machine, and refuses any that this job's own patterns do not cover. */
import { resolve } from 'node:path';
import { onWindows } from '../../base/raw-names.ts';
import { stagingPrefix } from '../../paths/leftovers.ts';
import { childPath, splitAbsolute } from '../../paths/patterns.ts';
import { ancestorMatch, type PathMatch, type Selection } from '../../paths/selection.ts';
import { foldName } from '../../paths/spelling.ts';
import { BadEntry } from '../format/errors.ts';
import { FoldersByName, type Item, pathOf } from '../format/item.ts';
import type { ScannedItem } from '../pack/scan.ts';
import type { FileStamp } from '../snapshot/file-stamp.ts';
import type { StagingArea } from './staging.ts';

/** A path that a restore touches. Without an item, it is a folder on the way to one. */
export class Target {
  readonly base: string;
  readonly parent: Target | undefined;
  readonly match: PathMatch;
  readonly isFolder: boolean;
  item: Item | undefined;
  /** For a hard link, the target of its file. */
  linkedFile: Target | undefined;
  /** What was at the path before the restore. */
  existing: ScannedItem | undefined;
  /** Set if the snapshot shows that the path is already right, so that it needed no stat. */
  knownStamp: FileStamp | undefined;
  /** Whether what is at the path can stay. */
  kept = false;
  /** The folder in which it is built, unless it is kept. */
  stagingFolder: StagingFolder | undefined;
  private readonly folderPath: string | undefined;

  constructor(parent: Target | undefined, base: string, match: PathMatch, isFolder: boolean) {
    this.parent = parent;
    this.base = base;
    this.match = match;
    this.isFolder = isFolder;
    this.folderPath = isFolder ? this.path : undefined;
  }

  /** A file's paths are built on demand. Storing them would take a third of a large restore's memory. */
  get path(): string {
    return this.folderPath ?? (this.parent ? childPath(this.parent.path, this.base) : '');
  }

  get stagedPath(): string {
    return childPath(this.stagingFolder?.path ?? '', this.base);
  }
}

export type StagedTarget = Target & { stagingFolder: StagingFolder };

/** A folder inside a staging area. It is made on disk only when it is needed. */
export interface StagingFolder {
  path: string;
  area: StagingArea;
  mode: number;
  parent: StagingFolder | undefined;
  made: boolean;
}

/** On Windows these names mean a stream or a device, or lose their last character. */
const specialOnWindows = /[\\:*?"<>|]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** Beyond this depth no file system call could name the path anyway. */
const maxDepth = 2048;

/**
 * A folder on the way to an item takes no room in the index, so a few deep names could stand for millions of them.
 * Their paths may add up to this many characters.
 */
function impliedPathLimit(items: readonly Item[]): number {
  return items.reduce((limit, { name }) => limit + 32 * name.length, 16_000_000);
}

const invalidName = 'which is not a name that can be restored';

function refuse(name: string, why: string): never {
  throw new BadEntry(`it holds ${JSON.stringify(name.slice(0, 200))}, ${why}`);
}

function checkPart(part: string, name: string): void {
  const bad = part === '' || part === '.' || part === '..' || part.startsWith(stagingPrefix);
  if (bad || (onWindows && specialOnWindows.test(part))) refuse(name, invalidName);
}

function absolutePath(name: string, { anchors }: Selection): string {
  const [first = '', ...rest] = name.split('/');
  if (name === '') refuse(name, invalidName);
  let start = first === '~' ? anchors.home : anchors.workspace;
  let parts = first === '~' || first === '.' ? rest : [first, ...rest];
  if (first === '') {
    // A Windows name starts with a drive, as in /C:/cache, or with a share, as in //server/share/cache.
    const rootShape = onWindows ? /^\/(?:[a-z]:|\/[^/?]+\/[^/]+)(?:\/|$)/i : /^\//;
    const root = rootShape.exec(name)?.[0] ?? refuse(name, invalidName);
    start = onWindows ? pathOf(root.replace(/\/?$/, '/'), anchors) : root;
    parts = name === root ? [] : name.slice(root.length).split('/');
  }
  const firstName = parts.findIndex((part) => part !== '..');
  for (const part of firstName < 0 ? [] : parts.slice(firstName)) checkPart(part, name);
  if (parts.length > maxDepth) refuse(name, 'which is nested too deeply');
  return resolve(start, ...parts);
}

/** A folder's targets by name. A save writes names in order, and as long as they come so, none needs to be hashed. */
class Children {
  private readonly bases: string[] = [];
  private readonly targets: Target[] = [];
  private byBase: Map<string, Target> | undefined;

  get(base: string): Target | undefined {
    if (!this.byBase) {
      const last = this.bases.at(-1);
      if (last === undefined || base > last) return undefined;
      this.byBase = new Map(this.bases.map((earlier, at) => [earlier, this.targets[at] as Target]));
    }
    return this.byBase.get(base);
  }

  /** Only for a name that `get` did not find. */
  add(base: string, target: Target): Target {
    if (this.byBase) this.byBase.set(base, target);
    else {
      this.bases.push(base);
      this.targets.push(target);
    }
    return target;
  }
}

/** Returns every target, each after its parent. The first is the empty path, the parent of the roots. */
export function resolveTargets(items: readonly Item[], selection: Selection): Target[] {
  const targets: Target[] = [];
  const children = new Map<Target, Children>();
  const add = (parent: Target | undefined, base: string, match: PathMatch, isFolder: boolean): Target => {
    const target = new Target(parent, base, match, isFolder);
    if (isFolder) children.set(target, new Children());
    targets.push(target);
    return target;
  };
  const top = add(undefined, '', selection.start, true);
  const addChild = (parent: Target, base: string, isFolder: boolean): Target => {
    const match = selection.child(parent.match, base, isFolder);
    if (match.linkTarget === undefined) return add(parent, base, match, isFolder);
    // A named link stays as it is. What the entry has under its name goes to where the link leads.
    const parts = splitAbsolute(match.linkTarget);
    const folder = parts.slice(0, -1).reduce((above, part) => add(above, part, ancestorMatch, true), top);
    return add(folder, parts.at(-1) ?? '', match, isFolder);
  };
  const child = (parent: Target, base: string, isFolder: boolean, name: string): Target => {
    const siblings = children.get(parent) ?? refuse(name, 'which lies below a link or a file');
    return siblings.get(base) ?? siblings.add(base, addChild(parent, base, isFolder));
  };
  let charactersLeft = impliedPathLimit(items);
  const folders = new FoldersByName<Target>();
  const locate = (name: string, isFolder: boolean): Target => {
    const slash = name.lastIndexOf('/');
    const parent = slash > 0 ? folders.above(name, slash) : undefined;
    if (parent) {
      const base = name.slice(slash + 1);
      checkPart(base, name);
      return child(parent, base, isFolder, name);
    }
    const parts = splitAbsolute(absolutePath(name, selection));
    return parts.reduce((target, part, at) => {
      const implied = at < parts.length - 1;
      if (implied && !children.get(target)?.get(part)) charactersLeft -= target.path.length;
      if (charactersLeft < 0) refuse(name, 'one of too many names that are nested too deeply');
      return child(target, part, isFolder || implied, name);
    }, top);
  };

  const links: Target[] = [];
  for (const item of items) {
    const isFolder = item.kind === 'directory';
    const target = locate(item.name, isFolder);
    if (!target.match.selected) refuse(item.name, "which this job's `path` does not cover");
    if (target.item) refuse(item.name, 'twice');
    if (!isFolder && (target.isFolder || target.match.anchorOrAbove)) refuse(item.name, 'which has to be a folder');
    if (item.kind === 'symlink' && item.link === '') refuse(item.name, 'a link to nothing');
    if (item.kind === 'symlink' && target.match.linkTarget) refuse(item.name, 'as a link, without what that leads to');
    target.item = item;
    if (isFolder) folders.set(item.name, target);
    else if (item.kind === 'hardlink') links.push(target);
  }
  for (const target of links) {
    const { name, link } = target.item as Item;
    target.linkedFile = locate(link, false);
    if (target.linkedFile.item?.kind !== 'file') refuse(name, 'a hard link to something that is not one of its files');
  }
  return targets;
}

type Named = Pick<Target, 'base'> & { parent: unknown };

/** Yields the pairs of names in one folder that differ only in case or in Unicode normalization. */
export function* lookAlikes<T extends Named>(targets: readonly T[]): Generator<[T, T]> {
  // Of any such pair at least one name changes when it is folded, and most folders have no such name.
  const folders = new Map<unknown, Map<string, T[]>>();
  for (const { base, parent } of targets) if (foldName(base) !== base) folders.set(parent, new Map());
  for (const target of targets) {
    const names = folders.get(target.parent);
    if (!names) continue;
    const folded = foldName(target.base);
    const earlier = names.get(folded) ?? [];
    for (const other of earlier) yield [other, target];
    // Only the last few spellings are kept. They are enough to find a collision, and an entry could hold millions.
    names.set(folded, [...earlier.slice(-3), target]);
  }
}
