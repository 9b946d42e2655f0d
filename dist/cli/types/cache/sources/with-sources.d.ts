import type { RestoreOutcome } from '../../report/report.ts';
import type { Cache } from '../cache.ts';
import type { Operation } from '../operation/operation.ts';
/**
 * Runs a step's restores, and then sets the sources' times and adds that to their outcomes. `restoreAll` adds each
 * operation that it starts to `started`, and gives a result for each of `caches`.
 */
export declare function withSources<Result extends {
    outcome: RestoreOutcome;
}>(caches: readonly Cache[], restoreAll: (started: Operation[]) => Promise<Result[]>): Promise<Result[]>;
