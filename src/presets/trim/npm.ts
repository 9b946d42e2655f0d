import { closeSync, openSync, readSync } from 'node:fs';
import { sep } from 'node:path';
import { lockedNpmDigests } from './lock-files.ts';
import { mayHaveBeenUsed, pathsIn, type TrimInput, type Unit } from './trimmer.ts';

/** npm files each package under the digest that a lock file gives as its `integrity`: `sha512/ab/cd/ef…`. */
export function deadNpmPackages({ roots, lockFiles, restoredAt }: TrimInput): Unit[] {
  const live = lockedNpmDigests(lockFiles);
  if (!live?.size) return [];

  const isDead = (file: string): boolean => {
    const digest = file.split(sep).slice(-3).join('');
    if (live.has(digest)) return false;
    return !mayHaveBeenUsed(file, restoredAt) || isDescription(file);
  };
  const algorithms = roots.filter((root) => root.endsWith(`${sep}content-v2`)).flatMap(pathsIn);
  const folders = algorithms.flatMap(pathsIn).flatMap(pathsIn);
  return folders.flatMap((folder): Unit[] => {
    const files = pathsIn(folder);
    const dead = files.filter(isDead);
    // A folder goes with its last file, or empty ones would pile up.
    return dead.length === files.length ? [[folder]] : dead.map((file) => [file]);
  });
}

/** A registry's JSON about a package can be found only through npm's index, which is not cached. */
function isDescription(file: string): boolean {
  const start = Buffer.alloc(1);
  const descriptor = openSync(file, 'r');
  try {
    readSync(descriptor, start);
  } finally {
    closeSync(descriptor);
  }
  return start.toString() === '{';
}
