/** `plan` on Buildkite: uploads the user's steps inside one of Buildkite's own concurrency groups. */
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import type { PlanSettings } from '../../options/tables/plan-options.ts';
import type { BuildkiteJob } from '../../platforms/buildkite/job.ts';
import { type Pipeline } from '../../platforms/buildkite/pipeline-file.ts';
import type { RunInfo } from '../queue/document.ts';
type BuildkitePlan = 
/** `group` is absent if the steps were not put in a group. */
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
export declare function checkPluginPlan(settings: PlanSettings): void;
/** The check that the group's first step makes. Gives the newer run that has superseded this one, if there is one. */
export declare function successorOf(admit: string, context: Context, controls: Controls): Promise<RunInfo | undefined>;
export declare function planOnBuildkite(settings: PlanSettings, pipeline: Pipeline, job: BuildkiteJob): Promise<BuildkitePlan>;
export {};
