import type { Context } from '../../context/context.ts';
import type { Question } from './preset.ts';
/** Gives nothing if the tool is missing, fails or is too slow. */
export type Ask = (question: Question, folder: string) => Promise<string | undefined>;
/** Each question is put once in each folder. `timeout` is the cache's own, which may be shorter than our patience. */
export declare function asker(context: Context, timeout: number, cancel?: AbortSignal): Ask;
