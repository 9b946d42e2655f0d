import type { Context } from '../../base/context.ts';
/** Warns before a deploy if S3 credentials may expire during it: work whose lease cannot be renewed is stopped. */
export declare function credentialsWarning(store: string | undefined, context: Context): string | undefined;
