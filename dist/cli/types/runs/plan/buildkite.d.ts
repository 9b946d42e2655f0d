import type { Controls } from '../../cache/controls.ts';
import type { Context } from '../../context/context.ts';
import type { PlanSettings } from '../../options/plan-options.ts';
import type { Runner } from '../queue/document.ts';
import { type Pipeline, type Step } from './pipeline-file.ts';
export interface Uploader {
    /** This plugin, as a step's `plugins:` has to name it. */
    source(): string;
    upload(pipeline: Pipeline): void;
}
export interface BuildkitePlan {
    /** Absent if the steps were put in none. */
    group?: string;
    /** What makes this run stale, if it is. */
    newer?: Runner | undefined;
    /** If so, nothing was uploaded. */
    skip: boolean;
    warnings: string[];
}
export declare function checkPlugin(settings: PlanSettings): void;
/** For steps of pitlane's own: the queue of the job that uploads them, and no checkout unless the plugin is in it. */
export declare function ownStepAttributes({ env }: Context, pipeline: Pipeline, pluginSource?: string): Step;
/** For the first step in the group: the run that it has to step aside for, if any. */
export declare function successorOf(admit: string, context: Context, controls: Controls): Promise<Runner | undefined>;
export declare function planOnBuildkite(settings: PlanSettings, pipeline: Pipeline, uploader: Uploader, context: Context, controls: Controls): Promise<BuildkitePlan>;
