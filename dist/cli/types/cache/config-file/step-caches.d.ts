/** Decides which caches a step has: its own, those of a configuration file, or those that `preset: auto` finds. */
import type { Context } from '../../base/context.ts';
import { type ConfigFile } from '../../options/config-file/config-file.ts';
import type { Front } from '../../options/option.ts';
import type { CacheSettings } from '../../options/tables/cache-settings.ts';
import type { Handover } from '../handover.ts';
export interface StepCaches {
    settings: CacheSettings[];
    /** Restore and save in this context. With a file, its workspace is the folder where the file's paths start. */
    context: Context;
    /** The front hands this from the restore to the save. */
    configFile: ConfigFile | undefined;
}
type FromRestore = Pick<Handover, 'configFile'>;
/**
 * `raw` is keyed by the options' public names. A save passes what its restore handed over, and the file is not read again:
 * the job may have changed or deleted it since.
 */
export declare function cachesOfStep(raw: Record<string, unknown>, source: {
    front: Front;
}, context: Context, restored?: FromRestore): Promise<StepCaches>;
export {};
