/** What every trimmer is given, and how it tells whether a file was used. */
import fs from 'node:fs';
import { join } from 'node:path';
import { unlessFsError } from '../../base/errors.ts';
import { readNames } from '../../base/raw-names.ts';

export interface TrimInput {
  /** The folders that the cache's patterns start from. */
  roots: string[];
  /** The absolute paths of the project's lock files. */
  lockFiles: string[];
  /** When this job's restore ended, in milliseconds since the epoch. */
  restoredAt: number;
}

/** The files and folders of something that can be left out by itself, such as one version of a package. */
export type Unit = string[];

/** Empty for a folder that is missing. */
export function namesIn(folder: string): string[] {
  return unlessFsError(() => readNames(folder)) ?? [];
}

export function pathsIn(folder: string): string[] {
  return namesIn(folder).map((name) => join(folder, name));
}

export function statsOf(path: string): fs.Stats | undefined {
  return fs.lstatSync(path, { throwIfNoEntry: false });
}

/** Whether the job is known to have written or read the file. Where access times are not kept, a read does not show. */
export function wasUsed(path: string, restoredAt: number): boolean {
  const stats = statsOf(path);
  return stats !== undefined && Math.max(stats.ctimeMs, stats.isFile() ? stats.atimeMs : 0) > restoredAt;
}

const day = 24 * 60 * 60 * 1000;

/**
 * Whether a read by this job would have shown, if access times are kept at all. Linux usually notes only the first read
 * after a change, and after that one read a day.
 */
function wouldShowRead({ atimeMs, ctimeMs }: fs.Stats, restoredAt: number): boolean {
  return ctimeMs <= restoredAt && (atimeMs <= ctimeMs || atimeMs < restoredAt - day);
}

/** Like `wasUsed`, but also true of a file that was read shortly before the job, on a machine that is kept. */
export function mayHaveBeenUsed(path: string, restoredAt: number): boolean {
  const stats = statsOf(path);
  return stats !== undefined && !wouldShowRead(stats, restoredAt);
}

/** Those of `paths` that the job has certainly neither read nor written. Call it before reading any of them. */
export function unreadAmong(paths: readonly string[], restoredAt: number): Set<string> {
  const unread = paths.filter((path) => {
    const stats = statsOf(path);
    return stats?.isFile() && wouldShowRead(stats, restoredAt);
  });
  const probe = unread.find((path) => statsOf(path)?.size);
  return new Set(probe && showsRead(probe) ? unread : []);
}

/** A file system may be mounted with `noatime`. */
function showsRead(path: string): boolean {
  const before = statsOf(path)?.atimeMs;
  unlessFsError(() => fs.readFileSync(path));
  return statsOf(path)?.atimeMs !== before;
}
