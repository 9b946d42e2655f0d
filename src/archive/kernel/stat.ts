/** Examines many paths with one call of the kernel. */
import { bytesFromName } from '../../base/raw-names.ts';
import { pathOf } from '../format/item.ts';
import { statResult, statsAt } from '../pack/examine.ts';
import type { PathStats } from '../pack/path-stats.ts';
import { type StatTask, stampWidth, statusOf, tryStat } from '../snapshot/file-stamp.ts';
import type { Kernel, KernelTask } from './load.ts';

/** A larger batch would gain nothing, and its last results would be stale by the time that they are used. */
const batchNames = 256;

export function statTaskFor(root: string, joinedPaths: string, count: number) {
  return { texts: bytesFromName(`${root}\0${joinedPaths}\0`), results: new Float64Array(count * statResult.width) };
}

/** The stats of the names in one folder, for a walk that asks for them in order. */
export class FolderStats {
  private readonly kernel: Kernel;
  private readonly folder: string;
  private readonly names: readonly string[];
  private batchStart = Number.NEGATIVE_INFINITY;
  private results: Float64Array | undefined;

  constructor(kernel: Kernel, folder: string, names: readonly string[]) {
    this.kernel = kernel;
    this.folder = folder;
    this.names = names;
  }

  /** Gives nothing where Node has to be asked: for the error, or for an inode that is too large for a double. */
  at(index: number): PathStats | undefined {
    if (index >= this.batchStart + batchNames) this.examineFrom(index);
    const stats = statsAt(this.results as Float64Array, index - this.batchStart);
    return stats && stats.inode <= Number.MAX_SAFE_INTEGER ? stats : undefined;
  }

  private examineFrom(index: number): void {
    const batch = this.names.slice(index, index + batchNames);
    const task = statTaskFor(this.folder, batch.join('\0'), batch.length);
    this.kernel.statNow(task);
    this.batchStart = index;
    this.results = task.results;
  }
}

/** The names that are not paths from the workspace as they stand. */
const namesInHome = /(?<=^|\0)~(?=[/\0]|$)/g;
const namesWithDots = /(?<=^|\0)\.\.?(?:\/[^\0]*)?(?=\0|$)/g;

/** Does what `checkStamps` does, with `run` to examine the paths. */
export async function checkStampsWith(run: (task: KernelTask) => Promise<void>, input: StatTask): Promise<Uint8Array> {
  const { anchors, links, texts, numbers } = input;
  const paths = texts.replace(namesWithDots, (name) => pathOf(name, anchors)).replace(namesInHome, () => anchors.home);
  const statuses = new Uint8Array(numbers.length / stampWidth);
  const task = statTaskFor(anchors.workspace, paths, statuses.length);
  await run(task);

  const { results } = task;
  const stats = { mode: 0, size: 0, ino: 0, mtimeMs: 0, ctimeMs: 0 };
  for (let index = 0; index < statuses.length; index++) {
    const row = index * statResult.width;
    stats.mode = results[row + statResult.mode] as number;
    stats.size = results[row + statResult.size] as number;
    stats.ino = results[row + statResult.inode] as number;
    stats.mtimeMs =
      (results[row + statResult.seconds] as number) * 1e3 + (results[row + statResult.nanos] as number) / 1e6;
    stats.ctimeMs = (results[row + statResult.changed] as number) / 1e3;
    statuses[index] = statusOf(stats.mode === 0 ? undefined : stats, numbers, index * stampWidth);
  }
  if (links.size === 0) return statuses;

  // The kernel follows no link, and a link that the user named stands for what it leads to.
  for (const [index, name] of texts.split('\0').entries()) {
    const path = pathOf(name, anchors);
    if (links.has(path)) statuses[index] = statusOf(tryStat(path, true), numbers, index * stampWidth);
  }
  return statuses;
}
