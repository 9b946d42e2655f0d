/** The index of an entry, before compression. docs/reference/format.md describes the bytes. */
import { compact, tuneHeapFor } from '../../base/memory.ts';
import { decodeExtents, type Extent, encodeExtents, totalLength } from '../patch/extents.ts';
import { ColumnReader, ColumnWriter, fromZigzag, zigzag } from './columns.ts';
import { fileDigestBytes } from './digest.ts';
import { BadEntry } from './errors.ts';
import { hasOwnBytes, type Item, inBase, isPatched, itemKinds, recordedBits } from './item.ts';
import { maxItems, maxSegmentBytes } from './limits.ts';
import { padded, tarBlock } from './tar.ts';
import { enterable } from './windows-modes.ts';
import { frameBound } from './zstd.ts';

export interface Segment {
  /** Where its frame lies in the entry. */
  offset: number;
  length: number;
  /** Where its content lies in the tar stream. */
  position: number;
  rawLength: number;
  /** SHA-256 of the frame, in hex. */
  digest: string;
}

export interface EntryIndex {
  /** JSON that describes the entry. The archive stores it without reading it. */
  label: unknown;
  segments: Segment[];
  /** Files come in the order of their bytes. */
  items: Item[];
  /** Names in the base that a delta takes away. */
  removed: string[];
}

const maxLabelBytes = 4 * 1024 * 1024;
const minItemBytes = 5;
const maxSeconds = 2 ** 40;
const isLink = (item: Item): boolean => item.kind === 'symlink' || item.kind === 'hardlink';

/** An item's kind is stored as its place in `itemKinds`. Two more codes stand for files that need a base. */
const inBaseCode = 4;
const patchedCode = 5;

function codeFor(item: Item): number {
  if (item.position === inBase) return inBaseCode;
  return isPatched(item) ? patchedCode : itemKinds.indexOf(item.kind);
}

/** How many bytes a file has in its entry's own tar stream. */
const ownSize = ({ size, extents }: Item): number => (extents ? totalLength(extents, 'own') : size);

/** Where the next segment would start, in the entry and in the tar stream. */
export function endOf(segments: readonly Segment[]): Pick<Segment, 'offset' | 'position'> {
  const last = segments.at(-1);
  if (!last) return { offset: 0, position: 0 };
  return { offset: last.offset + last.length, position: last.position + last.rawLength };
}

/** Values of one field lie together, which is what lets zstd shrink them. */
export function encodeIndex({ label, segments, items, removed }: EntryIndex): Buffer {
  const out = new ColumnWriter();
  const json = JSON.stringify(label);
  if (Buffer.byteLength(json) > maxLabelBytes)
    throw new Error('`key` and `path` add up to more than 4 MiB; shorten them');
  out.number(Buffer.byteLength(json));
  out.bytes(json, 'utf8');
  out.number(segments.length);
  for (const segment of segments) {
    out.number(segment.length);
    out.number(segment.rawLength);
    out.bytes(segment.digest, 'hex');
  }
  out.number(removed.length);
  out.names(removed);
  encodeItems(out, items);
  return out.finish();
}

function encodeItems(out: ColumnWriter, items: readonly Item[]): void {
  out.number(items.length);
  out.names(items.map(({ name }) => name));
  out.numbers(items, codeFor);
  out.numbers(items, ({ mode }) => mode);
  out.numbers(items, ({ seconds }, previous) => zigzag(seconds - (previous?.seconds ?? 0)));
  out.numbers(items, ({ nanos }) => nanos);
  out.names(items.filter(isLink).map(({ link }) => link));

  const files = items.filter(hasOwnBytes);
  const endOfFile = (file: Item | undefined): number => (file ? file.position + padded(ownSize(file)) : 0);
  out.numbers(files, ownSize);
  out.numbers(files, ({ position }, previous) => (position - endOfFile(previous)) / tarBlock);
  out.numbers(files, ({ holes, extents }) => (extents ? 0 : holes));
  out.digests(files.map(({ digest }) => digest));
  const patches = files.filter(isPatched).map(({ extents }) => extents);
  encodeExtents(out, patches);
}

export function decodeIndex(bytes: Uint8Array): EntryIndex {
  const { columns, ...rest } = decodeColumns(bytes, true);
  return { ...rest, items: itemsFrom(columns) };
}

/** Throws where `decodeIndex` would, in a fraction of its time and memory. */
export function checkIndex(bytes: Uint8Array): void {
  decodeColumns(bytes, false);
}

function decodeColumns(bytes: Uint8Array, withNames: boolean) {
  const input = new ColumnReader(bytes);
  const label = parseLabel(input.bytes(input.number('a label size', maxLabelBytes), 'utf8'));
  const segments = decodeSegments(input);
  const removed = input.names(input.number('a number of removals', maxItems));
  const columns = decodeItemColumns(input, endOf(segments).position, withNames);
  if (input.remaining > 0) throw new BadEntry('its index has bytes after its end');
  return { label, segments, removed, columns };
}

function parseLabel(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw new BadEntry('its label is not JSON');
  }
}

