import type { Context } from '../context/context.ts';
import type { StreamSettings } from '../options/stream-options.ts';
import type { StreamReport } from '../report/stream.ts';
import type { Controls } from './controls.ts';
import { Operation } from './operation.ts';
export interface StreamTask {
    phase: 'restore' | 'save';
    given: Partial<StreamSettings>;
    context: Context;
    controls: Controls;
}
/** Unlike a cache, a stream cannot be made again from what is on disk, so whatever keeps it from the store is thrown. */
export declare function runStream<Verdict extends {
    status: string;
    reason: string;
}>({ phase, given, context, controls }: StreamTask, work: (operation: Operation) => Promise<Verdict>): Promise<Verdict & StreamReport>;
