import type { Context } from '../../base/context.ts';
import { type Controls } from '../../base/controls.ts';
import { type QueueQuery } from '../../options/tables/turn-options.ts';
import type { QueueReport } from '../../report/turn.ts';
/** Lists the holders and waiters of the named group, or else of every busy group, after carrying out any `release`. */
export declare function inspectQueues(query: QueueQuery, context: Context, controls?: Controls): Promise<QueueReport>;
