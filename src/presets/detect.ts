/** Finds the projects in a workspace by their lock files. */
import { readdir } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { codeOf } from '../base/errors.ts';
import { type PresetName, presetNames } from '../options/tables/preset-names.ts';
import { kindOf, statIfExists } from '../paths/stat.ts';
import { wildcardTest } from '../paths/wildcard.ts';
import { markers } from './markers.ts';

export { presetNames };

/** One folder in which one tool is used. Paths use `/` and are relative to the directory searched, which is `.`. */
export interface Project {
  name: PresetName;
  folder: string;
  lockFiles: string[];
}

/** The names of the files in each folder, nearest the top first. */
export type FilesByFolder = Map<string, string[]>;

export const searchDepth = 5;

/** These hold installed packages, build outputs or test data, so lock files in them are not the project's. */
export const skippedFolders: ReadonlySet<string> = new Set([
  'node_modules',
  'bower_components',
  'vendor',
  'target',
  'build',
  'dist',
  'obj',
  'deps',
  '_build',
  '_opam',
  'Pods',
  'venv',
  'site-packages',
  '__pycache__',
  'fixtures',
  '__fixtures__',
  'testdata',
]);

async function entriesOf(folder: string) {
  try {
    return (await readdir(folder, { withFileTypes: true })).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    if (['EACCES', 'EPERM', 'ENOENT'].includes(codeOf(error) ?? '')) return [];
    throw error;
  }
}

function isLinkToFile(link: string): boolean {
  try {
    const target = statIfExists(link, true);
    return target !== undefined && kindOf(target) === 'file';
  } catch (error) {
    if (['ELOOP', 'EACCES'].includes(codeOf(error) ?? '')) return false;
    throw error;
  }
}

const isText = (name: string): boolean => name.endsWith('.txt');

export async function listFolders(directory: string, signal?: AbortSignal): Promise<FilesByFolder> {
  const listing: FilesByFolder = new Map();
  let level = ['.'];
  for (let depth = 0; depth <= searchDepth; depth++) {
    signal?.throwIfAborted();
    const read = await Promise.all(
      level.map(async (folder) => [folder, await entriesOf(join(directory, folder))] as const),
    );
    level = [];
    for (const [folder, entries] of read) {
      // A cache that was put in the workspace is full of other people's lock files.
      if (depth > 0 && entries.some(({ name }) => name === 'CACHEDIR.TAG' || name === 'pyvenv.cfg')) continue;
      const files: string[] = [];
      for (const entry of entries) {
        const { name } = entry;
        if (name.startsWith('.')) continue;
        if (entry.isFile() || (entry.isSymbolicLink() && isLinkToFile(join(directory, folder, name)))) files.push(name);
        else if (entry.isDirectory() && !skippedFolders.has(name)) level.push(posix.join(folder, name));
      }
      // The requirement files in such a folder belong to the project above it.
      const project = posix.basename(folder) === 'requirements' ? listing.get(posix.dirname(folder)) : undefined;
      if (project) project.push(...files.filter(isText).map((name) => `requirements/${name}`));
      listing.set(folder, project ? files.filter((name) => !isText(name)) : files);
    }
  }
  return listing;
}

/** With `hasModules`, a folder below a project adds its files to that project. */
function projectsIn(listing: FilesByFolder, name: PresetName, globs: string[], hasModules = false): Project[] {
  const tests = globs.map((glob) => wildcardTest(glob));
  const projects: Project[] = [];
  for (const [folder, files] of listing) {
    const lockFiles = files.filter((file) => tests.some((test) => test(file))).map((file) => posix.join(folder, file));
    if (lockFiles.length === 0) continue;
    const isParent = (other: Project): boolean => other.folder === '.' || folder.startsWith(`${other.folder}/`);
    const parent = hasModules ? projects.find(isParent) : undefined;
    if (parent) parent.lockFiles.push(...lockFiles);
    else projects.push({ name, folder, lockFiles });
  }
  return projects;
}

/**
 * The projects of a preset that the user named. A manifest counts if the tool has no lock file, and also at the top if
 * it has them only in subfolders: a library that commits none may still have one for its docs or its fuzzer.
 */
export function projectsOfNamedPreset(listing: FilesByFolder, name: PresetName): Project[] {
  const { lockFiles, manifests = [], hasModules } = markers[name];
  const locked = projectsIn(listing, name, lockFiles, hasModules);
  const unlocked = projectsIn(listing, name, manifests, true);
  if (locked.length === 0) return unlocked;
  return locked.some(isAtTop) ? locked : [...unlocked.filter(isAtTop), ...locked];
}

export function projectsOfAuto(listing: FilesByFolder, name: PresetName): Project[] {
  const { lockFiles, hasModules, ownsManifest } = markers[name];
  const named = ownsManifest ? projectsOfNamedPreset(listing, name) : [];
  return named.some(isAtTop) ? named : projectsIn(listing, name, lockFiles, hasModules);
}

const isAtTop = ({ folder }: Project): boolean => folder === '.';

/** What `preset: auto` finds in a directory and its subfolders. It runs no tool. */
export async function detectPresets(directory: string): Promise<Project[]> {
  const listing = await listFolders(directory);
  return presetNames.flatMap((name) => projectsOfAuto(listing, name));
}
