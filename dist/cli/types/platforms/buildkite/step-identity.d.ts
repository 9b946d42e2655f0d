import type { Context } from '../../base/context.ts';
/**
 * The same for a job and its retries, and for no other job of the build. A retry has a new job id, and no variable names
 * a matrix's leg, so this goes by all that the step gives its job.
 */
export declare function stepIdentity(context: Context): string;
