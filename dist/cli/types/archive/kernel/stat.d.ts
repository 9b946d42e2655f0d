import type { PathStats } from '../pack/path-stats.ts';
import { type StatTask } from '../snapshot/file-stamp.ts';
import type { Kernel, KernelTask } from './load.ts';
export declare function statTaskFor(root: string, joinedPaths: string, count: number): {
    texts: Buffer<ArrayBufferLike>;
    results: Float64Array<ArrayBuffer>;
};
/** The stats of the names in one folder, for a walk that asks for them in order. */
export declare class FolderStats {
    private readonly kernel;
    private readonly folder;
    private readonly names;
    private batchStart;
    private results;
    constructor(kernel: Kernel, folder: string, names: readonly string[]);
    /** Gives nothing where Node has to be asked: for the error, or for an inode that is too large for a double. */
    at(index: number): PathStats | undefined;
    private examineFrom;
}
/** Does what `checkStamps` does, with `run` to examine the paths. */
export declare function checkStampsWith(run: (task: KernelTask) => Promise<void>, input: StatTask): Promise<Uint8Array>;
