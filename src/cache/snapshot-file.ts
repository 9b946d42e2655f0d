/**
 * What this machine last restored or saved at a cache's paths: the indexes of that entry, and evidence about the files.
 * It only spares reading. Whatever is wrong with the file, the work goes on without it.
 */
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { sha256 } from '../archive/digest.ts';
import type { Pool } from '../archive/pool.ts';
import type { Snapshot } from '../archive/snapshot.ts';
import { attempt } from '../archive/staging.ts';
import { readFooter, readTrailer } from '../archive/trailer.ts';
import { treeOf } from '../archive/tree.ts';
import { canonicalPatterns } from '../paths/patterns.ts';
import { shortDigest } from '../stores/escape.ts';
import { sameScope } from '../stores/scope.ts';
import type { Address } from '../stores/store.ts';
import type { Cache } from './cache.ts';
import type { Chain, Layer } from './chain.ts';
import { readLabel } from './entry.ts';
import { signatureFault } from './signing.ts';

export interface Remembered extends Snapshot {
  chain: Chain;
}

/** The file is a digest of the rest, this as a line of JSON, the trailers, and the evidence. */
type Header = { address: Address; length: number }[];

const digestLength = 64;
const keptFor = 14 * 24 * 60 * 60 * 1000;

function fileOf({ context, selection, version, namespace }: Cache): string {
  const traits = [version, namespace, selection.anchors, canonicalPatterns(selection.patterns)];
  return join(context.directories.cache, 'snapshots', shortDigest(JSON.stringify(traits), 32));
}

export function writeSnapshot(cache: Cache, chain: Chain, evidence: Float64Array): void {
  const header: Header = chain.map(({ address, bytes }) => ({ address, length: bytes.length }));
  const parts = [
    Buffer.from(`${JSON.stringify(header)}\n`),
    ...chain.map(({ bytes }) => bytes),
    new Uint8Array(evidence.buffer),
  ];
  const body = Buffer.concat(parts);
  const file = fileOf(cache);
  const partial = `${file}.${randomUUID()}`;
  attempt(() => {
    fs.mkdirSync(dirname(file), { recursive: true });
    for (const name of fs.readdirSync(dirname(file))) {
      const other = join(dirname(file), name);
      if (Date.now() - (fs.statSync(other, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()) > keptFor)
        fs.rmSync(other, { force: true });
    }
    try {
      fs.writeFileSync(partial, Buffer.concat([Buffer.from(sha256(body)), body]));
      fs.renameSync(partial, file);
    } finally {
      fs.rmSync(partial, { force: true });
    }
  });
}

/** An index says what the files' digests are, so under a keyring it is believed only if it could be restored. */
function isBelieved({ keyring, namespace, scopes }: Cache, address: Address, trailer: Buffer): boolean {
  if (!keyring) return true;
  if (address.scope.kind === 'pull') return sameScope(address.scope, scopes.own);
  return signatureFault(keyring, namespace, address, readFooter(trailer)) === undefined;
}

export async function readSnapshot(cache: Cache, pool: Pool): Promise<Remembered | undefined> {
  let file = Buffer.alloc(0);
  attempt(() => {
    file = fs.readFileSync(fileOf(cache));
  });
  if (file.toString('latin1', 0, digestLength) !== sha256(file.subarray(digestLength))) return undefined;
  // The threads that will check a large tree start up while its index is decoded.
  if (file.length > 1_000_000) pool.start();
  let at = file.indexOf('\n') + 1;
  const layers: Layer[] = [];
  for (const { address, length } of JSON.parse(file.toString('utf8', digestLength, at)) as Header) {
    const bytes = file.subarray(at, at + length);
    if (!isBelieved(cache, address, bytes)) return undefined;
    const trailer = await readTrailer(bytes);
    layers.push({ ...trailer, address, label: readLabel(trailer.index.label) });
    at += length;
  }
  const evidence = new Float64Array(new Uint8Array(file.subarray(at)).buffer);
  return { chain: layers as Chain, items: treeOf(layers).items, evidence };
}
