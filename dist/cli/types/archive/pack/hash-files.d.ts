import type { WorkerPool } from '../workers/pool.ts';
import type { ScannedItem } from './scan.ts';
export interface HashOptions {
    pool: WorkerPool;
    signal: AbortSignal;
    /** A file's digest, where it is known without reading it. */
    knownDigest?: ((file: ScannedItem) => string | undefined) | undefined;
}
/** Sets the digest of each file. One that cannot be read, or changes meanwhile, is left with none. */
export declare function hashFiles(files: Iterable<ScannedItem>, options: HashOptions): Promise<void>;
