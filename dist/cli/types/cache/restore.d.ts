import type { Context } from '../context/context.ts';
import type { CacheSettings } from '../options/cache-settings.ts';
import type { RestoreReport } from '../report/report.ts';
import type { Controls } from './controls.ts';
import type { Handover } from './handover.ts';
export declare function restoreCaches(settings: readonly CacheSettings[], context: Context, controls?: Controls): Promise<{
    report: RestoreReport;
    handover: Handover;
}>;
