import type { Context } from '../../context/context.ts';
/** On a laptop any folder will do. */
export declare function refusePrivateFolder(folder: string, written: string | undefined, context: Context): void;
