/** Turns an entry's names into places on this machine, refusing all that this job's own patterns do not cover. */
import { resolve } from 'node:path';
import { onWindows } from '../../base/raw-names.ts';
import { childPath, splitAbsolute } from '../../paths/patterns.ts';
import { ancestorMatch, type PathMatch, type Selection } from '../../paths/selection.ts';
import { foldName } from '../../paths/spelling.ts';
import { stagingPrefix } from '../../paths/walk.ts';
import { BadEntry } from '../format/errors.ts';
import { type Item, pathOf } from '../format/item.ts';
import type { SourceItem } from '../pack/scan.ts';
import type { FileStamp } from '../snapshot/file-stamp.ts';
import type { StagingArea } from './staging.ts';

/** A path that a restore touches. Without an item, it is a folder on the way to one. */
export class Target {
  readonly base: string;
  readonly parent: Target | undefined;
  readonly match: PathMatch;
  readonly isFolder: boolean;
  item: Item | undefined;
  /** For a hard link, the place of its file. */
  linkedFile: Target | undefined;
  /** What is there now. */
  existing: SourceItem | undefined;
  /** Set where a snapshot shows that it is right, so that it was not even looked at. */
  knownStamp: FileStamp | undefined;
  /** Whether what is there now can stay. */
  kept = false;
  /** The folder in which it is built, unless it is kept. */
  shelf: StagingFolder | undefined;
  private readonly folderPath: string | undefined;

  constructor(parent: Target | undefined, base: string, match: PathMatch, isFolder: boolean) {
    this.parent = parent;
    this.base = base;
    this.match = match;
    this.isFolder = isFolder;
    this.folderPath = isFolder ? this.path : undefined;
  }

  /** A file's paths are put together when they are needed: kept, they would be a third of a large restore's memory. */
  get path(): string {
    return this.folderPath ?? (this.parent ? childPath(this.parent.path, this.base) : '');
  }

  get stagedPath(): string {
    return childPath(this.shelf?.path ?? '', this.base);
  }
}

export interface StagingFolder {
  path: string;
  staging: StagingArea;
  mode: number;
  above: StagingFolder | undefined;
  made: boolean;
}

/** Windows gives these a meaning other than a file of that name: streams, devices, dropped endings. */
const specialOnWindows = /[\\:*?"<>|]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** Beyond this depth no file system call could name the path anyway. */
const maxDepth = 2048;

/**
 * A folder on the way to an item takes no room in the index, so a few deep names could stand for millions of them.
 * Their paths may add up to this many characters.
 */
function roomForImplied(items: readonly Item[]): number {
  return items.reduce((room, { name }) => room + 32 * name.length, 16_000_000);
}

function refuse(name: string, why: string): never {
  throw new BadEntry(`it holds ${JSON.stringify(name.slice(0, 200))}, ${why}`);
}

function checkPart(part: string, name: string): void {
  const bad = part === '' || part === '.' || part === '..' || part.startsWith(stagingPrefix);
  if (bad || (onWindows && specialOnWindows.test(part))) refuse(name, 'which is not a name that can be restored');
}

function absolutePath(name: string, { anchors }: Selection): string {
  const [first = '', ...rest] = name.split('/');
  if (name === '') refuse(name, 'which is not a name that can be restored');
  let start = first === '~' ? anchors.home : anchors.workspace;
  let parts = first === '~' || first === '.' ? rest : [first, ...rest];
  if (first === '') {
    // A Windows name starts with a drive, as in /C:/cache, or with a share, as in //server/share/cache.
    const rootShape = onWindows ? /^\/(?:[a-z]:|\/[^/?]+\/[^/]+)(?:\/|$)/i : /^\//;
    const root = rootShape.exec(name)?.[0] ?? refuse(name, 'which is not a name that can be restored');
    start = onWindows ? pathOf(root.replace(/\/?$/, '/'), anchors) : root;
    parts = name === root ? [] : name.slice(root.length).split('/');
  }
  const ups = parts.findIndex((part) => part !== '..');
  for (const part of ups < 0 ? [] : parts.slice(ups)) checkPart(part, name);
  if (parts.length > maxDepth) refuse(name, 'which is nested too deeply');
  return resolve(start, ...parts);
}

/** Returns every place, each after its parent. The first is the empty path, the parent of the roots. */
export function resolveTargets(items: readonly Item[], selection: Selection): Target[] {
  const places: Target[] = [];
  const children = new Map<Target, Map<string, Target>>();
  const add = (parent: Target | undefined, base: string, match: PathMatch, isFolder: boolean): Target => {
    const place = new Target(parent, base, match, isFolder);
    if (isFolder) children.set(place, new Map());
    places.push(place);
    return place;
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
    const place = siblings.get(base) ?? addChild(parent, base, isFolder);
    siblings.set(base, place);
    return place;
  };
  let room = roomForImplied(items);
  const folders = new Map<string, Target>();
  const locate = (name: string, isFolder: boolean): Target => {
    const cut = name.lastIndexOf('/');
    const parent = cut > 0 ? folders.get(name.slice(0, cut)) : undefined;
    if (parent) {
      const base = name.slice(cut + 1);
      checkPart(base, name);
      return child(parent, base, isFolder, name);
    }
    const parts = splitAbsolute(absolutePath(name, selection));
    return parts.reduce((place, part, at) => {
      const implied = at < parts.length - 1;
      if (implied && !children.get(place)?.has(part)) room -= place.path.length;
      if (room < 0) refuse(name, 'one of too many names that are nested too deeply');
      return child(place, part, isFolder || implied, name);
    }, top);
  };

  const links: Target[] = [];
  for (const item of items) {
    const isFolder = item.kind === 'directory';
    const place = locate(item.name, isFolder);
    if (!place.match.selected) refuse(item.name, "which this job's `path` does not cover");
    if (place.item) refuse(item.name, 'twice');
    if (!isFolder && (place.isFolder || place.match.anchorOrAbove)) refuse(item.name, 'which has to be a folder');
    if (item.kind === 'symlink' && item.link === '') refuse(item.name, 'a link to nothing');
    if (item.kind === 'symlink' && place.match.linkTarget) refuse(item.name, 'as a link, without what that leads to');
    place.item = item;
    if (isFolder) folders.set(item.name, place);
    else if (item.kind === 'hardlink') links.push(place);
  }
  for (const place of links) {
    const { name, link } = place.item as Item;
    place.linkedFile = locate(link, false);
    if (place.linkedFile.item?.kind !== 'file') refuse(name, 'a hard link to something that is not one of its files');
  }
  return places;
}

/** Two names of an entry that a file system takes for one would overwrite each other. */

type Named = Pick<Target, 'base'> & { parent: unknown };

/** The names in one folder that differ only in case or in Unicode normalization. */
export function* lookAlikes<T extends Named>(places: readonly T[]): Generator<[T, T]> {
  // Of any such pair at least one name changes when it is folded, and most folders have no such name.
  const folders = new Map<unknown, Map<string, T[]>>();
  for (const { base, parent } of places) if (foldName(base) !== base) folders.set(parent, new Map());
  for (const place of places) {
    const names = folders.get(place.parent);
    if (!names) continue;
    const folded = foldName(place.base);
    const earlier = names.get(folded) ?? [];
    for (const other of earlier) yield [other, place];
    // A few are enough to find a collision by, and an entry could hold millions of spellings of one name.
    names.set(folded, [...earlier.slice(-3), place]);
  }
}
