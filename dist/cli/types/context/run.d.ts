import type { Context, Environment, PullRequest } from './context.ts';
/** Each replaces one fact. None turns a pull request, a tag's run or a read-only event into a trusted branch. */
export interface ContextOverrides {
    branch?: string;
    defaultBranch?: string;
    pullRequest?: number;
    commit?: string;
}
export interface ContextSource {
    env: Environment;
    cwd: string;
    overrides?: ContextOverrides;
}
/** The part of a context that differs between platforms. */
export type Run = Omit<Context, 'os' | 'arch' | 'directories' | 'folder' | 'env' | 'now'>;
export declare function withOverrides(run: Run, overrides?: ContextOverrides): Run;
/** A name alone does not tell: a fork's branch and a tag can both be called `main`. */
export declare function isDefaultBranch(run: Pick<Run, 'branch' | 'defaultBranch' | 'pullRequest' | 'tag'>): boolean;
/** GitHub makes such a branch for each try of a merge queue, and deletes it minutes later. */
export declare function isMergeQueueBranch(branch: string): boolean;
export declare function positiveInteger(text: unknown): number | undefined;
export declare function pullRequestOf(number: unknown, baseBranch: string | undefined): PullRequest | undefined;
