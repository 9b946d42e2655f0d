/** Decides which build may still pass a gate on Buildkite. No build waits: an unanswered request is overtaken. */
import type { Context } from '../../../base/context.ts';
import type { Controls } from '../../../base/controls.ts';
import { type OrderedRun } from '../../order/order.ts';
/** A build at the gate. All of it is stored, as a tally step has no checkout in which to compare commits. */
export interface GateBuild extends OrderedRun {
    build: string;
    branch: string;
    /** When its request expires. */
    deadline: number;
}
export interface GateRanking {
    own: GateBuild;
    /** The run that has ended this one's request. */
    successor?: GateBuild | undefined;
    /** Whether another run had already ended this request, and so has announced that. */
    wasEnded: boolean;
    /** The requests of others that have just ended. */
    ended: {
        other: GateBuild;
        status: 'superseded' | 'expired';
    }[];
}
interface GateLocation {
    store: string;
    group: string;
}
/** Records a build's arrival. A build that arrives again keeps its place. */
export declare function arriveAtGate(where: GateLocation, build: Omit<GateBuild, 'place' | 'behind' | 'state'>, context: Context, controls: Controls): Promise<GateRanking>;
/** One write both checks and records, so that of two runs approved at once the older cannot pass second. */
export declare function moveAtGate({ store, group }: GateLocation, own: GateBuild, context: Context, controls: Controls): Promise<GateRanking>;
export {};
