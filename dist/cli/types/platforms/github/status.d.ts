import type { Context } from '../../base/context.ts';
import type { Sender } from '../../network/retry.ts';
import type { RunStatusSource } from '../status-types.ts';
export declare function githubRuns(context: Context, token: string | undefined, sender: Sender): RunStatusSource;
