import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import type { CacheSettings } from '../../options/tables/cache-settings.ts';
import type { RestoreReport } from '../../report/report.ts';
import type { Handover } from '../handover.ts';
export declare function restoreCaches(settings: readonly CacheSettings[], context: Context, controls?: Controls): Promise<{
    report: RestoreReport;
    handover: Handover;
}>;
