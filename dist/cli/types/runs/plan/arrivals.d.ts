/** The runs that were planned for a group, kept in the store. A platform's own group remembers none of them. */
import type { Controls } from '../../cache/controls.ts';
import type { Context } from '../../context/context.ts';
import type { PlanSettings } from '../../options/plan-options.ts';
import { type Run, type Standing } from '../order/order.ts';
import { type RunRecord } from '../order/record.ts';
import type { Runner } from '../queue/document.ts';
/** One run's place in the record. On Buildkite it travels to the step that checks it, so its fields cannot be renamed. */
export interface Arrival extends Pick<PlanSettings, 'store' | 'token' | 'supersedePer'> {
    group: string;
    /** Its state is `asking` if its check will record that it has started. Any other run counts as started once planned. */
    runner: RunRecord;
    /** `superseded` unless given. */
    mode?: Run['mode'];
}
/**
 * Release 1.0.0 finds its own run by comparing whole records, and takes the last one for the newest. So no record of
 * another run is changed here, and a stale run is never added.
 */
export declare class Arrivals {
    private readonly arrival;
    private readonly context;
    private readonly controls;
    constructor(arrival: Arrival, context: Context, controls: Controls);
    /**
     * Records this run as the newest, unless it is stale: then it gives the `descendant`. With `keepsPlace`, a build that
     * has been here before is judged from its earlier place, and may have a `successor` by now.
     */
    arrive({ keepsPlace }: {
        keepsPlace: boolean;
    }): Promise<Partial<Standing<Runner>>>;
    /** For a run that never got into the group, so that no waiter steps aside for it. It keeps its place for a retry. */
    withdraw(): Promise<void>;
    /** For a run that has its slot: gives the run that it has to step aside for, or else records that it has started. */
    start(): Promise<Runner | undefined>;
    private rule;
    /** The others are those that are in the group, or have been. */
    private split;
    /** A queue promises that every run gets its slot, so there a run gives way only to a later commit of its own line. */
    private rivalsOf;
    private successorAmong;
    private update;
}
