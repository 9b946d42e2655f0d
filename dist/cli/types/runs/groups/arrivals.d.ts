/** The runs that were planned for a group, kept in the store. A platform's own group remembers none of them. */
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import type { PlanSettings } from '../../options/tables/plan-options.ts';
import { type OrderedRun, type Ranking } from '../order/order.ts';
import { type RunRecord } from '../order/record.ts';
import type { RunInfo } from '../queue/document.ts';
/** Identifies a run in the record. Buildkite stores it in the `admit` option, so its fields cannot be renamed. */
export interface Arrival extends Pick<PlanSettings, 'store' | 'token' | 'supersedePer'> {
    group: string;
    /** Its state is `asking` if a check will record its start. Any other run counts as started once it is planned. */
    runner: RunRecord;
    /** `superseded` unless given. */
    mode?: OrderedRun['mode'];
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
    }): Promise<Partial<Ranking<RunInfo>>>;
    /** Ends a run that never got into the group, so that it supersedes nobody. It keeps its place for a retry. */
    withdraw(): Promise<void>;
    /** For a run that has its slot: gives the run that has superseded it, or else records that it has started. */
    start(): Promise<RunInfo | undefined>;
    private orderRule;
    private askingAt;
    /** `others` leaves out the runs that were withdrawn. */
    private split;
    /** A queue promises every run its slot, so in that mode a run gives way only to a later commit of its own history. */
    private rivalsOf;
    private successorAmong;
    private update;
}
export type NewerRun = Pick<RunInfo, 'title' | 'url' | 'commit'>;
export declare function staleText(newer: NewerRun, skip: boolean): string;
export declare function supersededText(successor: NewerRun): string;
