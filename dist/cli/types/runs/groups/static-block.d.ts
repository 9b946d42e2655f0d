import type { Context } from '../../base/context.ts';
import type { PlanSettings } from '../../options/tables/plan-options.ts';
interface StaticBlock {
    platform: NonNullable<PlanSettings['platform']>;
    /** The keys to paste. */
    block: Record<string, unknown>;
    /** Where it falls short of the action or the plugin. */
    caveats: string[];
}
/** The platform's own concurrency settings for a mode, to paste into a workflow or pipeline without pitlane. */
export declare function staticBlock(settings: PlanSettings, context: Context): Promise<StaticBlock>;
export declare function staticBlockText({ block, caveats }: StaticBlock): string[];
export {};
