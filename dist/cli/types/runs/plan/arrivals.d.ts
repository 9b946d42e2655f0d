import type { Controls } from '../../cache/controls.ts';
import type { Context } from '../../context/context.ts';
import type { PlanSettings } from '../../options/plan-options.ts';
import type { Runner } from '../queue/document.ts';
/** One run's place in the record. */
export interface Arrival extends Pick<PlanSettings, 'store' | 'token' | 'supersedePer'> {
    group: string;
    runner: Runner;
}
export declare class Arrivals {
    private readonly arrival;
    private readonly context;
    private readonly controls;
    constructor(arrival: Arrival, context: Context, controls: Controls);
    /** Records this run as the newest. If a descendant of its commit came before, it gives that run instead. */
    arrive(): Promise<Runner | undefined>;
    /** For a run that never got into the group, so that no waiter steps aside for it. */
    withdraw(): Promise<void>;
    /** The run that has replaced this one, if any has. */
    successor(): Promise<Runner | undefined>;
    private change;
}
