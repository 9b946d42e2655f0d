export interface MachineLimits {
    cores: number;
    memoryBytes: number;
}
/** Node 20 knows nothing of a container's CPU quota, and no release looks at the groups above its own. */
export declare function containerLimits(read?: (path: string) => string): MachineLimits;
/** How many threads to use, if each takes this much memory. A quarter of the memory is left to the rest of the job. */
export declare function threadCount(bytesPerThread: number, limits?: MachineLimits): number;
/** The most that one cache may hold on its way to or from a store. */
export declare function transferBytes({ memoryBytes }?: MachineLimits): number;
/** Each cache has frames and parts of its own, and three are enough to fill the link and the threads. */
export declare function cachesAtOnce({ memoryBytes }?: MachineLimits): number;
