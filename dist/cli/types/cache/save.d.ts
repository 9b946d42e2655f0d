import type { Context } from '../context/context.ts';
import type { CacheSettings } from '../options/cache-settings.ts';
import type { SaveReport } from '../report/report.ts';
import type { Controls } from './controls.ts';
import type { Handover } from './handover.ts';
export interface Ending {
    job: 'passed' | 'failed' | 'cancelled';
    /** From the restore. Without it the keys are computed now. */
    handover?: Handover | undefined;
}
export declare function saveCaches(settings: readonly CacheSettings[], context: Context, { job, handover }: Ending, controls?: Controls): Promise<SaveReport>;
