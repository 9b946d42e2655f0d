import type { WorkerPool } from '../archive/workers/pool.ts';
import type { Environment } from '../base/context.ts';
import type { Source } from './source.ts';
/** Sets the digest of each source that has none, unless it cannot be read. */
export declare function identify(sources: readonly Source[], pool: WorkerPool, env: Environment): Promise<void>;
