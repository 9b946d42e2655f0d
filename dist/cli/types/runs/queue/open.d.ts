import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import { QueueClient } from './client.ts';
import type { GitHubJobId } from './document.ts';
export interface QueueLocation {
    store?: string | undefined;
    token?: string | undefined;
}
/** Makes no request yet. The client probes the store before its first write. End it with `client.store.close()`. */
export declare function openQueue(where: QueueLocation, group: string, context: Context, controls: Controls): Promise<QueueClient>;
/** Skips the probe. This is for a run that holds a ticket, and so has probed the store already. */
export declare function reopenQueue(where: QueueLocation, group: string, context: Context, controls: Controls): Promise<QueueClient>;
/** The groups that have a document in the store, sorted. */
export declare function listGroups(where: QueueLocation, context: Context, controls: Controls): Promise<string[]>;
/** This job, if other runs can ask GitHub whether it is still running. Otherwise its ticket needs a heartbeat. */
export declare function currentJob(client: QueueClient, context: Context, checkRunId: string | undefined, signal: AbortSignal): Promise<GitHubJobId | undefined>;
