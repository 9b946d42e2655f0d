import type { Controls } from '../../cache/controls.ts';
import type { Context } from '../../context/context.ts';
import type { PlanSettings } from '../../options/plan-options.ts';
import type { BuildkiteJob } from '../buildkite/job.ts';
import type { Runner } from '../queue/document.ts';
import { type Pipeline } from './pipeline-file.ts';
export type BuildkitePlan = 
/** `group` is absent if the steps were put in none. */
{
    status: 'uploaded';
    group?: string;
    warnings: string[];
}
/** An earlier try of this job has uploaded the steps. */
 | {
    status: 'repeated';
} | {
    status: 'skipped';
    reason: string;
};
export declare function checkPlugin(settings: PlanSettings): void;
/** For the first step in the group: the run that it has to step aside for, if any. */
export declare function successorOf(admit: string, context: Context, controls: Controls): Promise<Runner | undefined>;
export declare function planOnBuildkite(settings: PlanSettings, pipeline: Pipeline, job: BuildkiteJob): Promise<BuildkitePlan>;
