import { createHash } from 'node:crypto';
import { type BigIntStats, closeSync, lstatSync, openSync, readdirSync, readlinkSync, readSync } from 'node:fs';

export interface Described {
  kind: 'file' | 'directory' | 'link' | 'other';
  /** In octal, with the set-id and sticky bits. */
  mode: string;
  mtimeNs: bigint;
  /** SHA-256 of a file's content. */
  digest?: string;
  /** What a symbolic link says. */
  target?: string;
  /** The first name in the tree, in byte order of the walk, that is the same file as this one. */
  hardLinkTo?: string;
}

/** By name relative to the root, which is `.`. In a name that is not UTF-8, each byte past ASCII reads `\xNN`. */
export type TreeDescription = Record<string, Described>;

export interface Comparison {
  /** Leaves out the two roots' own mode and time, for folders that only hold what was cached. */
  ignoreRoot?: boolean;
}

const MICROSECOND = 1000n;
const SLASH = Buffer.from('/');
const chunk = Buffer.allocUnsafe(1 << 20);

function spell(bytes: Buffer): string {
  const text = bytes.toString();
  if (Buffer.from(text).equals(bytes)) return text;
  return bytes.toString('latin1').replace(/[\x80-\xff]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`);
}

function digestOf(path: Buffer): string {
  const hash = createHash('sha256');
  const file = openSync(path, 'r');
  try {
    for (let length = readSync(file, chunk); length > 0; length = readSync(file, chunk)) {
      hash.update(chunk.subarray(0, length));
    }
  } finally {
    closeSync(file);
  }
  return hash.digest('hex');
}

function kindOf(stats: BigIntStats): Described['kind'] {
  if (stats.isFile()) return 'file';
  if (stats.isDirectory()) return 'directory';
  return stats.isSymbolicLink() ? 'link' : 'other';
}

export function childrenOf(directory: Buffer): { name: Buffer; path: Buffer }[] {
  return readdirSync(directory, 'buffer')
    .sort(Buffer.compare)
    .map((name) => ({ name, path: Buffer.concat([directory, SLASH, name]) }));
}

/** Everything about a tree that a round trip must keep. Follows no link. */
export function describeTree(root: string): TreeDescription {
  const found: [string, Described][] = [];
  const firstNames = new Map<bigint, string>();
  const visit = (path: Buffer, name: string) => {
    const stats = lstatSync(path, { bigint: true });
    const item: Described = { kind: kindOf(stats), mode: (stats.mode & 0o7777n).toString(8), mtimeNs: stats.mtimeNs };
    found.push([name, item]);
    if (item.kind === 'directory') {
      const prefix = name === '.' ? '' : `${name}/`;
      for (const child of childrenOf(path)) visit(child.path, prefix + spell(child.name));
      return;
    }
    if (item.kind === 'file') item.digest = digestOf(path);
    if (item.kind === 'link') item.target = spell(readlinkSync(path, 'buffer'));
    if (firstNames.has(stats.ino)) item.hardLinkTo = firstNames.get(stats.ino);
    else firstNames.set(stats.ino, name);
  };
  visit(Buffer.from(root), '.');
  return Object.fromEntries(found);
}

function differencesOf(original: Described, copy: Described): string[] {
  const found = (['kind', 'mode', 'digest', 'target', 'hardLinkTo'] as const)
    .filter((field) => original[field] !== copy[field])
    .map((field) => `${field} is ${copy[field]}, not ${original[field]}`);
  const earlier = original.mtimeNs - copy.mtimeNs;
  if (earlier < 0n) found.push(`time is ${-earlier} ns later`);
  if (earlier > MICROSECOND) found.push(`time is ${earlier} ns earlier`);
  return found;
}

/** One line for each way in which `copy` is not `original`. A time may be up to a microsecond earlier, never later. */
export function treeDifferences(original: TreeDescription, copy: TreeDescription, options: Comparison = {}): string[] {
  const unmatched = new Map(Object.entries(copy));
  const lines: string[] = [];
  for (const [name, item] of Object.entries(original)) {
    const counterpart = unmatched.get(name);
    unmatched.delete(name);
    if (name === '.' && options.ignoreRoot) continue;
    for (const line of counterpart ? differencesOf(item, counterpart) : ['missing']) lines.push(`${name}: ${line}`);
  }
  return lines.concat([...unmatched.keys()].map((name) => `${name}: unexpected`));
}
