/** Of a mode, Windows keeps only whether a file is read-only. */
import type { ItemKind } from './item.ts';

const writable = 0o200;

export function agreeOnWindows(mode: number, other: number): boolean {
  return (mode & writable) === (other & writable);
}

/** The mode to store for what Windows reports. `known` is the one that an earlier entry had under that name. */
export function modeToStore(kind: ItemKind, reported: number, known?: number): number {
  if (known !== undefined && (kind === 'directory' || agreeOnWindows(reported, known))) return known;
  if (kind === 'directory') return 0o755;
  return (reported & writable ? 0o644 : 0o444) | ((known ?? 0) & 0o111);
}

/** Release 1.0.0 stored folder modes as Windows reports them, without the bit that other systems need to enter. */
export function enterable(folderMode: number): number {
  return folderMode === 0o666 || folderMode === 0o444 ? 0o755 : folderMode;
}
