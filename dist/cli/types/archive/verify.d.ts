import { type Archive } from './archive.ts';
import type { Pool } from './pool.ts';
/** Reads every segment and checks it, and every file in it, against the index. Nothing is written. */
export declare function verifyArchive({ index, source }: Archive, pool: Pool, signal: AbortSignal): Promise<void>;
