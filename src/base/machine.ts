/** How many cores and how much memory this process may use, and the sizes of work that follow from that. */
import { readFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { posix } from 'node:path';
import { lazily } from './concurrency.ts';

export interface MachineLimits {
  cores: number;
  memoryBytes: number;
}

function readOrEmpty(path: string): string {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    return '';
  }
}

/**
 * The folders of this process's control groups under a controller, and of those above them, as any of them can set a
 * limit. A container often shows its own group at the top, where the path in /proc does not lead.
 */
function groupFolders(memberships: string, controller: string): string[] {
  const folders: string[] = [];
  for (const line of memberships.split('\n')) {
    const [, controllers, path] = /^\d+:([^:]*):(\/.*)$/.exec(line) ?? [];
    const isVersion2 = controllers === '';
    if (!path || !(isVersion2 || controllers?.split(',').includes(controller))) continue;
    const top = isVersion2 ? '/sys/fs/cgroup' : `/sys/fs/cgroup/${controller}`;
    for (let group = posix.normalize(path); group !== '/'; group = posix.dirname(group)) folders.push(top + group);
    folders.push(top);
  }
  return folders;
}

/** The files say "no limit" with `max`, with -1, or by not being there. */
function lowestLimit(limits: number[]): number {
  return Math.min(...limits.filter((limit) => limit > 0));
}

/** Node 20 knows nothing of a container's CPU quota, and no release looks at the groups above its own. */
export function containerLimits(read: (path: string) => string = readOrEmpty): MachineLimits {
  const memberships = read('/proc/self/cgroup');
  const quotas = groupFolders(memberships, 'cpu').flatMap((folder) => {
    const [quota, period] = read(`${folder}/cpu.max`).split(' ');
    const inVersion1 = Number(read(`${folder}/cpu.cfs_quota_us`)) / Number(read(`${folder}/cpu.cfs_period_us`));
    return [Number(quota) / Number(period), inVersion1];
  });
  const memoryLimits = groupFolders(memberships, 'memory').flatMap((folder) => [
    Number(read(`${folder}/memory.max`)),
    Number(read(`${folder}/memory.limit_in_bytes`)),
  ]);
  return { cores: Math.ceil(lowestLimit(quotas)), memoryBytes: lowestLimit(memoryLimits) };
}

const machineLimits = lazily((): MachineLimits => {
  const container = containerLimits();
  return {
    cores: Math.min(availableParallelism(), container.cores),
    memoryBytes: Math.min(totalmem(), container.memoryBytes),
  };
});

/** With more threads, the disk and the network set the pace. */
const maxThreads = 8;

/** Node itself, with the list of a large tree's files. */
const mainThreadBytes = 160e6;

/** How many threads to use, if each takes this much memory. A quarter of the memory is left to the rest of the job. */
export function threadCount(bytesPerThread: number, limits: MachineLimits = machineLimits()): number {
  const room = limits.memoryBytes * 0.75 - mainThreadBytes - transferBytes(limits);
  return Math.max(1, Math.min(limits.cores, maxThreads, Math.floor(room / bytesPerThread)));
}

/** The most that one cache may hold on its way to or from a store. */
export function transferBytes({ memoryBytes }: MachineLimits = machineLimits()): number {
  return memoryBytes / 8;
}

/** Each cache has frames and parts of its own, and three are enough to fill the link and the threads. */
export function cachesAtOnce({ memoryBytes }: MachineLimits = machineLimits()): number {
  return Math.max(1, Math.min(3, Math.floor(memoryBytes / 700e6)));
}
