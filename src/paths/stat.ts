import { type BigIntStats, lstatSync, statSync } from 'node:fs';
import { codeOf } from '../base/errors.ts';
import { fsPath } from '../base/raw-names.ts';

const statOptions = { bigint: true, throwIfNoEntry: false } as const;

export function statIfExists(path: string, follow = false): BigIntStats | undefined {
  try {
    return (follow ? statSync : lstatSync)(fsPath(path), statOptions);
  } catch (error) {
    if (codeOf(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** Quicker than the methods of `BigIntStats`, each of which makes several big integers. */
export function kindOf({ mode }: { mode: bigint | number }): 'file' | 'directory' | 'symlink' | 'other' {
  const type = Number(mode) & 0o170000;
  if (type === 0o100000) return 'file';
  if (type === 0o040000) return 'directory';
  return type === 0o120000 ? 'symlink' : 'other';
}
