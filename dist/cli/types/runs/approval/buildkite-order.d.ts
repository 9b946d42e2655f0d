/** Which build may still pass a gate on Buildkite. Nobody waits here: an unanswered request is overtaken. */
import type { Controls } from '../../cache/controls.ts';
import type { Context } from '../../context/context.ts';
import { type Run } from '../order/order.ts';
import { type RecordState } from '../order/update.ts';
/** A build at the gate. All of it is stored, as a tally step has no checkout in which to compare commits. */
export interface Caller extends Run {
    build: string;
    branch: string;
    /** When its request expires. */
    deadline: number;
}
export interface GateStanding {
    own: Caller;
    /** The run that has ended this one's request. */
    successor?: Caller | undefined;
    /** Whether another run had ended it before, and said so. */
    wasEnded: boolean;
    /** The requests of others that have just ended. */
    ended: {
        caller: Caller;
        status: 'superseded' | 'expired';
    }[];
}
export interface GateLocation {
    store: string;
    group: string;
}
/** What the record becomes when a build asks to be in the state that `wanted` has. */
export declare function settle({ records, lastPlace }: RecordState<Caller>, wanted: Caller, now: number): RecordState<Caller> & {
    result: GateStanding;
};
/** Arriving again keeps the place. */
export declare function arriveAtGate(where: GateLocation, build: Omit<Caller, 'place' | 'behind' | 'state'>, context: Context, controls: Controls): Promise<GateStanding>;
/** One write both checks and records, so that of two runs approved at once the older cannot pass second. */
export declare function moveAtGate({ store, group }: GateLocation, own: Caller, context: Context, controls: Controls): Promise<GateStanding>;
