/** The sources as this job's restores left them. A save records only those that nothing has touched since. */
import { ColumnReader, ColumnWriter } from '../../archive/format/columns.ts';
import type { Context } from '../../base/context.ts';
import { decodeRecord, encodeRecord, isKnown, matchByName, type RecordedSource } from '../../sources/record.ts';
import type { Source } from '../../sources/source.ts';
import { hasJobNote, readJobNote, writeJobNote } from '../job-note.ts';

/** `changed` is the ctime, in microseconds, or 0 if the source is known to have been touched. */
type NotedSource = RecordedSource & Pick<Source, 'changed'> & Partial<Pick<Source, 'sinceNoted'>>;

export interface SourcesNote {
  /** The versions of the caches that the job has looked up, and of those that have had an entry restored. */
  lookedUp: string[];
  restored: string[];
  sources: readonly NotedSource[];
}

const subject = 'sources';

/** A source that was touched since an earlier step noted it stays marked as touched. */
export function writeSourcesNote(context: Context, { lookedUp, restored, sources }: SourcesNote): void {
  const out = new ColumnWriter();
  for (const versions of [lookedUp, restored]) {
    out.number(versions.length);
    out.names(versions);
  }
  out.number(sources.length);
  out.numbers(sources, (source) => (isKnown(source) && source.sinceNoted !== 'touched' ? source.changed : 0));
  writeJobNote(context, subject, out.finish(), encodeRecord(context.directories.workspace, sources));
}

function readVersions(input: ColumnReader): Omit<SourcesNote, 'sources'> {
  const read = (): string[] => input.names(input.number('a number of caches'));
  return { lookedUp: read(), restored: read() };
}

/**
 * Sets `sinceNoted` on each source that the job's note has, and the digest of those that are untouched. Gives the rest
 * of the note, or nothing if the job has none. `restoring` has the versions of the caches that a restore is about to note.
 */
export function applySourcesNote(
  context: Context,
  sources: readonly Source[],
  restoring: readonly string[] = [],
): SourcesNote | undefined {
  const bytes = readJobNote(context, subject);
  if (!bytes) return undefined;
  const input = new ColumnReader(bytes);
  const versions = readVersions(input);
  // Outside CI, the only sign that a new job has begun is that it restores the same cache again.
  if (!context.build && restoring.some((version) => versions.lookedUp.includes(version))) return undefined;
  const changed = input.numbers(input.number('a number of sources'), 'a time', Number.MAX_SAFE_INTEGER);
  const record = decodeRecord(bytes.subarray(-input.remaining));
  const notFound = matchByName(sources, record, (source, position) => {
    if (position === undefined) return;
    const { seconds, nanos, digest } = record.at(position);
    // A write in the same tick of the clock as the restore's own change shows only in the mtime.
    const isUntouched = changed[position] === source.changed && seconds === source.seconds && nanos === source.nanos;
    source.sinceNoted = isUntouched ? 'untouched' : 'touched';
    if (isUntouched) source.digest = digest;
  });
  return { ...versions, sources: notFound.map((at) => ({ ...record.at(at), changed: changed[at] as number })) };
}

/** Whether this job or an earlier one has noted sources in this workspace. */
export const wasWorkspaceUsed = (context: Context): boolean => hasJobNote(context, subject);

const newSubject = 'new sources';

export function noteNewSources(context: Context): void {
  writeJobNote(context, newSubject);
}

/**
 * Whether an entry needs a new record even if its files are unchanged. Its old one would go on calling a source new
 * that another cache of the job has long been built from.
 */
export function needsNewRecord(context: Context): boolean {
  const bytes = readJobNote(context, newSubject) && readJobNote(context, subject);
  return bytes !== undefined && readVersions(new ColumnReader(bytes)).restored.length > 1;
}
