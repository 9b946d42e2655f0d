import type { Segment } from '../../archive/format/entry-index.ts';
import type { WriteBytes } from '../../archive/format/stream.ts';
import { messageOf } from '../../base/errors.ts';
import type { Selection } from '../../paths/selection.ts';
import { isSelected } from '../../sources/changed.ts';
import { identify } from '../../sources/digest.ts';
import { asUnknown, encodeRecord, isKnown, type RecordedSource } from '../../sources/record.ts';
import type { Operation } from '../operation/operation.ts';
import { createFinder } from './finder.ts';
import { applySourcesNote } from './note.ts';
import { writeRecord } from './stored-record.ts';

/** Writes the record of the sources after an entry's `segments`, and gives the record's own. */
export async function saveSources(
  operation: Operation,
  selection: Selection,
  segments: readonly Segment[],
  write: WriteBytes,
): Promise<Segment[]> {
  let sources: RecordedSource[];
  try {
    sources = await examineSources(operation, selection);
  } catch (error) {
    operation.warnings.push(`"sources" could not be examined, so all will count as changed: ${messageOf(error)}.`);
    return [];
  }
  const files = sources.filter(({ kind }) => kind !== 'directory');
  operation.results.sources = { files: files.length, recorded: files.filter(isKnown).length };
  const record = encodeRecord(selection.anchors.workspace, sources);
  return writeRecord(record, segments, write, operation.call.signal);
}

/**
 * A source that the job has touched gets no digest, and so is new after the next restore: the outputs may stem from its
 * old text or from its new one, whatever the times say.
 */
async function examineSources({ cache, pool }: Operation, selection: Selection): Promise<RecordedSource[]> {
  const { sources } = await createFinder([cache], pool).find(selection);
  const restOfNote = applySourcesNote(cache.context, sources);
  if (!restOfNote) {
    // Without a restore, nothing tells what the job has touched, so the times count as a build tool would take them.
    await identify(sources, pool, cache.context.env);
    return sources;
  }
  // Outside a clone, a file that the job has made is one of its outputs.
  const tracked = sources.filter((source) => source.git !== undefined || source.sinceNoted !== undefined);
  // The job may have built from a source before deleting it.
  const deleted = restOfNote.sources.filter((source) => isSelected(selection, source));
  return tracked
    .map((source) => (source.sinceNoted === 'untouched' ? source : asUnknown(source)))
    .concat(deleted.map(asUnknown));
}
