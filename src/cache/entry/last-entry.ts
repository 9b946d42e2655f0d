/**
 * The entry that this machine last restored or saved at a cache's paths. A snapshot file keeps its indexes and a stamp
 * of each file. That only saves time: if the snapshot is missing or damaged, the work goes on without it.
 */

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { sha256 } from '../../archive/format/digest.ts';
import { type Item, pathOf } from '../../archive/format/item.ts';
import { type Footer, readFooter, readTrailer, type Trailer } from '../../archive/format/trailer.ts';
import { treeOf } from '../../archive/format/tree.ts';
import { checkSnapshot, isRootReplaced, SnapshotComparison } from '../../archive/snapshot/comparison.ts';
import { stampStatus } from '../../archive/snapshot/file-stamp.ts';
import type { LocalSnapshot } from '../../archive/snapshot/snapshot.ts';
import type { WorkerPool } from '../../archive/workers/pool.ts';
import { lazily } from '../../base/concurrency.ts';
import { shortDigest } from '../../base/digest.ts';
import { ignoreFsError } from '../../base/errors.ts';
import { bytesFromName, nameFromBytes } from '../../base/raw-names.ts';
import { canonicalPatterns } from '../../paths/patterns.ts';
import type { Selection } from '../../paths/selection.ts';
import { sameScope } from '../../stores/naming/scope.ts';
import type { Address } from '../../stores/store.ts';
import type { Cache } from '../cache.ts';
import { writeState } from '../local-state.ts';
import type { Chain } from './chain.ts';
import { readLabel } from './entry.ts';
import { signatureFault } from './signing.ts';

/** Each answer is worked out once, when it is first asked for. */
export function lastEntryOf(cache: Cache, pool: WorkerPool, signal: AbortSignal) {
  const file = lazily(() => readSnapshot(cache));
  const layers = () => file()?.layers ?? [];
  const chain = lazily(async () => {
    const decoded = layers().map(async ({ address, decode }) => {
      const trailer = await decode();
      return { ...trailer, address, label: readLabel(trailer.index.label) };
    });
    return (await Promise.all(decoded)) as Chain;
  });
  const items = lazily(async () => treeOf(await chain()).items);
  const { selection, settings } = cache;
  return {
    address: () => layers().at(-1)?.address,
    /** The address of the full entry at the bottom of its chain. */
    baseAddress: () => layers()[0]?.address,
    chain,
    items,
    /** The local copy of the index that has this footer, which then need not be downloaded. */
    trailerFor: async (footer: Footer) => {
      const layer = layers().find(({ bytes }) => isDeepStrictEqual(readFooter(bytes), footer));
      return layer?.decode();
    },
    /** Which of the entry's files are still unchanged on disk. `undefined` without a usable snapshot. */
    comparison: lazily(async () => {
      const snapshot = file()?.snapshot;
      if (!snapshot || settings.rehash || isRootReplaced(snapshot, selection)) return undefined;
      // Worker threads check the files while this thread decodes the index.
      const [found, decoded] = await Promise.all([checkSnapshot(snapshot, selection, pool, signal), items()]);
      markTrimmed(decoded, found, selection);
      return new SnapshotComparison(decoded, snapshot, found, selection.anchors);
    }),
  };
}

/** A trimmed path is unchanged on disk, so a scan would skip it and carry its item over to the new entry. */
function markTrimmed(items: readonly Item[], statuses: Uint8Array, { trimmed, anchors }: Selection): void {
  if (trimmed.size === 0) return;
  for (const [at, { name }] of items.entries())
    if (trimmed.has(pathOf(name, anchors))) statuses[at] = stampStatus.replaced;
}

interface SnapshotFile {
  snapshot: LocalSnapshot;
  /** The entry's chain, with its indexes still to be decoded. */
  layers: { address: Address; bytes: Buffer; decode(): Promise<Trailer> }[];
}

/** The file holds a digest of the rest, this header as a line of JSON, and then the parts that `lengths` measures. */
interface Header {
  addresses: Address[];
  lotSize: number;
  lengths: number[];
}

const digestLength = 64;
const keptFor = 14 * 24 * 60 * 60 * 1000;

function fileOf({ context, selection, version, namespace, overlapping }: Cache): string {
  const patterns = canonicalPatterns(selection.patterns);
  // A snapshot that leaves out an inner cache's folder would hide that folder from a save that has no such cache.
  const traits = ['snapshot 2', version, namespace, selection.anchors, patterns, [...overlapping.values()].sort()];
  return join(context.directories.cache, 'snapshots', shortDigest(JSON.stringify(traits), 32));
}

export function writeSnapshot(cache: Cache, chain: Chain, { batches, lotSize, stamps, folders }: LocalSnapshot): void {
  const arrays = [stamps, folders].map(({ buffer }) => new Uint8Array(buffer));
  const parts = [...arrays, ...chain.map(({ bytes }) => bytes), ...batches.map(bytesFromName)];
  const header: Header = {
    addresses: chain.map(({ address }) => address),
    lotSize,
    lengths: parts.map(({ length }) => length),
  };
  parts.unshift(Buffer.from(`${JSON.stringify(header)}\n`));
  parts.unshift(Buffer.from(parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex')));
  writeState(fileOf(cache), parts, keptFor);
}

/** An index holds the files' digests, so with signing it is trusted only if its entry could be restored. */
function isTrusted({ keyring, namespace, scopes }: Cache, address: Address, trailer: Buffer): boolean {
  if (!keyring) return true;
  if (address.scope.kind === 'pull') return sameScope(address.scope, scopes.own);
  return signatureFault(keyring, namespace, address, readFooter(trailer)) === undefined;
}

function readSnapshot(cache: Cache): SnapshotFile | undefined {
  let file = Buffer.alloc(0);
  ignoreFsError(() => {
    file = fs.readFileSync(fileOf(cache));
  });
  if (file.toString('latin1', 0, digestLength) !== sha256(file.subarray(digestLength))) return undefined;
  let at = file.indexOf('\n') + 1;
  const { addresses, lotSize, lengths } = JSON.parse(file.toString('utf8', digestLength, at)) as Header;
  const parts = lengths.map((length) => {
    at += length;
    return file.subarray(at - length, at);
  });
  // Copied, as a typed array has to start at a multiple of its element's size.
  const [stamps, folders] = parts.splice(0, 2).map((part) => new Uint8Array(part).buffer) as [ArrayBuffer, ArrayBuffer];
  const layers = addresses.map((address) => {
    const bytes = parts.shift() as Buffer;
    return { address, bytes, decode: lazily(() => readTrailer(bytes)) };
  });
  if (!layers.every(({ address, bytes }) => isTrusted(cache, address, bytes))) return undefined;
  const snapshot = {
    batches: parts.map(nameFromBytes),
    lotSize,
    stamps: new Float64Array(stamps),
    folders: new Int32Array(folders),
  };
  return { snapshot, layers };
}
