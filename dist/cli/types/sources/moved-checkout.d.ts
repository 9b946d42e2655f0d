import type { Source } from './source.ts';
/** `restored` are the paths of the restored files. */
export declare function tiedToWorkspace(former: string, restored: readonly string[], sources: readonly Source[]): readonly Source[];
