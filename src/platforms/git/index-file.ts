/** Reads the entries of git's index, versions 2 to 4, as `git help gitformat-index` describes it. */
import { nameFromBytes } from '../../base/raw-names.ts';

export interface TrackedNames {
  /** In a sparse index, some of these are whole folders. */
  files: string[];
  submodules: string[];
}

const headerBytes = 12;
/** Each entry starts with ten numbers from `stat`, of which the seventh is the mode. */
const statBytes = 40;
const modeOffset = 24;
const submoduleMode = 0o160000;
const hasExtendedFlags = 0x4000;

/** In version 4 a few bytes can stand for a long name, so an index that comes from a cache entry needs a limit. */
const maxNamesBytes = 256 * 1024 * 1024;

/** Gives nothing for bytes that are no index. `hashBytes` is the length of the repository's object ids. */
export function namesInIndex(index: Buffer, hashBytes: number): TrackedNames | undefined {
  const names: TrackedNames = { files: [], submodules: [] };
  const isIndex = readIndexEntries(index, hashBytes, (name, position) => {
    const isSubmodule = index.readUInt32BE(position + modeOffset) === submoduleMode;
    (isSubmodule ? names.submodules : names.files).push(name);
  });
  return isIndex ? names : undefined;
}

/** Calls `onEntry` with each name and the position of its entry. Says whether the bytes are an index. */
export function readIndexEntries(
  index: Buffer,
  hashBytes: number,
  onEntry: (name: string, position: number) => void,
  // Cutting names out of one string is several times quicker than decoding each.
  bytes: string = index.toString('latin1'),
): boolean {
  if (index.length < headerBytes || index.toString('latin1', 0, 4) !== 'DIRC') return false;
  const version = index.readUInt32BE(4);
  if (version < 2 || version > 4) return false;

  let namesBytes = 0;
  let name = '';
  let start = headerBytes;
  for (let left = index.readUInt32BE(8); left > 0; left--) {
    const flagsAt = start + statBytes + hashBytes;
    if (flagsAt + 2 > index.length) return false;
    let at = flagsAt + (index.readUInt16BE(flagsAt) & hasExtendedFlags ? 4 : 2);

    // Version 4 says how many bytes to drop from the previous name, and then what to add.
    let dropped = name.length;
    if (version === 4) [dropped, at] = readOffset(index, at);
    const end = bytes.indexOf('\0', at);
    if (end < 0 || dropped > name.length) return false;
    name = name.slice(0, name.length - dropped) + bytes.slice(at, end);
    namesBytes += name.length;
    if (namesBytes > maxNamesBytes) return false;

    const decoded = /[\x80-\xff]/.test(name) ? nameFromBytes(Buffer.from(name, 'latin1')) : name;
    const text = decoded.endsWith('/') ? decoded.slice(0, -1) : decoded;
    if (text !== '') onEntry(text, start);
    // The older versions pad each entry with NULs to a multiple of eight bytes.
    start = version === 4 ? end + 1 : start + 8 * Math.ceil((end + 1 - start) / 8);
  }
  return true;
}

/** git's own encoding of a number in seven bits a byte. Gives the number and the position after it. */
function readOffset(index: Buffer, start: number): [value: number, end: number] {
  let value = -1;
  for (let at = start; ; at++) {
    const byte = index[at] ?? 0;
    value = (value + 1) * 0x80 + (byte & 0x7f);
    if (byte < 0x80) return [value, at + 1];
  }
}
