import type { Context } from '../base/context.ts';
import type { PresetCache } from './preset.ts';
import type { QueryTool } from './query-tool.ts';
export declare const escapeGlob: (path: string) => string;
/** `projects` are absolute paths. A folder that they all share is located from the first of them. */
export declare function pathsOf(cache: PresetCache, projects: string[], context: Context, query: QueryTool): Promise<string[]>;
