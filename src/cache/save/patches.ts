/** Gets the patches for a delta. They only save room, so after any trouble the files are stored whole. */
import { BadEntry } from '../../archive/format/errors.ts';
import { countFiles, type Item } from '../../archive/format/item.ts';
import { maxExtents } from '../../archive/format/limits.ts';
import { contentBytes, segmentsByFile } from '../../archive/patch/choose-segments.ts';
import { type Extent, type Patch, totalLength } from '../../archive/patch/extents.ts';
import { findPatches, type PatchSearch } from '../../archive/patch/find-patches.ts';
import { asScanned, byName, mayBePatched, type TreeChanges } from '../../archive/snapshot/changes.ts';
import type { StagingArea } from '../../archive/unpack/staging.ts';
import type { Chain, Layer } from '../entry/chain.ts';
import { EntryReader, isEntryFault } from '../entry/entry.ts';
import type { Operation } from '../operation/operation.ts';
import { openScratchArea } from './patch-files.ts';

type Patches = ReadonlyMap<string, Patch>;

/**
 * Old and new content are compared only if neither is more than this many times the other. That allows for a tool that
 * keeps the last version of a file beside the new one, or merges the two.
 */
const maxSizeRatio = 3;

/** Below this share of the base, whole files make a small delta too, and a quicker save. */
const minShareOfBase = 1 / 64;

/** The most that patches against these files are expected to save. */
export function patchableBytesOf(base: readonly Item[]): number {
  return maxSizeRatio * countFiles(base.filter(mayBePatched)).bytes;
}

const extentsIn = (patches: Patches): Extent[] => [...patches.values()].flatMap(({ extents }) => extents);

/** How many bytes of the patched files stay out of the delta's tar stream. */
export function bytesSavedBy(patches: Patches): number {
  const extents = extentsIn(patches);
  return totalLength(extents) - totalLength(extents, 'own');
}

/** `bytesToSave` is how much patches have to save for a delta to be chosen. If they cannot, none is looked for. */
export async function patchesFor(
  operation: Operation,
  [base, lastDelta]: Chain,
  changes: TreeChanges,
  bytesToSave: number,
): Promise<Patches | 'base-unusable'> {
  const large = changes.changed.filter(mayBePatched);
  const { patches, settled } = repeatedFrom(lastDelta, large);
  const files = large.filter(({ name }) => !settled.has(name));
  const fileBytes = countFiles(files).bytes;
  const isNegligible = bytesToSave <= 0 && fileBytes < countFiles(base.index.items).bytes * minShareOfBase;
  if (files.length === 0 || isNegligible) return patches;

  const names = new Set([...changes.changed.map(({ name }) => name), ...changes.removed]);
  const replaced = base.index.items.filter((old) => mayBePatched(old) && names.has(old.name) && !settled.has(old.name));
  const groups = segmentsByFile(replaced, base.index.segments, maxSizeRatio * fileBytes);
  const mostToSave = Math.min(fileBytes, maxSizeRatio * contentBytes(groups.flat()));
  if (groups.length === 0 || bytesSavedBy(patches) + mostToSave < bytesToSave) return patches;

  try {
    const scannedItems = files.map((file) => asScanned(file, operation.cache.selection));
    const search = { files: scannedItems, replaced, groups, maxExtents: maxExtents - extentsIn(patches).length };
    const found = await operation.meter.timed('transfer', () => searchIn(base, operation, search));
    return new Map([...patches, ...found]);
  } catch (error) {
    operation.call.signal.throwIfAborted();
    // Other files of a damaged base may be lost too, so nothing should rest on it.
    return isEntryFault(error) ? 'base-unusable' : patches;
  }
}

/** A file that is as the last delta has it is `settled`: it gets the same patch, or none, without a download. */
function repeatedFrom(
  lastDelta: Layer | undefined,
  files: readonly Item[],
): { patches: Patches; settled: Set<string> } {
  const earlier = byName(lastDelta?.index.items.filter(mayBePatched) ?? []);
  const patches = new Map<string, Patch>();
  const settled = new Set<string>();
  for (const { name, digest } of files) {
    const stored = earlier.get(name);
    if (stored?.digest !== digest) continue;
    settled.add(name);
    if (stored.extents) patches.set(name, { extents: stored.extents, digest });
  }
  return { patches, settled };
}

async function searchIn(
  layer: Layer,
  { cache, session, pool, call, deadline }: Operation,
  search: Pick<PatchSearch, 'files' | 'replaced' | 'groups' | 'maxExtents'>,
): Promise<Patches> {
  const store = await session.store();
  // Half of the time that is left is kept for storing the files whole.
  const expiry = new AbortController();
  const timer = setTimeout(() => expiry.abort(), Math.max(0, (deadline.at - performance.now()) / 2));
  const signal = AbortSignal.any([call.signal, expiry.signal]);
  // The operation's own reader would count these bytes, which a save's report shows as uploaded.
  const reader = new EntryReader(store, { signal }, cache.namespace, cache.keyring);
  let area: StagingArea | undefined;
  try {
    area = openScratchArea(cache);
    const base = await reader.open(layer.address, async ({ digest }) => {
      if (digest !== layer.digest) throw new BadEntry('it is not the entry that the save started from');
      return layer;
    });
    return await findPatches({ ...search, base, area, pool, signal });
  } finally {
    clearTimeout(timer);
    area?.remove(false);
    await reader.close();
  }
}
