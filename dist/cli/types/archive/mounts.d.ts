import type { Place } from './layout.ts';
/** Empty on any system but Linux. */
export declare function listedMounts(): Set<string>;
/**
 * The folders that no rename can cross into, of those given with their devices, parents first. A container's volume is
 * often on the same device as the folder around it, and then only the list of mounts tells.
 */
export declare function mountPoints(devices: ReadonlyMap<Place, bigint>): Set<Place>;
