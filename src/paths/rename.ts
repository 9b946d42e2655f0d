import { renameSync } from 'node:fs';
import { codeOf } from '../base/errors.ts';
import { fsPath, onWindows } from '../base/raw-names.ts';

/** The pauses between attempts, in milliseconds. They add up to five seconds. */
const pauses = [10, 20, 50, 100, 200, 400, 800, 1400, 2000];

/** Windows refuses a rename while a virus scanner or an indexer has the file open, or any file below the folder. */
export function renameWithRetry(from: string, to: string): void {
  for (const pause of onWindows ? pauses : []) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error) ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(fsPath(from), fsPath(to));
}
