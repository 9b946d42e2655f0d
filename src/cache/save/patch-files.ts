/** The temporary files that making and packing patches takes. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { ScannedItem } from '../../archive/pack/scan.ts';
import type { Patch } from '../../archive/patch/extents.ts';
import { copyOwnBytes, patchedItem } from '../../archive/patch/own-bytes.ts';
import { StagingArea } from '../../archive/unpack/staging.ts';
import type { Cache } from '../cache.ts';

/** The system's temporary folder is not used, as it is often in memory. What a killed save left here is removed. */
export function openScratchArea({ context }: Cache): StagingArea {
  const host = join(context.directories.cache, 'patches');
  mkdirSync(host, { recursive: true });
  return new StagingArea(host);
}

/** While a delta is packed, a file with each patch's own bytes stands in for the patched file. */
export class PatchFiles {
  private readonly cache: Cache;
  private area: StagingArea | undefined;
  private readonly byPath = new Map<string, { file: ScannedItem; patch: Patch }>();

  constructor(cache: Cache) {
    this.cache = cache;
  }

  /** Gives what to pack. A file stays whole if it has changed since its patch was made, or if the disk is full. */
  async substitute(
    scannedItems: readonly ScannedItem[],
    patches: ReadonlyMap<string, Patch>,
    signal: AbortSignal,
  ): Promise<ScannedItem[]> {
    const toPack: ScannedItem[] = [];
    for (const file of scannedItems) {
      const patch = patches.get(file.name);
      const standIn = patch && (await this.tryToCopy(file, patch, signal));
      if (standIn) this.byPath.set(standIn.path, { file, patch });
      toPack.push(standIn ?? file);
    }
    return toPack;
  }

  has(path: string): boolean {
    return this.byPath.has(path);
  }

  /** What the index is to say about something that was packed. */
  itemFor(packed: ScannedItem): ScannedItem {
    const patched = this.byPath.get(packed.path);
    return patched ? patchedItem(patched.file, patched.patch, packed.position) : packed;
  }

  remove(): void {
    this.area?.remove(false);
  }

  private async tryToCopy(file: ScannedItem, patch: Patch, signal: AbortSignal): Promise<ScannedItem | undefined> {
    try {
      this.area ??= openScratchArea(this.cache);
      return await copyOwnBytes(file, patch, this.area.newName(), signal);
    } catch {
      signal.throwIfAborted();
      return undefined;
    }
  }
}
