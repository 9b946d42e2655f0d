/** Files in which a machine remembers something between steps. Nothing depends on their being written. */
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { ignoreFsError } from '../archive/unpack/staging.ts';

/** Writes the file whole or not at all, and says which. Files beside it go once they are `keptFor` milliseconds old. */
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
