import type { WorkerPool } from '../workers/pool.ts';
import { type Archive } from './archive.ts';
import { type Item } from './item.ts';
/** Reads every segment and checks it, and every file in it, against the index. Nothing is written. */
export declare function verifyArchive({ index, source }: Archive, pool: WorkerPool, signal: AbortSignal): Promise<void>;
/** Reads one file into memory, from checked segments of the entry that holds its bytes. */
export declare function readItem(file: Item, { index, source }: Archive): Promise<Buffer>;
