import type { RestoreOutcome } from '../../report/report.ts';
import type { Cache } from '../cache.ts';
import type { Operation } from '../operation/operation.ts';
import type { SourcesRestore } from './after-restore.ts';

/**
 * Runs a step's restores, and then sets the sources' times and adds that to their outcomes. `restoreAll` adds each
 * operation that it starts to `started`, and gives a result for each of `caches`.
 */
export async function withSources<Result extends { outcome: RestoreOutcome }>(
  caches: readonly Cache[],
  restoreAll: (started: Operation[]) => Promise<Result[]>,
): Promise<Result[]> {
  const started: Operation[] = [];
  let results: Result[] = [];
  try {
    results = await restoreAll(started);
    return results;
  } finally {
    // Even after a cancel: the next job on this checkout would take the restored files for up to date.
    const restores = started.flatMap((operation) =>
      toAlign(operation, results[caches.indexOf(operation.cache)]?.outcome),
    );
    if (restores.length > 0) await (await import('./after-restore.ts')).alignSources(restores, caches);
  }
}

/** An operation that was cancelled has no outcome. */
function toAlign({ cache, results }: Operation, outcome: RestoreOutcome | undefined): SourcesRestore[] {
  const files = results.restored;
  const didLook = outcome !== undefined && outcome.status !== 'skipped';
  if (!cache.sources || cache.settings.lookupOnly || !(files || didLook)) return [];
  return [{ cache, files, outcome: outcome ?? { warnings: [] } }];
}
