/** Changes modes without touching the bits that entries do not record, such as a folder's set-group-id bit. */

import fs from 'node:fs';
import { ignoreFsError } from '../../base/errors.ts';
import { fsPath } from '../../base/raw-names.ts';
import { type Item, recordedBits } from '../format/item.ts';

export function setRecordedMode(path: string, { kind, mode }: Item): void {
  const current = fs.lstatSync(fsPath(path)).mode & 0o7777;
  const wanted = (current & ~recordedBits(kind)) | mode;
  if (wanted !== current) fs.chmodSync(fsPath(path), wanted);
}

export function isWritable(folder: string): boolean {
  return ignoreFsError(() => fs.accessSync(fsPath(folder), fs.constants.W_OK));
}

/** Makes read-only folders, such as those of Go's module cache, writable for their owner until `relock`. */
export class UnlockedFolders {
  private readonly modes = new Map<string, number>();

  unlock(folder: string): void {
    ignoreFsError(() => {
      const mode = fs.statSync(fsPath(folder)).mode & 0o7777;
      if ((mode & 0o700) === 0o700) return;
      fs.chmodSync(fsPath(folder), mode | 0o700);
      this.modes.set(folder, mode);
    });
  }

  relock(): void {
    // The deepest goes first, because a locked folder may block the way to those below it.
    for (const [folder, mode] of [...this.modes].reverse()) ignoreFsError(() => fs.chmodSync(fsPath(folder), mode));
    this.modes.clear();
  }
}
