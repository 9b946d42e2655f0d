import type { Context } from '../base/context.ts';
import { type Controls } from '../base/controls.ts';
import type { PruneSettings } from '../options/tables/prune-options.ts';
import type { PruneReport } from '../report/prune.ts';
/** Rejects only on wrong configuration or a cancel. Any other failure makes the report `incomplete`. */
export declare function pruneStore(settings: PruneSettings, context: Context, controls?: Controls): Promise<PruneReport>;
