/** A preset is data: a tool's cache folders, and what their keys depend on. docs/architecture.md says how to add one. */
import type { PresetName } from '../options/tables/preset-names.ts';
import type { PresetCache } from './preset.ts';
export declare const presets: Record<PresetName, PresetCache[]>;
/** These are excluded whenever a whole folder is cached, in case a variable points at the tool's home directory. */
export declare const credentialFiles: readonly string[];
