import type { PresetName } from '../../options/preset-names.ts';
/** The files that show a tool to be in use. `*` stands for any text in a name. */
export interface Markers {
    locks: string[];
    /** Stand in for lock files, but only for a preset that was asked for by name: other tools have them too. */
    otherwise?: string[];
    /** The folders below a project are its modules, and not projects of their own. */
    nests?: boolean;
}
export declare const markers: Record<PresetName, Markers>;
