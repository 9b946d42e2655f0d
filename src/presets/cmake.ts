import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { textOf } from './text.ts';

/**
 * make and Ninja write the same objects, and each keeps its own notes of the flags behind them. Once a job has used the
 * other generator, those notes would pass its objects off as their own. Without them, everything is compiled again.
 */
export function otherGeneratorsNotes(buildFolder: string): string[] {
  const ofMake = makeNotesIn(buildFolder);
  const ofNinja = ['.ninja_log', 'build.ninja'].map((name) => join(buildFolder, name)).filter(existsSync);
  const generator = /^CMAKE_GENERATOR:INTERNAL=(.*)$/m.exec(textOf(join(buildFolder, 'CMakeCache.txt')))?.[1];
  if (generator !== undefined) return generator.startsWith('Ninja') ? ofMake : ofNinja;
  // If both have been here and nothing tells which came last, neither's notes can be trusted.
  return ofMake.length > 0 && ofNinja.length > 0 ? [...ofMake, ...ofNinja] : [];
}

/** A restore deletes nothing, so the notes that a machine has kept would stay beside the other generator's objects. */
export function hasOtherGenerator(buildFolder: string, isInEntry: (path: string) => boolean): boolean {
  const mainFiles = ['Makefile', 'build.ninja'].map((name) => join(buildFolder, name));
  return mainFiles.some((file) => existsSync(file) && !isInEntry(file));
}

function makeNotesIn(buildFolder: string): string[] {
  const makefile = join(buildFolder, 'Makefile');
  if (!existsSync(makefile)) return [];
  const targetFolders = textOf(join(buildFolder, 'CMakeFiles/TargetDirectories.txt')).split('\n').filter(Boolean);
  return [makefile, ...targetFolders.map((folder) => join(folder, 'flags.make'))];
}
