/** GitHub's REST API. Load this with `import()`: Octokit is large, and a restore needs none of it. */
import { Octokit } from '@octokit/rest';
import type { Context } from '../context/context.ts';
import { type Call } from './call.ts';
import { type Http } from './http.ts';
export interface Repository {
    owner: string;
    repo: string;
}
export type Send<T> = (rest: Octokit['rest'], common: Repository & {
    request: object;
}) => Promise<T>;
/**
 * One try of each request, with its failure put in the terms of `retrying`. Octokit's own retry and throttling plugins
 * are not used, because their waits can be neither aborted nor held to a deadline.
 */
export declare class GitHubApi {
    readonly repository: Repository;
    private readonly octokit;
    private readonly http;
    private readonly sparing;
    /** Until when, on the clock of `performance.now()`, what is left of the allowance is for others. */
    private sparedUntil;
    /** The last answer to each address that is polled. */
    private readonly polled;
    /** All runs of a repository share one hourly allowance. With `sparing`, the last of it is left to them. */
    constructor(context: Context, token: string | undefined, http: Http, sparing?: boolean);
    /** `permission` is what the token needs, as a workflow spells it: `actions: write`. */
    request<T>(permission: string, call: Call, send: Send<T>): Promise<T>;
    /** For a read that is repeated. It is conditional, and so costs none of the allowance while the answer is the same. */
    poll<T>(permission: string, call: Call, send: Send<T>): Promise<T>;
    private attempt;
    private fetch;
}
