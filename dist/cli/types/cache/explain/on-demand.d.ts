/** What a restore would find, and why, without changing a file or marking an entry used. */
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import type { CacheSettings } from '../../options/tables/cache-settings.ts';
import type { RestoreReport } from '../../report/report.ts';
export declare function explainCaches(settings: readonly CacheSettings[], context: Context, controls?: Controls): Promise<RestoreReport>;
