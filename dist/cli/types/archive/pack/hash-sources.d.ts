import type { WorkerPool } from '../workers/pool.ts';
import type { SourceItem } from './scan.ts';
export interface HashOptions {
    pool: WorkerPool;
    signal: AbortSignal;
    /** A file's digest, where it is known without reading it. */
    knownDigest?: ((source: SourceItem) => string | undefined) | undefined;
}
/** Sets the digest of each file. One that cannot be read, or changes meanwhile, is left with none. */
export declare function hashSources(sources: Iterable<SourceItem>, options: HashOptions): Promise<void>;
