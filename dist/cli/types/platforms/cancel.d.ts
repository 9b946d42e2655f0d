import type { Context, Environment } from '../base/context.ts';
/** Cancels a Buildkite build: without `build`, the job's own. */
export declare function cancelBuild(env: Environment, build?: string): Promise<string | undefined>;
/** Cancels the current run, on either platform. */
export declare function cancelRun(context: Context, token: string | undefined): Promise<string | undefined>;
