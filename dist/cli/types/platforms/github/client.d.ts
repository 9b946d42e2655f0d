/** GitHub's REST API: requests, paging, conditional reads and the hourly rate limit. */
import type { Octokit } from '@octokit/rest';
import type { Context } from '../../base/context.ts';
import { type Call } from '../../network/call.ts';
import { type Sender } from '../../network/retry.ts';
type Rest = Octokit['rest'];
/** Calls one of Octokit's methods, and passes `common` among its parameters. */
export type OctokitRequest<T> = (rest: Rest, common: {
    owner: string;
    repo: string;
    request: object;
}) => Promise<{
    data: T;
}>;
type ListMethod<Data> = ((parameters: never) => Promise<{
    data: Data;
}>) & {
    endpoint: unknown;
};
type ItemOf<Data> = Data extends (infer Item)[] ? Item : Data extends {
    jobs: (infer Job)[];
} ? Job : never;
export interface GitHubOptions {
    token?: string | undefined;
    /** All runs of a repository share one hourly rate limit. With this set, the client leaves the last requests to them. */
    sparing?: boolean | undefined;
    /** Makes every read conditional, so that repeating one is free of the rate limit while its answer is unchanged. */
    polls?: boolean;
    /** How `ask` and `list` send their requests. */
    sender?: Sender;
}
export declare const pageSize = 100;
/**
 * Every `permission` is what the token needs, as a workflow spells it: `actions: write`. Octokit's own retry and throttling
 * plugins are not used, because their waits can be neither aborted nor held to a deadline.
 */
export declare class GitHubClient {
    private readonly repository;
    private readonly options;
    private readonly sender;
    private readonly http;
    /** Loaded on first need: Octokit is large, and a restore needs none of it. */
    private readonly octokit;
    /** With `sparing`, no request is sent before this time, on the clock of `performance.now()`. */
    private pausedUntil;
    /** The last answer to each address that is polled. */
    private readonly polled;
    constructor(context: Context, options: GitHubOptions);
    /** One try, for a caller that does its own retrying. */
    request<T>(permission: string, call: Call, send: OctokitRequest<T>): Promise<T>;
    /** Sends one request, with retries. */
    ask<T>(permission: string, send: OctokitRequest<T>): Promise<T>;
    /** For an endpoint that Octokit has no method for. `path` is below the repository, and may have `{parameters}`. */
    get<T>(permission: string, path: string, parameters?: object): Promise<T>;
    /** The items of all pages, or of the first `maxPages`. Each page is retried by itself. */
    list<Data>(permission: string, method: (rest: Rest) => ListMethod<Data>, parameters: object, maxPages?: number): Promise<ItemOf<Data>[]>;
    close(): void;
    private sendOnce;
    private fetch;
}
export declare function requireList<T>(data: T[]): T[];
/** A token for GitHub must not be shown to whatever other host the repository is on. */
export declare function isOnGitHub({ repository, platform, env }: Context): boolean;
export {};
