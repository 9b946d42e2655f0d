import type { Context } from '../../base/context.ts';
import { type Controls } from '../../base/controls.ts';
import type { PlanSettings } from '../../options/tables/plan-options.ts';
import { type NewerRun } from './arrivals.ts';
import { type GitHubConcurrency } from './rules.ts';
interface GitHubPlan extends GitHubConcurrency {
    /** What makes this run stale, if it is. */
    newer: NewerRun | undefined;
    skip: boolean;
    warnings: string[];
}
/** The values for the `concurrency:` of a later job. */
export declare function planOnGitHub(settings: PlanSettings, run: Context, controls: Controls): Promise<GitHubPlan>;
export {};
