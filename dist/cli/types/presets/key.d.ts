import type { Context } from '../base/context.ts';
import type { CacheSettings, PresetKeyField } from '../options/tables/cache-settings.ts';
import { type Project } from './detect.ts';
import type { PresetCache, QueryTool } from './preset.ts';
/** The key is `REQUIRED-PREFERRED-CHECKSUM`. The fallbacks drop the checksum first, and then what is only preferred. */
export declare function keysOf(cache: PresetCache, projects: Project[], settings: CacheSettings, context: Context, query: QueryTool): Promise<{
    key: string;
    restoreKeys: string[];
    keyFields: PresetKeyField[];
}>;
