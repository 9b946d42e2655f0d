import type { Context } from '../../base/context.ts';
import type { QueueStores } from './queue-store.ts';
export declare function githubQueues(context: Context, token: string | undefined): QueueStores;
