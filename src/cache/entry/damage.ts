/** Remembers damaged entries on this machine, so that a save in a step of its own replaces what the restore found. */
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ignoreFsError } from '../../archive/unpack/staging.ts';
import type { Cache } from '../cache.ts';

const markOf = ({ context }: Cache, generation: string): string =>
  join(context.directories.cache, 'damaged', generation);

export function noteDamage(cache: Cache, generation: string): void {
  const mark = markOf(cache, generation);
  ignoreFsError(() => {
    mkdirSync(dirname(mark), { recursive: true });
    writeFileSync(mark, '');
  });
}

export function forgetDamage(cache: Cache, generation: string): void {
  ignoreFsError(() => rmSync(markOf(cache, generation), { force: true }));
}

export function isKnownDamaged(cache: Cache, generation: string): boolean {
  return cache.restored?.damaged.includes(generation) || existsSync(markOf(cache, generation));
}
