/** The index of an entry, before compression. docs/format.md describes the bytes. */
import { largeTreeItems, limitHeapGrowth } from '../../base/memory.ts';
import { ColumnReader, ColumnWriter } from './columns.ts';
import { fileDigestBytes } from './digest.ts';
import { BadEntry } from './errors.ts';
import { type Item, inBase, itemKinds, recordedBits } from './item.ts';
import { maxItems, maxSegmentBytes } from './limits.ts';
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
  /** JSON about the entry, of which the archive knows nothing. */
  label: unknown;
  segments: Segment[];
  /** Files come in the order of their bytes. */
  items: Item[];
  /** Names in the base that a delta takes away. */
  removed: string[];
}

const maxLabelBytes = 4 * 1024 * 1024;
const leastItemBytes = 5;
const maxSeconds = 2 ** 40;
const isLink = (item: Item): boolean => item.kind === 'symlink' || item.kind === 'hardlink';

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

  const files = items.filter((item) => item.kind === 'file' && item.position !== inBase);
  for (const file of files) out.number(file.size);
  let end = 0;
  for (const file of files) {
    out.number((file.position - end) / 512);
    end = file.position + Math.ceil(file.size / 512) * 512;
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
  const last = segments.at(-1);
  const items = decodeItems(input, last ? last.position + last.rawLength : 0);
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
  let offset = 0;
  let position = 0;
  for (let left = input.number('a number of segments', maxItems); left > 0; left--) {
    const length = input.number('a frame size', frameBound(maxSegmentBytes));
    const rawLength = input.number('a segment size', maxSegmentBytes);
    segments.push({ offset, length, position, rawLength, digest: input.bytes(32, 'hex') });
    offset += length;
    position += rawLength;
  }
  return segments;
}

/** Column by column into arrays, and then each item in one go: V8 rebuilds an object whose field changes its type. */
function decodeItems(input: ColumnReader, streamLength: number): Item[] {
  const count = input.number('a number of files', maxItems);
  if (count * leastItemBytes > input.remaining) throw new BadEntry('its index states more files than it holds');
  if (count >= largeTreeItems) limitHeapGrowth();
  const names = input.names(count);
  const codes = input.numbers(count, 'a kind', itemKinds.length);
  const modes = input.numbers(count, 'a mode', 0o7777);
  const steps = input.numbers(count, 'a time', 4 * maxSeconds);
  const nanos = input.numbers(count, 'a fraction of a second', 999_999_999);
  const tally = [0, 0, 0, 0, 0] as [number, number, number, number, number];
  for (let at = 0; at < count; at++) tally[codes[at] as 0]++;
  const links = input.names(tally[2] + tally[3]);
  const sizes = input.numbers(tally[0], 'a file size', streamLength);
  const gaps = input.numbers(tally[0], 'a gap', streamLength);
  const holes = input.numbers(tally[0], 'a size of holes', streamLength);
  const digests = input.bytes(tally[0] * fileDigestBytes, 'latin1');

  const items: Item[] = [];
  let [seconds, file, link, end] = [0, 0, 0, 0];
  for (let at = 0; at < count; at++) {
    const step = steps[at] as number;
    seconds += step % 2 ? -(step + 1) / 2 : step / 2;
    if (Math.abs(seconds) > maxSeconds) throw new BadEntry('its index states a time that no file can have');
    const kind = itemKinds[codes[at] as number];
    const mode = (modes[at] as number) & recordedBits(kind);
    const isHeld = kind === 'file';
    const size = isHeld ? (sizes[file] as number) : 0;
    // Each file starts after the last one's end, so an entry cannot write the same stored bytes twice.
    const position = isHeld ? end + 512 * (gaps[file] as number) : kind ? 0 : inBase;
    items.push({
      name: names[at] as string,
      kind: kind ?? 'file',
      mode: kind === 'directory' ? enterable(mode) : mode,
      seconds,
      nanos: (nanos[at] as number) | 0,
      size,
      link: kind === 'symlink' || kind === 'hardlink' ? (links[link++] as string) : '',
      digest: isHeld ? digests.slice(file * fileDigestBytes, (file + 1) * fileDigestBytes) : '',
      position,
      holes: isHeld ? Math.min(holes[file] as number, size) : 0,
    });
    if (!isHeld) continue;
    end = position + Math.ceil(size / 512) * 512;
    file++;
  }
  if (end > streamLength) throw new BadEntry('its index places a file beyond the last segment');
  return items;
}
