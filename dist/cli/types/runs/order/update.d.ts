import type { Controls } from '../../cache/controls.ts';
import type { Context } from '../../context/context.ts';
import { type QueueLocation } from '../queue/open.ts';
import type { RunRecord } from './record.ts';
export interface RecordLocation extends QueueLocation {
    group: string;
    /** Ends the document's name, after a space. No group's own name has one, so this is no queue of `turn`. */
    kind: 'planned' | 'gate' | 'reviews';
}
export interface RecordState<Stored> {
    records: Stored[];
    /** The last place that was given out, where places are stored. */
    lastPlace: number;
}
/**
 * Lets `decide` say what the record becomes, and writes that if it differs. If another run wrote first, `decide` is
 * called again. The store is refused if it is private to this job or, before the first write, if it does not compare.
 */
export declare function updateRecord<Stored extends RunRecord, Result>({ group, kind, ...location }: RecordLocation, context: Context, controls: Controls, decide: (state: RecordState<Stored>, signal: AbortSignal) => Promise<Partial<RecordState<Stored>> & {
    result: Result;
}>): Promise<Result>;
