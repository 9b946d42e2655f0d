/** How a run is doing, in the same words for both platforms. Nothing here writes. */
import type { Context } from '../base/context.ts';
import type { RunStatusSource } from './status-types.ts';
export interface RunQuery {
    platform?: 'github' | 'buildkite' | undefined;
    /** On Buildkite: `organization/pipeline`. */
    pipeline?: string | undefined;
    /** For GitHub. */
    token?: string | undefined;
}
/** `work` is also given the number of the run that this process is part of, if that is on the platform asked. */
export declare function withRunStatus<T>(query: RunQuery, context: Context, signal: AbortSignal, work: (source: RunStatusSource, current: number | undefined) => Promise<T>): Promise<T>;
