/** The one way in which `plan` and `approve` read and change their record in a store. */
import type { Context } from '../../base/context.ts';
import { type Controls } from '../../base/controls.ts';
import { type QueueLocation } from '../queue/open.ts';
import type { RunRecord } from './record.ts';
interface RecordLocation extends QueueLocation {
    group: string;
    /** Follows the group's name after a space. Group names have none, so this cannot clash with a queue of `turn`. */
    kind: 'planned' | 'gate' | 'reviews';
}
export interface RecordState<R> {
    records: R[];
    /** The last place that was given out, where places are stored. */
    lastPlace: number;
}
/**
 * Lets `decide` say what the record becomes, and writes that if it differs. If another run wrote first, `decide` is
 * called again. The store is refused if it is private to this job, or if it fails its probe before the first write.
 */
export declare function updateRecord<R extends RunRecord, Result>({ group, kind, ...location }: RecordLocation, context: Context, controls: Controls, decide: (state: RecordState<R>, signal: AbortSignal) => Promise<Partial<RecordState<R>> & {
    result: Result;
}>): Promise<Result>;
export {};
