import type { Context } from '../../context/context.ts';
import type { PlanSettings } from '../../options/plan-options.ts';
export interface StaticBlock {
    platform: NonNullable<PlanSettings['platform']>;
    /** The keys to paste. */
    block: Record<string, unknown>;
    /** Where it falls short of the action or the plugin. */
    caveats: string[];
}
/** The mode as configuration that needs no step of pitlane's. */
export declare function staticBlock(settings: PlanSettings, context: Context): Promise<StaticBlock>;
export declare function staticBlockText({ block, caveats }: StaticBlock): string[];
