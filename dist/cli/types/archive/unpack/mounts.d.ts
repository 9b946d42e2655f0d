import type { Target } from './targets.ts';
/** The paths at which a file system is mounted. Only Linux lists them, so elsewhere the set is empty. */
export declare function listedMounts(): Set<string>;
/**
 * Picks the mount points among folders, which are given with their devices, parents first. A container's volume is
 * often on the same device as the folder around it, and then only the list of mounts shows it.
 */
export declare function mountPoints(devices: ReadonlyMap<Target, bigint>): Set<Target>;
