/** Decides each source's time once a step's caches are restored. docs/reference/incremental.md gives the rules. */
import { type Item } from '../../archive/format/item.ts';
import type { RestoreOutcome } from '../../report/report.ts';
import type { SourceRecord } from '../../sources/record.ts';
import type { Cache } from '../cache.ts';
/** What a restore has put at a cache's paths. */
export interface RestoredFiles {
    items: readonly Item[];
    record: SourceRecord | undefined;
    /** Whether anything was at those paths before, which may still be there. */
    hadFiles: boolean;
}
/** A cache that has `sources`, after its restore. */
export interface SourcesRestore {
    cache: Cache;
    /** Absent if nothing was restored. */
    files: RestoredFiles | undefined;
    /** The counts and the warnings go here. */
    outcome: Pick<RestoreOutcome, 'sources' | 'warnings'>;
}
/** `caches` are all those of the step. */
export declare function alignSources(restores: readonly SourcesRestore[], caches: readonly Cache[]): Promise<void>;
