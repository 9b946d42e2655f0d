import type { Context } from '../context/context.ts';
import type { CacheSettings } from '../options/cache-settings.ts';
import type { SaveReport } from '../report/report.ts';
import type { Controls } from './controls.ts';
import type { Ending } from './handover.ts';
export declare function saveCaches(settings: readonly CacheSettings[], context: Context, { job, handover }: Ending, controls?: Controls): Promise<SaveReport>;