function decodeSegments(input: ColumnReader): Segment[] {
  const segments: Segment[] = [];
  for (let left = input.number('a number of segments', maxItems); left > 0; left--) {
    const length = input.number('a frame size', frameBound(maxSegmentBytes));
    const rawLength = input.number('a segment size', maxSegmentBytes);
    const { offset, position } = endOf(segments);
    segments.push({ offset, length, position, rawLength, digest: input.bytes(32, 'hex') });
  }
  return segments;
}

/** `links` has a value only for each link, and the columns after it only for each file with bytes of its own. */
function decodeItemColumns(input: ColumnReader, streamLength: number, withNames: boolean) {
  const count = input.number('a number of files', maxItems);
  if (count * minItemBytes > input.remaining) throw new BadEntry('its index states more files than it holds');
  tuneHeapFor(count);
  if (!withNames) input.skipNames(count);
  const names = withNames ? input.names(count) : [];
  const codes = input.numbers(count, 'a kind', patchedCode);
  const modes = input.numbers(count, 'a mode', 0o7777);
  const seconds = sumUpTimes(input.numbers(count, 'a time', 4 * maxSeconds));
  const nanos = input.numbers(count, 'a fraction of a second', 999_999_999);
  const countByCode = [0, 0, 0, 0, 0, 0] as [number, number, number, number, number, number];
  for (let at = 0; at < count; at++) countByCode[codes[at] as 0]++;
  const [wholeCount, , symlinkCount, hardlinkCount, , patchedCount] = countByCode;
  const fileCount = wholeCount + patchedCount;
  const links = input.names(symlinkCount + hardlinkCount);
  const sizes = input.numbers(fileCount, 'a file size', streamLength);
  const positions = sumUpGaps(input.numbers(fileCount, 'a gap', streamLength), sizes, streamLength);
  const holes = input.numbers(fileCount, 'a size of holes', streamLength);
  const digests = input.bytes(fileCount * fileDigestBytes, 'latin1');
  const patches = decodeExtents(input, patchedCount);
  if (patchedCount > 0) checkOwnSizes(patches, codes, sizes);
  return { names, codes, modes, seconds, nanos, links, sizes, positions, holes, digests, patches };
}

/** A patch that took more bytes than it has would read those of the next file, or beyond the stream. */
function checkOwnSizes(patches: readonly Extent[][], codes: Float64Array, sizes: Float64Array): void {
  const fileCodes = codes.filter((code) => code === patchedCode || itemKinds[code] === 'file');
  const ownSizes = sizes.filter((_, file) => fileCodes[file] === patchedCode);
  if (patches.some((extents, at) => totalLength(extents, 'own') !== ownSizes[at])) {
    throw new BadEntry('its index has a patch whose extents do not add up to its own bytes');
  }
}

/** Turns each difference into the time itself, in place. */
function sumUpTimes(column: Float64Array): Float64Array {
  let seconds = 0;
  for (let at = 0; at < column.length; at++) {
    seconds += fromZigzag(column[at] as number);
    if (Math.abs(seconds) > maxSeconds) throw new BadEntry('its index states a time that no file can have');
    column[at] = seconds;
  }
  return column;
}

/** Turns each gap into a position, in place. Each file starts after the last one's end, so none shares its bytes. */
function sumUpGaps(column: Float64Array, sizes: Float64Array, streamLength: number): Float64Array {
  let end = 0;
  for (let at = 0; at < column.length; at++) {
    const position = end + tarBlock * (column[at] as number);
    column[at] = position;
    end = position + padded(sizes[at] as number);
  }
  if (end > streamLength) throw new BadEntry('its index places a file beyond the last segment');
  return column;
}

/** Builds each item at once, as V8 rebuilds an object whose field changes type. */
function itemsFrom(columns: ReturnType<typeof decodeItemColumns>): Item[] {
  const { names, codes, modes, seconds, nanos, links, sizes, positions, holes, digests, patches } = columns;
  const items: Item[] = [];
  let file = 0;
  let link = 0;
  let patch = 0;
  for (let at = 0; at < codes.length; at++) {
    const code = codes[at] as number;
    const kind = itemKinds[code] ?? 'file';
    const mode = (modes[at] as number) & recordedBits(kind);
    const hasBytes = kind === 'file' && code !== inBaseCode;
    const extents = code === patchedCode ? patches[patch++] : undefined;
    const size = hasBytes ? (sizes[file] as number) : 0;
    const holeSize = hasBytes ? Math.min(holes[file] as number, size) : 0;
    const noPosition = code === inBaseCode ? inBase : 0;
    items.push({
      name: names[at] as string,
      kind,
      mode: kind === 'directory' ? enterable(mode) : mode,
      seconds: compact(seconds[at] as number),
      nanos: compact(nanos[at] as number),
      size: compact(extents ? totalLength(extents) : size),
      link: kind === 'symlink' || kind === 'hardlink' ? (links[link++] as string) : '',
      digest: hasBytes ? digests.slice(file * fileDigestBytes, (file + 1) * fileDigestBytes) : '',
      position: hasBytes ? compact(positions[file] as number) : noPosition,
      holes: compact(extents ? totalLength(extents, 'zeros') : holeSize),
      extents,
    });
    if (hasBytes) file++;
  }
  return items;
}
