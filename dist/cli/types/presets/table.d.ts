/**
 * A preset is data: a tool's cache folders, and what their keys depend on. To add one:
 * 1. Add its name to options/tables/preset-names.ts. The compiler then asks for steps 2 and 3.
 * 2. List the files that show the tool to be in use in markers.ts.
 * 3. Describe its caches in a file of tools/. preset.ts explains each field.
 * 4. Give `pitlane init` its install command in cli/init/install.ts, add it to docs/presets.md, and `npm run generate`.
 */
import type { PresetName } from '../options/tables/preset-names.ts';
import type { PresetCache } from './preset.ts';
export declare const presets: Record<PresetName, PresetCache[]>;
/** These are excluded whenever a whole folder is cached, in case a variable points at the tool's home directory. */
export declare const credentialFiles: readonly string[];
