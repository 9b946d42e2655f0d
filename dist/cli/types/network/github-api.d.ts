/** GitHub's REST API. Load this with `import()`: Octokit is large, and a restore needs none of it. */
import { Octokit } from '@octokit/rest';
import type { Context } from '../context/context.ts';
import { type Call } from './call.ts';
import { type Http } from './http.ts';
export interface Repository {
    owner: string;
    repo: string;
}
/**
 * One try of each request, with its failure put in the terms of `retrying`. Octokit's own retry and throttling plugins
 * are not used, because their waits can be neither aborted nor held to a deadline.
 */
export declare class GitHubApi {
    readonly repository: Repository;
    private readonly octokit;
    private readonly http;
    constructor(context: Context, token: string | undefined, http: Http);
    /** `permission` is what the token needs, as a workflow spells it: `actions: write`. */
    request<T>(permission: string, call: Call, send: (rest: Octokit['rest'], common: Repository & {
        request: object;
    }) => Promise<T>): Promise<T>;
    private fetch;
}
