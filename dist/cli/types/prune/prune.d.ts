import type { Context } from '../context/context.ts';
import type { PruneSettings } from '../options/prune-options.ts';
import type { PruneReport } from '../report/prune.ts';
import { type Terms } from '../stores/browsing.ts';
export type PruneControls = Pick<Terms, 'signal' | 'onNotice' | 'onSecret'>;
/** Rejects only on wrong configuration or a cancel. Any other trouble makes the report `incomplete`. */
export declare function pruneStore(settings: PruneSettings, context: Context, controls?: PruneControls): Promise<PruneReport>;
