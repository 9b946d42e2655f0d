import { readdir } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { codeOf } from '../base/errors.ts';
import { type PresetName, presetNames } from '../options/tables/preset-names.ts';
import { kindOf, statIfExists } from '../paths/walk.ts';
import { wildcardTest } from '../paths/wildcard.ts';
import { markers } from './markers.ts';

export { presetNames };

/** One folder in which one tool is used. Paths are relative to the directory searched, with `/`; itself is `.`. */
export interface Project {
  name: PresetName;
  folder: string;
  lockFiles: string[];
}

/** The names of the files in each folder, nearest the top first. */
export type Listing = Map<string, string[]>;

export const searchDepth = 5;

/** What installs and builds make, and test data: lock files in there are not the project's. */
export const passedOver: ReadonlySet<string> = new Set([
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

function leadsToFile(link: string): boolean {
  try {
    const target = statIfExists(link, true);
    return target !== undefined && kindOf(target) === 'file';
  } catch (error) {
    if (['ELOOP', 'EACCES'].includes(codeOf(error) ?? '')) return false;
    throw error;
  }
}

export async function listFolders(directory: string, signal?: AbortSignal): Promise<Listing> {
  const listing: Listing = new Map();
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
        if (entry.isFile() || (entry.isSymbolicLink() && leadsToFile(join(directory, folder, name)))) files.push(name);
        else if (entry.isDirectory() && !passedOver.has(name)) level.push(posix.join(folder, name));
      }
      listing.set(folder, files);
    }
  }
  return listing;
}

/** With `nests`, a folder below a project adds its files to that project. */
export function projectsIn(listing: Listing, name: PresetName, patterns: readonly string[], nests = false): Project[] {
  const tests = patterns.map((pattern) => wildcardTest(pattern));
  const projects: Project[] = [];
  for (const [folder, files] of listing) {
    const lockFiles = files.filter((file) => tests.some((test) => test(file))).map((file) => posix.join(folder, file));
    if (lockFiles.length === 0) continue;
    const above = nests && projects.find((other) => other.folder === '.' || folder.startsWith(`${other.folder}/`));
    if (above) above.lockFiles.push(...lockFiles);
    else projects.push({ name, folder, lockFiles });
  }
  return projects;
}

export const lockedProjects = (listing: Listing, name: PresetName): Project[] =>
  projectsIn(listing, name, markers[name].locks, markers[name].nests);

/** What `preset: auto` finds in a directory and its subfolders. It runs no tool. */
export async function detectPresets(directory: string): Promise<Project[]> {
  const listing = await listFolders(directory);
  return presetNames.flatMap((name) => lockedProjects(listing, name));
}
