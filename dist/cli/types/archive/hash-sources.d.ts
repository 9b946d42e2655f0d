import type { Pool } from './pool.ts';
import type { Source } from './scan.ts';
export interface Hashing {
    pool: Pool;
    signal: AbortSignal;
    /** A file's digest, where it is known without reading it. */
    recall?: ((source: Source) => string | undefined) | undefined;
}
/** Sets the digest of each file. One that cannot be read, or changes meanwhile, is left with none. */
export declare function hashSources(sources: Iterable<Source>, { pool, signal, recall }: Hashing): Promise<void>;
