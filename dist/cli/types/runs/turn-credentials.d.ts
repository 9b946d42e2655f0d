import type { Context } from '../context/context.ts';
/** A holder that cannot renew its lease has its work stopped, which is better known before a deploy than half-way through. */
export declare function credentialsWarning(store: string | undefined, context: Context): string | undefined;
