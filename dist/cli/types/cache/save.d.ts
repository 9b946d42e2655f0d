import type { Context } from '../context/context.ts';
import type { Trouble } from '../network/call.ts';
import type { CacheSettings } from '../options/cache-settings.ts';
import type { SaveOutcome, SaveReport } from '../report/report.ts';
import type { Controls } from './controls.ts';
import type { Ending } from './handover.ts';
export declare function saveCaches(settings: readonly CacheSettings[], context: Context, ending: Ending, controls?: Controls): Promise<SaveReport>;
/** Also tells what trouble each cache had with its store, which a report does not. */
export declare function saveEach(settings: readonly CacheSettings[], context: Context, { job, handover }: Ending, controls: Controls): Promise<{
    outcome: SaveOutcome;
    trouble: Trouble | undefined;
}[]>;
