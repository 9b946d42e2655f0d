/** Maps each mode to the settings of each platform's concurrency groups, and refuses what those cannot do. */
import type { Environment } from '../../base/context.ts';
import type { PlanSettings } from '../../options/tables/plan-options.ts';
export interface GitHubConcurrency {
    group: string;
    cancelInProgress: boolean;
    queue: 'single' | 'max';
}
export declare function refusePlan(problem: string): never;
export declare function isEnterpriseServer(env: Environment): boolean;
export declare function checkForGitHub({ mode, slots, supersedePer }: PlanSettings, enterpriseServer: boolean): void;
export declare function checkForBuildkite({ mode, slots, supersedePer }: PlanSettings): void;
/** `own` is a group that no other run has. */
export declare function gitHubConcurrency(settings: PlanSettings, { group, own }: {
    group: string;
    own: string;
}, { stale, enterpriseServer }: {
    stale: boolean;
    enterpriseServer: boolean;
}): GitHubConcurrency;
/** A command step's attributes. Without `cancels` they are in the form that every schema and tool knows. */
export declare function buildkiteConcurrency(group: string, slots: number, cancels: boolean): Record<string, unknown>;
