/** What a restore would find, and why, without changing a file or marking an entry used. */
import type { Context } from '../../context/context.ts';
import type { CacheSettings } from '../../options/cache-settings.ts';
import type { RestoreReport } from '../../report/report.ts';
import type { Controls } from '../controls.ts';
export declare function explainCaches(settings: readonly CacheSettings[], context: Context, controls?: Controls): Promise<RestoreReport>;
