import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import type { ErrorKind } from '../../network/call.ts';
import type { CacheSettings } from '../../options/tables/cache-settings.ts';
import type { SaveOutcome, SaveReport } from '../../report/report.ts';
import type { Ending } from '../handover.ts';
export declare function saveCaches(settings: readonly CacheSettings[], context: Context, ending: Ending, controls?: Controls): Promise<SaveReport>;
/** Like `saveCaches`, but also gives the kind of store error that ended each save, which a report leaves out. */
export declare function saveEach(settings: readonly CacheSettings[], context: Context, { job, handover }: Ending, controls: Controls): Promise<{
    outcome: SaveOutcome;
    errorKind: ErrorKind | undefined;
}[]>;
