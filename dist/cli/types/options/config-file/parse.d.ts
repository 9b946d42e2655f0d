import type { Refuse } from '../option.ts';
import { type DefinedCache } from '../tables/config-file-options.ts';
/** A further check of each line of an option's value. */
export type CheckLine = (line: string, option: string, refuse: Refuse) => void;
/** `name` is what messages call the file. */
export declare function parseConfigFile(saved: Uint8Array, name: string, checkLine: CheckLine): Promise<DefinedCache[]>;
