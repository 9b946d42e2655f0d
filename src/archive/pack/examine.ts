/** A task for a thread: it examines many paths, and follows no link. */
import { unlessFsError } from '../../base/errors.ts';
import { compact } from '../../base/memory.ts';
import { statIfExists } from '../../paths/stat.ts';
import { type PathStats, pathStatsOf } from './path-stats.ts';

export interface ExamineTask {
  /** Absolute paths, joined by NUL. */
  paths: string;
  count: number;
}

/** The layout of the kernel's `stat_result`. A mode of zero means that the path could not be examined. */
export const statResult = {
  mode: 0,
  size: 1,
  seconds: 2,
  nanos: 3,
  changed: 4,
  inode: 5,
  links: 6,
  device: 7,
  width: 8,
} as const;

export function examinePaths({ paths, count }: ExamineTask): Float64Array {
  const results = new Float64Array(count * statResult.width);
  for (const [index, path] of paths.split('\0', count).entries()) {
    const stats = unlessFsError(() => statIfExists(path));
    if (!stats) continue;
    const { mode, size, seconds, nanos, changed, inode } = pathStatsOf(stats);
    const row = [mode, size, seconds, nanos, changed, inode, Number(stats.nlink), Number(stats.dev)];
    results.set(row, index * statResult.width);
  }
  return results;
}

/** Gives nothing for a path that could not be examined. */
export function statsAt(results: Float64Array, index: number): PathStats | undefined {
  const row = index * statResult.width;
  const mode = compact(results[row + statResult.mode] as number);
  if (mode === 0) return undefined;
  const inode = compact(results[row + statResult.inode] as number);
  const isShared = (results[row + statResult.links] as number) > 1;
  return {
    mode,
    size: compact(results[row + statResult.size] as number),
    seconds: compact(results[row + statResult.seconds] as number),
    nanos: compact(results[row + statResult.nanos] as number),
    changed: results[row + statResult.changed] as number,
    inode,
    sharedInode: isShared ? `${results[row + statResult.device]}:${inode}` : undefined,
  };
}
