/** Files in which a machine remembers something between steps. A failure to write one is never an error. */

import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { ignoreFsError } from '../base/errors.ts';
import type { Cache } from './cache.ts';

/** Writes the file atomically, and says whether that worked. Deletes its siblings older than `keptFor` ms. */
export function writeState(file: string, parts: readonly Uint8Array[], keptFor: number): boolean {
  const folder = dirname(file);
  const partial = `${file}.${randomUUID()}`;
  return ignoreFsError(() => {
    fs.mkdirSync(folder, { recursive: true });
    for (const name of fs.readdirSync(folder)) {
      const other = join(folder, name);
      const modified = fs.statSync(other, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
      if (Date.now() - modified > keptFor) fs.rmSync(other, { force: true });
    }
    try {
      for (const part of parts) fs.appendFileSync(partial, part);
      fs.renameSync(partial, file);
    } finally {
      fs.rmSync(partial, { force: true });
    }
  });
}

/** Damaged entries are marked on disk, so that a save in a step of its own replaces what the restore found. */
const damageMarker = ({ context }: Cache, generation: string): string =>
  join(context.directories.cache, 'damaged', generation);

export function noteDamage(cache: Cache, generation: string): void {
  const marker = damageMarker(cache, generation);
  ignoreFsError(() => {
    fs.mkdirSync(dirname(marker), { recursive: true });
    fs.writeFileSync(marker, '');
  });
}

export function forgetDamage(cache: Cache, generation: string): void {
  ignoreFsError(() => fs.rmSync(damageMarker(cache, generation), { force: true }));
}

export function isKnownDamaged(cache: Cache, generation: string): boolean {
  return cache.restored?.damaged.includes(generation) || fs.existsSync(damageMarker(cache, generation));
}
