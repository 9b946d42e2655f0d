import { readFileSync, statSync } from 'node:fs';
import { codeOf } from '../base/errors.ts';
import { fsPath } from '../base/raw-names.ts';

/** Gives nothing for a file that is missing, unreadable or above the limit, or that is a pipe or a device. */
export function readSmallFile(path: string, maxBytes: number): Buffer | undefined {
  try {
    const stats = statSync(fsPath(path));
    return stats.isFile() && stats.size <= maxBytes ? readFileSync(fsPath(path)) : undefined;
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return undefined;
  }
}
