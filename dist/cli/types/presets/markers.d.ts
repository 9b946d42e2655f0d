import type { PresetName } from '../options/tables/preset-names.ts';
/** The files that show a tool to be in use. `*` stands for any text in a name. */
interface Markers {
    /** A preset that has none is used only when it is named, and then works even without a manifest. */
    lockFiles: string[];
    /** Used where there is no lock file, but not by `auto`, because other tools have these files too. */
    manifests?: string[];
    /** No other tool has its manifest, so `auto` goes by one at the top as well. */
    ownsManifest?: boolean;
    /** The folders below a project are its modules, and not projects of their own. */
    hasModules?: boolean;
}
export declare const markers: Record<PresetName, Markers>;
export {};
