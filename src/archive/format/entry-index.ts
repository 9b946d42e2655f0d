/** The index of an entry, before compression. docs/format.md describes the bytes. */
import { largeTreeItems, limitHeapGrowth } from '../../base/memory.ts';
import { ColumnReader, ColumnWriter } from './columns.ts';
import { fileDigestBytes } from './digest.ts';
import { BadEntry } from './errors.ts';
import { hasOwnBytes, type Item, inBase, itemKinds, recordedBits } from './item.ts';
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
  for (const name of removed) out.name(name);

  out.number(items.length);
  for (const item of items) out.name(item.name);
  for (const item of items) out.number(item.position === inBase ? itemKinds.length : itemKinds.indexOf(item.kind));
  for (const item of items) out.number(item.mode);
  let seconds = 0;
  for (const item of items) {
    out.signed(item.seconds - seconds);
    seconds = item.seconds;
  }
  for (const item of items) out.number(item.nanos);
  for (const item of items) if (isLink(item)) out.name(item.link);

  const files = items.filter(hasOwnBytes);
  for (const file of files) out.number(file.size);
  let end = 0;
  for (const file of files) {
    out.number((file.position - end) / tarBlock);
    end = file.position + padded(file.size);
  }
  for (const file of files) out.number(file.holes);
  for (const file of files) out.bytes(file.digest, 'latin1');
  return out.finish();
}

export function decodeIndex(bytes: Uint8Array): EntryIndex {
  const input = new ColumnReader(bytes);
  const label = parseLabel(input.bytes(input.number('a label size', maxLabelBytes), 'utf8'));
  const segments = decodeSegments(input);
  const removed = input.names(input.number('a number of removals', maxItems));
  const items = decodeItems(input, endOf(segments).position);
  if (input.remaining > 0) throw new BadEntry('its index has bytes after its end');
  return { label, segments, items, removed };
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

/** Reads all columns first and then builds each item at once, as V8 rebuilds an object whose field changes type. */
function decodeItems(input: ColumnReader, streamLength: number): Item[] {
  const count = input.number('a number of files', maxItems);
  if (count * minItemBytes > input.remaining) throw new BadEntry('its index states more files than it holds');
  if (count >= largeTreeItems) limitHeapGrowth();
  const names = input.names(count);
  const codes = input.numbers(count, 'a kind', itemKinds.length);
  const modes = input.numbers(count, 'a mode', 0o7777);
  const timeDeltas = input.numbers(count, 'a time', 4 * maxSeconds);
  const nanos = input.numbers(count, 'a fraction of a second', 999_999_999);
  const countByCode = [0, 0, 0, 0, 0] as [number, number, number, number, number];
  for (let at = 0; at < count; at++) countByCode[codes[at] as 0]++;
  const [fileCount, , symlinkCount, hardlinkCount] = countByCode;
  const links = input.names(symlinkCount + hardlinkCount);
  const sizes = input.numbers(fileCount, 'a file size', streamLength);
  const gaps = input.numbers(fileCount, 'a gap', streamLength);
  const holes = input.numbers(fileCount, 'a size of holes', streamLength);
  const digests = input.bytes(fileCount * fileDigestBytes, 'latin1');

  const items: Item[] = [];
  let [seconds, file, link, end] = [0, 0, 0, 0];
  for (let at = 0; at < count; at++) {
    const delta = timeDeltas[at] as number;
    seconds += delta % 2 ? -(delta + 1) / 2 : delta / 2;
    if (Math.abs(seconds) > maxSeconds) throw new BadEntry('its index states a time that no file can have');
    const kind = itemKinds[codes[at] as number];
    const mode = (modes[at] as number) & recordedBits(kind);
    const hasBytes = kind === 'file';
    const size = hasBytes ? (sizes[file] as number) : 0;
    // The code after the last kind stands for a file whose bytes are in the base.
    let position = kind ? 0 : inBase;
    // Each file starts after the last one's end, so an entry cannot write the same stored bytes twice.
    if (hasBytes) position = end + tarBlock * (gaps[file] as number);
    items.push({
      name: names[at] as string,
      kind: kind ?? 'file',
      mode: kind === 'directory' ? enterable(mode) : mode,
      seconds,
      nanos: (nanos[at] as number) | 0,
      size,
      link: kind === 'symlink' || kind === 'hardlink' ? (links[link++] as string) : '',
      digest: hasBytes ? digests.slice(file * fileDigestBytes, (file + 1) * fileDigestBytes) : '',
      position,
      holes: hasBytes ? Math.min(holes[file] as number, size) : 0,
    });
    if (!hasBytes) continue;
    end = position + padded(size);
    file++;
  }
  if (end > streamLength) throw new BadEntry('its index places a file beyond the last segment');
  return items;
}
