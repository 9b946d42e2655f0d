import type { Environment } from '../../base/context.ts';
import type { RunContext } from '../run.ts';
import { GitFiles } from './files.ts';
/** A git work tree. Each query gives `undefined` if git cannot answer it, or is not installed. */
export declare class Checkout {
    private readonly root;
    private readonly env;
    private constructor();
    /** The work tree that holds `directory`, found without starting git. */
    static around(directory: string, env: Environment): Checkout | undefined;
    files(): GitFiles;
    /** Why git gives no answers here at all, as a clause. */
    whyUnusable(): Promise<string | undefined>;
    head(): Promise<string | undefined>;
    branch(): Promise<string | undefined>;
    tag(): Promise<string | undefined>;
    /** The address of `origin`, else of the first remote. */
    remote(): Promise<string | undefined>;
    /** What that remote has now: its branches and tags as full refs, and its default branch if it names one. */
    remoteRefs(signal: AbortSignal): Promise<{
        refs: string[];
        defaultBranch: string | undefined;
    } | undefined>;
    /** This clone's own branches and tags, pushed or not, as full refs. */
    localRefs(): Promise<string[] | undefined>;
    rootCommit(): Promise<string | undefined>;
    /** The default branch that `origin` had when it was cloned, else `main` or `master` where it exists. */
    defaultBranch(): Promise<string | undefined>;
    /** Whether the commit that is checked out is `tip` or one of its ancestors. False in doubt. */
    isAncestorOf(tip: string): Promise<boolean>;
    /** Whether the commit that is checked out is on that branch of `origin`. False in doubt. */
    isOnBranch(branch: string): Promise<boolean>;
    private mainRemote;
    private git;
    private outputOf;
}
/** Makes a build that was started by hand read-only, unless git finds its commit on the default branch. */
export declare function confirmOnDefaultBranch(run: RunContext, checkout: Checkout | undefined): Promise<RunContext>;
