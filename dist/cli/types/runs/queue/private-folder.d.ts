import type { Context } from '../../base/context.ts';
/** Applies only in CI: on a laptop any folder will do. */
export declare function refusePrivateFolder(folder: string, written: string | undefined, context: Context): void;
