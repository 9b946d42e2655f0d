/** The bytes of a patched file that the base lacks are packed as a file of their own. */
import { appendFileSync, lstatSync, writeFileSync } from 'node:fs';
import { fsPath } from '../../base/raw-names.ts';
import { pathStatsOf } from '../pack/path-stats.ts';
import { type ScannedItem, scannedItemFrom } from '../pack/scan.ts';
import { type Patch, totalLength } from './extents.ts';
import { readPieces } from './read-pieces.ts';

/** With this after its name, `tar` does not write a patch over the file. */
const patchSuffix = '.pitlane-patch';

/** Copies the patch's own bytes to `path`. Gives nothing if the file is no longer the one that it was made for. */
export async function copyOwnBytes(
  file: ScannedItem,
  patch: Patch,
  path: string,
  signal: AbortSignal,
): Promise<ScannedItem | undefined> {
  if (file.size !== totalLength(patch.extents)) return undefined;
  const own = patch.extents.filter(({ source }) => source === 'own');
  writeFileSync(fsPath(path), '', { flag: 'wx', mode: 0o600 });
  const digest = await readPieces(file, signal, (piece, start) => {
    const inPiece = own.filter(({ offset }) => offset >= start && offset < start + piece.length);
    const ranges = inPiece.map(({ offset, length }) => piece.subarray(offset - start, offset - start + length));
    appendFileSync(fsPath(path), Buffer.concat(ranges));
    return 'go-on';
  });
  if (digest !== patch.digest) return undefined;
  const stats = pathStatsOf(lstatSync(fsPath(path), { bigint: true }));
  return { ...scannedItemFrom(file.name + patchSuffix, path, 'file', stats), mode: file.mode, seconds: file.seconds };
}

/** The file's item in the index, once its own bytes have their `position` in the stream. */
export function patchedItem(file: ScannedItem, { extents, digest }: Patch, position: number): ScannedItem {
  return { ...file, digest, position, holes: totalLength(extents, 'zeros'), extents };
}
