import type { Context } from '../../context/context.ts';
import type { Queues } from './queue-store.ts';
export declare function githubQueues(context: Context, token: string | undefined): Queues;
