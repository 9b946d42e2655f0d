/** Joins the caches of a configuration file with the options of the step that uses them. */
import type { Front } from '../option.ts';
import { type StepOptions } from '../parse-caches.ts';
import type { CacheSettings } from '../tables/cache-settings.ts';
import type { DefinedCache } from '../tables/config-file-options.ts';
/** A configuration file that has been read. It is plain JSON, so that a restore can hand it to its save. */
export interface ConfigFile {
    /** The file's path from `stepFolder`, for messages and reports. */
    name: string;
    /** Where the step runs. */
    stepFolder: string;
    /** Where the caches' relative paths start. */
    root: string;
    caches: DefinedCache[];
}
/** The step's options win, because the step is more specific than the file and more trusted. */
export declare function settingsFromFile(file: ConfigFile, { given, only }: StepOptions, raw: Record<string, unknown>, source: {
    front: Front;
}): CacheSettings[];
