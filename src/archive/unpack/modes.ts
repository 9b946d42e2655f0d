/** Changes to modes that leave alone the bits that entries do not keep, such as a shared folder's set-group-id bit. */
import fs from 'node:fs';
import { fsPath } from '../../base/raw-names.ts';
import { type Item, recordedBits } from '../format/item.ts';
import { ignoreFsError } from './staging.ts';

export function setRecordedMode(path: string, { kind, mode }: Item): void {
  const present = fs.lstatSync(fsPath(path)).mode & 0o7777;
  const wanted = (present & ~recordedBits(kind)) | mode;
  if (wanted !== present) fs.chmodSync(fsPath(path), wanted);
}

export function isWritable(folder: string): boolean {
  return ignoreFsError(() => fs.accessSync(fsPath(folder), fs.constants.W_OK));
}

/** Opens read-only folders to their owner for a while, as Go's module cache needs, and then closes them again. */
export class UnlockedFolders {
  private readonly modes = new Map<string, number>();

  open(folder: string): void {
    ignoreFsError(() => {
      const mode = fs.statSync(fsPath(folder)).mode & 0o7777;
      if ((mode & 0o700) === 0o700) return;
      fs.chmodSync(fsPath(folder), mode | 0o700);
      this.modes.set(folder, mode);
    });
  }

  close(): void {
    // The deepest first, as a folder that is closed may no longer let anyone through.
    for (const [folder, mode] of [...this.modes].reverse()) ignoreFsError(() => fs.chmodSync(fsPath(folder), mode));
    this.modes.clear();
  }
}
