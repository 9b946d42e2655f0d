import { type PresetName, presetNames } from '../options/tables/preset-names.ts';
export { presetNames };
/** One folder in which one tool is used. Paths use `/` and are relative to the directory searched, which is `.`. */
export interface Project {
    name: PresetName;
    folder: string;
    lockFiles: string[];
}
/** The names of the files in each folder, nearest the top first. */
export type FilesByFolder = Map<string, string[]>;
export declare const searchDepth = 5;
/** These hold installed packages, build outputs or test data, so lock files in them are not the project's. */
export declare const skippedFolders: ReadonlySet<string>;
export declare function listFolders(directory: string, signal?: AbortSignal): Promise<FilesByFolder>;
/** With `hasModules`, a folder below a project adds its files to that project. */
export declare function projectsIn(listing: FilesByFolder, name: PresetName, globs: string[], hasModules?: boolean): Project[];
export declare const projectsWithLockFile: (listing: FilesByFolder, name: PresetName) => Project[];
/** What `preset: auto` finds in a directory and its subfolders. It runs no tool. */
export declare function detectPresets(directory: string): Promise<Project[]>;
