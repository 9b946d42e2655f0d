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
/**
 * The projects of a preset that the user named. A manifest counts if the tool has no lock file, and also at the top if
 * it has them only in subfolders: a library that commits none may still have one for its docs or its fuzzer.
 */
export declare function projectsOfNamedPreset(listing: FilesByFolder, name: PresetName): Project[];
export declare function projectsOfAuto(listing: FilesByFolder, name: PresetName): Project[];
/** What `preset: auto` finds in a directory and its subfolders. It runs no tool. */
export declare function detectPresets(directory: string): Promise<Project[]>;
