import type { Context } from '../base/context.ts';
import type { ToolQuery } from './preset.ts';
/** Resolves to undefined if the tool is missing, fails or is too slow. */
export type QueryTool = (query: ToolQuery, folder: string) => Promise<string | undefined>;
/** Runs each command once in each folder. `timeout` is the cache's own, and applies if it is below `timeLimit`. */
export declare function createQueryTool(context: Context, timeout: number, cancel?: AbortSignal): QueryTool;
