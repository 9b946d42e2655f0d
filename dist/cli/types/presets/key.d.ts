import type { Context } from '../base/context.ts';
import type { CacheSettings } from '../options/tables/cache-settings.ts';
import { type Project } from './detect.ts';
import type { PresetCache } from './preset.ts';
import type { QueryTool } from './query-tool.ts';
/** Empty if the file cannot be read. If that is a lock file, the checksum reports the reason later. */
export declare function textOf(path: string): string;
/** The key is `REQUIRED-PREFERRED-CHECKSUM`. The fallbacks drop the checksum first, and then what is only preferred. */
export declare function keysOf(cache: PresetCache, projects: Project[], settings: CacheSettings, context: Context, query: QueryTool): Promise<{
    key: string;
    restoreKeys: string[];
}>;
