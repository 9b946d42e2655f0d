import type { OptionTable } from '../option.ts';
import { type ItemFields } from './cache-options.ts';
/**
 * A pull request can change the file, so it may only describe caches. Nothing belongs here that chooses or reaches a
 * store, deletes from one, changes a scope or a namespace, or touches signing. A new option is refused until it is listed.
 */
declare const allowedFields: readonly ['name', 'path', 'preset', 'key', 'restoreKeys', 'aliases', 'update', 'sources', 'trim', 'clean', 'rehash', 'compression', 'enableCrossOsArchive', 'restore', 'save', 'saveOnFailure'];
type AllowedFields = Pick<ItemFields, (typeof allowedFields)[number]>;
/** One cache of a configuration file: checked, and with no default applied. */
export type DefinedCache = Partial<AllowedFields>;
/** The options of one cache in `.pitlane.yml`. Its JSON Schema is generated from this table. */
export declare const configFileOptions: OptionTable<AllowedFields>;
/** Beside `caches`, the file may name its schema for an editor, and hold YAML anchors under keys such as `x-shared`. */
export declare const ignoredTopLevelKeys: RegExp;
export {};
