import type { Context, ContextOverrides, Environment, PullRequest } from '../base/context.ts';

export interface ContextSource {
  env: Environment;
  cwd: string;
  overrides?: ContextOverrides;
}

/** The part of a context that differs between platforms. */
export type RunContext = Omit<Context, 'os' | 'arch' | 'directories' | 'folder' | 'env' | 'now'>;

export function withOverrides(run: RunContext, overrides: ContextOverrides = {}): RunContext {
  const { pullRequest: number } = overrides;
  return {
    ...run,
    branch: overrides.branch ?? run.branch,
    defaultBranch: overrides.defaultBranch ?? run.defaultBranch,
    commit: overrides.commit ?? run.commit,
    pullRequest: number === undefined || number === run.pullRequest?.number ? run.pullRequest : { number },
  };
}

/** A name alone does not tell: a fork's branch and a tag can both be called `main`. */
export function isDefaultBranch(run: Pick<RunContext, 'branch' | 'defaultBranch' | 'pullRequest' | 'tag'>): boolean {
  return run.pullRequest === undefined && run.tag === undefined && run.branch === run.defaultBranch;
}

/** GitHub makes such a branch for each try of a merge queue, and deletes it minutes later. */
export function isMergeQueueBranch(branch: string): boolean {
  return branch.startsWith('gh-readonly-queue/');
}

export function positiveInteger(text: unknown): number | undefined {
  return /^[1-9]\d{0,14}$/.test(String(text)) ? Number(text) : undefined;
}

export function pullRequestOf(number: unknown, baseBranch: string | undefined): PullRequest | undefined {
  const parsed = positiveInteger(number);
  return parsed === undefined ? undefined : { number: parsed, baseBranch: baseBranch || undefined };
}
