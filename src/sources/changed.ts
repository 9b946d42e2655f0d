/** Decides which sources a build has to see as new. */
import { posix, sep } from 'node:path';
import { pathOf } from '../archive/format/item.ts';
import { groupBy } from '../base/lists.ts';
import { realPathIfAny } from '../base/raw-names.ts';
import type { Selection } from '../paths/selection.ts';
import { hasSameContent, matchByName, type RecordedSource, type SourceRecord } from './record.ts';
import type { Source } from './source.ts';
import { isLater, toMicroseconds } from './times.ts';

/**
 * Sets what each source wants. Where the records of two caches disagree, the later time wins, and new is latest.
 * `wasUsed` says that an earlier job or step has worked in this folder.
 */
export function applyRecord(
  sources: readonly Source[],
  record: SourceRecord | undefined,
  selection: Selection,
  wasUsed: boolean,
): void {
  if (!record) {
    for (const source of sources) source.wanted = 'new';
    return;
  }
  const possibleOutputs: Source[] = [];
  const notFound = matchByName(sources, record, (source, position) => {
    const recorded = position === undefined ? undefined : record.at(position);
    if (!recorded && !source.git && source.kind !== 'directory') possibleOutputs.push(source);
    if (!recorded || source.wanted === 'new' || !hasSameContent(source, recorded)) source.wanted = 'new';
    else if (!source.wanted || isLater(recorded, source.wanted)) {
      source.wanted = { seconds: recorded.seconds, nanos: recorded.nanos };
    }
  });
  for (const source of laterThanAny(possibleOutputs, sources, wasUsed)) source.wanted = 'new';

  const deleted = notFound.map(record.at).filter((one) => one.kind !== 'directory' && isSelected(selection, one));
  for (const source of neighboursOf(deleted, sources)) source.wanted = 'new';
  const newLinks = sources.filter((source) => source.kind === 'symlink' && source.wanted === 'new');
  for (const source of behindLinks(newLinks, sources)) source.wanted = 'new';
}

/** In microseconds. Files that are this close in a folder that no job has used were unpacked together. */
const unpackingTime = 60e6;

/**
 * Outside a clone, a file that the record lacks may be an output, of an earlier text of any source that is later. Such a
 * source has to stay later, and does if it is new, since new sources keep their order.
 */
function laterThanAny(possibleOutputs: readonly Source[], sources: readonly Source[], wasUsed: boolean): Source[] {
  if (possibleOutputs.length === 0) return [];
  const oldest = possibleOutputs.reduce((one, other) => (isLater(one, other) ? other : one));
  const limit = toMicroseconds(oldest) + (wasUsed ? 0 : unpackingTime);
  return sources.filter((source) => toMicroseconds(source) > limit);
}

export function isSelected(selection: Selection, { name, kind }: RecordedSource): boolean {
  return selection.at(pathOf(name, selection.anchors), kind === 'directory').selected;
}

/**
 * make does not notice that one of `$(wildcard *.c)` has gone, and would keep a program that still holds its code. So
 * the nearest files of its type count as new: those beside it, or else all below the nearest folder that has any. If it
 * was the last of its type, or a link, which may have led to a folder, files of every type do.
 */
function neighboursOf(deleted: readonly RecordedSource[], sources: readonly Source[]): Source[] {
  if (deleted.length === 0) return [];
  const files = sources.filter(({ kind }) => kind !== 'directory');
  const filesByType = groupBy(files, typeOf);
  const links = deleted.filter(({ kind }) => kind === 'symlink');
  const ofSameType = [...groupBy(deleted, typeOf)].flatMap(([type, deletedOfType]) => {
    const sameType = filesByType.get(type);
    if (!sameType) return belowNearestFolder(deletedOfType, files);
    const byFolder = groupBy(sameType, folderOf);
    const beside = [...new Set(deletedOfType.map(folderOf))].flatMap((folder) => byFolder.get(folder) ?? []);
    const alone = deletedOfType.filter((one) => !byFolder.has(folderOf(one)));
    return [...beside, ...belowNearestFolder(alone, sameType)];
  });
  return [...ofSameType, ...belowNearestFolder(links, files)];
}

const typeOf = ({ name }: RecordedSource): string => posix.extname(name);
const folderOf = ({ name }: RecordedSource): string => posix.dirname(name);

/** For each deleted file, those of `files` that lie below the nearest of its folders which has any. */
function belowNearestFolder(deleted: readonly RecordedSource[], files: readonly Source[]): Source[] {
  if (deleted.length === 0) return [];
  const occupied = new Set(files.flatMap(({ name }) => foldersAbove(name)));
  const nearest = new Set(deleted.map(({ name }) => foldersAbove(name).find((folder) => occupied.has(folder))));
  return files.filter(({ name }) => foldersAbove(name).some((folder) => nearest.has(folder)));
}

/** The nearest comes first. */
function foldersAbove(name: string): string[] {
  const folders: string[] = [];
  for (let folder = posix.dirname(name); folder !== folders.at(-1); folder = posix.dirname(folder))
    folders.push(folder);
  return folders;
}

/** A build tool sees the time of what a link leads to. When the link is new, that has to be new as well. */
function behindLinks(links: readonly Source[], sources: readonly Source[]): Source[] {
  const targets = new Set(links.flatMap(({ path }) => realPathIfAny(path) ?? []));
  if (targets.size === 0) return [];
  const realFolders = new Map<string, string>();
  return sources.filter(({ path }) => {
    const slash = path.lastIndexOf(sep);
    const folder = path.slice(0, slash);
    const realFolder = realFolders.get(folder) ?? realPathIfAny(folder) ?? folder;
    realFolders.set(folder, realFolder);
    for (let real = realFolder + path.slice(slash); real.includes(sep); real = real.slice(0, real.lastIndexOf(sep))) {
      if (targets.has(real)) return true;
    }
    return false;
  });
}
