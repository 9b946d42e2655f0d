/** Maps each mode to the settings of each platform's concurrency groups, and refuses what those cannot do. */
import type { Environment } from '../../base/context.ts';
import { ConfigurationError } from '../../base/errors.ts';
import type { PlanSettings } from '../../options/tables/plan-options.ts';
import { skipsStale } from '../../options/tables/run-options.ts';

export interface GitHubConcurrency {
  group: string;
  cancelInProgress: boolean;
  queue: 'single' | 'max';
}

export function refusePlan(problem: string): never {
  throw new ConfigurationError(`${problem} Use "turn" instead of "plan".`);
}

export function isEnterpriseServer(env: Environment): boolean {
  return !/^https:\/\/(github\.com|[^/]+\.ghe\.com)\/?$/i.test(env.GITHUB_SERVER_URL || 'https://github.com');
}

export function checkForGitHub({ mode, slots, supersedePer }: PlanSettings, enterpriseServer: boolean): void {
  if (mode === 'parallel') return;
  if (slots > 1) refusePlan(`GitHub's groups have one slot, and "slots" is ${slots}.`);
  if (mode === 'queued' && enterpriseServer) {
    refusePlan('GitHub Enterprise Server has no "queue: max", so the mode queued would lose all waiters but one.');
  }
  if (mode !== 'queued' && supersedePer === 'branch') {
    refusePlan('In GitHub\'s groups a run replaces the waiter of any branch, against "supersede-per: branch".');
  }
}

export function checkForBuildkite({ mode, slots, supersedePer }: PlanSettings): void {
  if (mode !== 'preempt') return;
  if (slots > 1) refusePlan('With several "slots", Buildkite does not say which running job the mode preempt cancels.');
  if (supersedePer === 'branch') {
    refusePlan('In the mode preempt a job cancels that of any branch, against "supersede-per: branch".');
  }
}

/** `own` is a group that no other run has. */
export function gitHubConcurrency(
  settings: PlanSettings,
  { group, own }: { group: string; own: string },
  { stale, enterpriseServer }: { stale: boolean; enterpriseServer: boolean },
): GitHubConcurrency {
  const { mode } = settings;
  if (mode === 'parallel') return { group: own, cancelInProgress: false, queue: 'single' };
  if (!stale) return { group, cancelInProgress: mode === 'preempt', queue: mode === 'queued' ? 'max' : 'single' };
  // A stale run queues last, so that it replaces no waiter, and overlaps no holder if the workflow runs it anyway.
  if (!enterpriseServer) return { group, cancelInProgress: false, queue: 'max' };
  if (skipsStale(settings)) return { group: own, cancelInProgress: false, queue: 'single' };
  return refusePlan('This run is stale, and on GitHub Enterprise Server it cannot wait without replacing a newer one.');
}

/** A command step's attributes. Without `cancels` they are in the form that every schema and tool knows. */
export function buildkiteConcurrency(group: string, slots: number, cancels: boolean): Record<string, unknown> {
  return cancels
    ? { concurrency: { limit: slots, group, cancel_in_progress: true } }
    : { concurrency: slots, concurrency_group: group };
}
