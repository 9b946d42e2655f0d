/** What an entry keeps of the sources that its files were built from. docs/reference/format.md describes the bytes. */
import { ColumnReader, ColumnWriter } from '../archive/format/columns.ts';
import { fileDigestBytes } from '../archive/format/digest.ts';
import { BadEntry } from '../archive/format/errors.ts';
import { type Item, itemKinds } from '../archive/format/item.ts';
import { maxItems } from '../archive/format/limits.ts';
import { lazily } from '../base/concurrency.ts';
import { compact } from '../base/memory.ts';

/** A file, a link or a folder. A folder's digest is that of the names in it. */
export type RecordedSource = Pick<Item, 'name' | 'kind' | 'mode' | 'size' | 'digest' | 'seconds' | 'nanos'>;

export interface SourceRecord {
  /** The absolute path of the workspace that was built, which the names start from. */
  workspace: string;
  names: readonly string[];
  /** The source of that position in `names`. */
  at(position: number): RecordedSource;
}

/** The year 2242. A much later time would not fit a double as microseconds. */
const maxSeconds = 2 ** 33;
const minSourceBytes = fileDigestBytes + 6;

/** A source whose content is unknown is recorded with this digest, so that a restore still notices its deletion. */
const noDigest = '\0'.repeat(fileDigestBytes);

export function isKnown({ digest, seconds }: RecordedSource): boolean {
  return digest.length === fileDigestBytes && digest !== noDigest && seconds >= 0 && seconds <= maxSeconds;
}

export function asUnknown({ name, kind }: RecordedSource): RecordedSource {
  return { name, kind, mode: 0, size: 0, digest: noDigest, seconds: 0, nanos: 0 };
}

/** Of the mode, only the executable bit counts: the others follow each machine's umask. */
export function hasSameContent(one: RecordedSource, other: RecordedSource): boolean {
  const isSameKind = one.kind === other.kind && (one.mode & 0o100) === (other.mode & 0o100);
  return isSameKind && one.size === other.size && one.digest === other.digest && isKnown(other);
}

export function encodeRecord(workspace: string, all: readonly RecordedSource[]): Buffer {
  const sources = all.map((source) => (isKnown(source) ? source : asUnknown(source)));
  const out = new ColumnWriter();
  out.names([workspace]);
  out.number(sources.length);
  out.names(sources.map(({ name }) => name));
  out.numbers(sources, ({ kind }) => itemKinds.indexOf(kind));
  out.numbers(sources, ({ mode }) => mode);
  out.numbers(sources, ({ size }) => size);
  out.numbers(sources, ({ seconds }) => seconds);
  out.numbers(sources, ({ nanos }) => nanos);
  out.digests(sources.map(({ digest }) => digest));
  return out.finish();
}

/** A record is untrusted. Its names are only ever compared with those on disk, and never opened. */
export function decodeRecord(bytes: Uint8Array): SourceRecord {
  const input = new ColumnReader(bytes);
  const [workspace = ''] = input.names(1);
  const count = input.number('a number of sources', maxItems);
  if (count * minSourceBytes > input.remaining) throw new BadEntry('it states more sources than it holds');
  const names = input.names(count);
  const kinds = input.numbers(count, 'a kind', itemKinds.length - 1);
  const modes = input.numbers(count, 'a mode', 0o7777);
  const sizes = input.numbers(count, 'a file size', Number.MAX_SAFE_INTEGER);
  const seconds = input.numbers(count, 'a time', maxSeconds);
  const nanos = input.numbers(count, 'a fraction of a second', 999_999_999);
  const digests = input.bytes(count * fileDigestBytes, 'latin1');
  const sourceAt = (at: number): RecordedSource => ({
    name: names[at] as string,
    kind: itemKinds[kinds[at] as number] as Item['kind'],
    mode: compact(modes[at] as number),
    size: compact(sizes[at] as number),
    digest: digests.slice(at * fileDigestBytes, (at + 1) * fileDigestBytes),
    seconds: compact(seconds[at] as number),
    nanos: compact(nanos[at] as number),
  });
  return { workspace, names, at: sourceAt };
}

/** Calls `onSource` with each source's position in the record, if it has one. Gives the positions that no source has. */
export function matchByName<T extends { name: string }>(
  sources: readonly T[],
  { names }: Pick<SourceRecord, 'names'>,
  onSource: (source: T, position: number | undefined) => void,
): number[] {
  const positions = lazily(() => new Map(names.map((name, position) => [name, position])));
  const isMatched = new Uint8Array(names.length);
  let next = 0;
  for (const source of sources) {
    const { name } = source;
    // Both lists are mostly in the same order, and a comparison costs far less than a lookup.
    const position = names[next] === name ? next : positions().get(name);
    onSource(source, position);
    if (position === undefined) continue;
    isMatched[position] = 1;
    next = position + 1;
  }
  const unmatched: number[] = [];
  for (let at = isMatched.indexOf(0); at >= 0; at = isMatched.indexOf(0, at + 1)) unmatched.push(at);
  return unmatched;
}
