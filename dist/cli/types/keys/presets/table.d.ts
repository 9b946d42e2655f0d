import type { PresetName } from '../../options/preset-names.ts';
import { type Part } from './preset.ts';
export declare const presets: Record<PresetName, Part[]>;
/** Left out wherever a wildcard takes the top of a folder, in case a variable points at a tool's home. */
export declare const credentialFiles: readonly string[];
