import { type PresetName, presetNames } from '../../options/preset-names.ts';
export { presetNames };
/** One folder in which one tool is used. Paths are relative to the directory searched, with `/`; itself is `.`. */
export interface Project {
    name: PresetName;
    folder: string;
    lockFiles: string[];
}
/** The names of the files in each folder, nearest the top first. */
export type Listing = Map<string, string[]>;
export declare const searchDepth = 5;
/** What installs and builds make, and test data: lock files in there are not the project's. */
export declare const passedOver: ReadonlySet<string>;
export declare function listFolders(directory: string, signal?: AbortSignal): Promise<Listing>;
/** With `nests`, a folder below a project adds its files to that project. */
export declare function projectsIn(listing: Listing, name: PresetName, patterns: readonly string[], nests?: boolean): Project[];
export declare const lockedProjects: (listing: Listing, name: PresetName) => Project[];
/** What `preset: auto` finds in a directory and its subfolders. It runs no tool. */
export declare function detectPresets(directory: string): Promise<Project[]>;
