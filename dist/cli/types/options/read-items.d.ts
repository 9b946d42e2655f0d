/** Reads an option whose value is a list of mappings, such as `caches`. */
import type { Refuse } from './option.ts';
export declare const isMapping: (value: unknown) => value is Record<string, unknown>;
/** The value of an option of the kind `items`: a list, or YAML as text or as a file's bytes. */
export declare function readItems(given: unknown, example: string, refuse: Refuse): Promise<Record<string, unknown>[]>;
