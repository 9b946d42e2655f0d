import type { Controls } from '../../cache/controls.ts';
import type { Context } from '../../context/context.ts';
import type { Job } from './document.ts';
import { Line } from './line.ts';
export interface QueueLocation {
    store?: string | undefined;
    token?: string | undefined;
}
/** Makes no request. Before its first write, it proves that the store compares. End it with `line.store.close()`. */
export declare function openLine(where: QueueLocation, group: string, context: Context, controls: Controls): Promise<Line>;
/** For a run that holds a ticket, and so has proved the store already. */
export declare function reopenLine(where: QueueLocation, group: string, context: Context, controls: Controls): Promise<Line>;
/** The groups that have a document in the store, sorted. */
export declare function listGroups(where: QueueLocation, context: Context, controls: Controls): Promise<string[]>;
/** The job that a ticket can live by. Without one, it needs a heartbeat. */
export declare function currentJob(line: Line, context: Context, checkRunId: string | undefined, signal: AbortSignal): Promise<Job | undefined>;
