import type { Context } from '../../base/context.ts';
import { type RecordedSource } from '../../sources/record.ts';
import type { Source } from '../../sources/source.ts';
/** `changed` is the ctime, in microseconds, or 0 if the source is known to have been touched. */
type NotedSource = RecordedSource & Pick<Source, 'changed'> & Partial<Pick<Source, 'sinceNoted'>>;
export interface SourcesNote {
    /** The versions of the caches that the job has looked up, and of those that have had an entry restored. */
    lookedUp: string[];
    restored: string[];
    sources: readonly NotedSource[];
}
/** A source that was touched since an earlier step noted it stays marked as touched. */
export declare function writeSourcesNote(context: Context, { lookedUp, restored, sources }: SourcesNote): void;
/**
 * Sets `sinceNoted` on each source that the job's note has, and the digest of those that are untouched. Gives the rest
 * of the note, or nothing if the job has none. `restoring` has the versions of the caches that a restore is about to note.
 */
export declare function applySourcesNote(context: Context, sources: readonly Source[], restoring?: readonly string[]): SourcesNote | undefined;
/** Whether this job or an earlier one has noted sources in this workspace. */
export declare const wasWorkspaceUsed: (context: Context) => boolean;
export declare function noteNewSources(context: Context): void;
/**
 * Whether an entry needs a new record even if its files are unchanged. Its old one would go on calling a source new
 * that another cache of the job has long been built from.
 */
export declare function needsNewRecord(context: Context): boolean;
export {};
