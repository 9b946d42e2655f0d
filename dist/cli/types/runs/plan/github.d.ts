import type { Controls } from '../../cache/controls.ts';
import type { Context } from '../../context/context.ts';
import type { PlanSettings } from '../../options/plan-options.ts';
import { type Newer } from './github-runs.ts';
import { type GitHubConcurrency } from './rules.ts';
export interface GitHubPlan extends GitHubConcurrency {
    /** What makes this run stale, if it is. */
    newer: Newer | undefined;
    skip: boolean;
    warnings: string[];
}
/** The values for the `concurrency:` of a later job. */
export declare function planOnGitHub(settings: PlanSettings, run: Context, controls: Controls): Promise<GitHubPlan>;
