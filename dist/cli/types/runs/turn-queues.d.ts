import type { Controls } from '../cache/controls.ts';
import type { Context } from '../context/context.ts';
import { type QueueQuery } from '../options/turn-options.ts';
import type { QueueReport } from '../report/turn.ts';
/** Who holds and who waits, in the group that the query names or else in every busy one, after any `release`. */
export declare function inspectQueues(query: QueueQuery, context: Context, controls?: Controls): Promise<QueueReport>;
