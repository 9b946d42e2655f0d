/**
 * What this machine last restored or saved at a cache's paths: the indexes of that entry, and evidence about the files.
 * It only spares reading. Whatever is wrong with the file, the work goes on without it.
 */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '../../archive/format/digest.ts';
import { readFooter } from '../../archive/format/trailer.ts';
import type { LocalSnapshot } from '../../archive/snapshot/snapshot.ts';
import { ignoreFsError } from '../../archive/unpack/staging.ts';
import { shortDigest } from '../../base/digest.ts';
import { bytesFromName, nameFromBytes } from '../../base/raw-names.ts';
import { canonicalPatterns } from '../../paths/patterns.ts';
import { sameScope } from '../../stores/naming/scope.ts';
import type { Address } from '../../stores/store.ts';
import type { Cache } from '../cache.ts';
import { writeState } from '../local-state.ts';
import type { Chain } from './chain.ts';
import { signatureFault } from './signing.ts';

export interface SnapshotFile {
  snapshot: LocalSnapshot;
  /** The entry's chain, with its indexes still to be decoded. */
  layers: { address: Address; trailer: Buffer }[];
}

/** The file is a digest of the rest, this as a line of JSON, and then parts: claims, folders, trailers and lots. */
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

export function writeSnapshot(cache: Cache, chain: Chain, { lots, lotSize, claims, folders }: LocalSnapshot): void {
  const arrays = [claims, folders].map(({ buffer }) => new Uint8Array(buffer));
  const parts = [...arrays, ...chain.map(({ bytes }) => bytes), ...lots.map(bytesFromName)];
  const header: Header = {
    addresses: chain.map(({ address }) => address),
    lotSize,
    lengths: parts.map(({ length }) => length),
  };
  parts.unshift(Buffer.from(`${JSON.stringify(header)}\n`));
  parts.unshift(Buffer.from(parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex')));
  writeState(fileOf(cache), parts, keptFor);
}

/** An index says what the files' digests are, so under a keyring it is believed only if it could be restored. */
function isBelieved({ keyring, namespace, scopes }: Cache, address: Address, trailer: Buffer): boolean {
  if (!keyring) return true;
  if (address.scope.kind === 'pull') return sameScope(address.scope, scopes.own);
  return signatureFault(keyring, namespace, address, readFooter(trailer)) === undefined;
}

export function readSnapshot(cache: Cache): SnapshotFile | undefined {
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
  const [claims, folders] = parts.splice(0, 2).map((part) => new Uint8Array(part).buffer) as [ArrayBuffer, ArrayBuffer];
  const layers = addresses.map((address) => ({ address, trailer: parts.shift() as Buffer }));
  if (!layers.every(({ address, trailer }) => isBelieved(cache, address, trailer))) return undefined;
  const snapshot = {
    lots: parts.map(nameFromBytes),
    lotSize,
    claims: new Float64Array(claims),
    folders: new Int32Array(folders),
  };
  return { snapshot, layers };
}
