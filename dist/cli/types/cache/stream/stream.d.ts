import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import type { StreamSettings } from '../../options/tables/stream-options.ts';
import type { StreamReport } from '../../report/stream.ts';
import { type Phase } from '../cache.ts';
import { type Operation } from '../operation/operation.ts';
export interface StreamTask {
    given: Partial<StreamSettings>;
    context: Context;
    controls: Controls;
}
/** Unlike a cache, a stream cannot be rebuilt from files on disk, so every failure or skip is thrown. */
export declare function runStream<Summary extends {
    status: string;
    reason: string;
}>(phase: Phase, { given, context, controls }: StreamTask, work: (operation: Operation) => Promise<Summary>): Promise<Summary & StreamReport>;
