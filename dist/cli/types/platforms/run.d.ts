import type { Context, ContextOverrides, Environment, PullRequest } from '../base/context.ts';
export interface ContextSource {
    env: Environment;
    cwd: string;
    overrides?: ContextOverrides;
}
/** The part of a context that differs between platforms. */
export type RunContext = Omit<Context, 'os' | 'arch' | 'directories' | 'folder' | 'env' | 'now'>;
export declare function withOverrides(run: RunContext, overrides?: ContextOverrides): RunContext;
/** A name alone does not tell: a fork's branch and a tag can both be called `main`. */
export declare function isDefaultBranch(run: Pick<RunContext, 'branch' | 'defaultBranch' | 'pullRequest' | 'tag'>): boolean;
/** GitHub makes such a branch for each try of a merge queue, and deletes it minutes later. */
export declare function isMergeQueueBranch(branch: string): boolean;
export declare function positiveInteger(text: unknown): number | undefined;
export declare function pullRequestOf(number: unknown, baseBranch: string | undefined): PullRequest | undefined;
