/** GitHub's REST API: requests, paging, conditional reads and the hourly rate limit. */
import type { Octokit } from '@octokit/rest';
import { lazily } from '../../base/concurrency.ts';
import type { Context } from '../../base/context.ts';
import { ConfigurationError, messageOf } from '../../base/errors.ts';
import { type Call, errorKindFromStatus, parseRetryAfter, ServiceError } from '../../network/call.ts';
import { Http, readText } from '../../network/http.ts';
import { type Sender, senderFor } from '../../network/retry.ts';

type Rest = Octokit['rest'];

/** Calls one of Octokit's methods, and passes `common` among its parameters. */
export type OctokitRequest<T> = (
  rest: Rest,
  common: { owner: string; repo: string; request: object },
) => Promise<{ data: T }>;

type ListMethod<Data> = ((parameters: never) => Promise<{ data: Data }>) & { endpoint: unknown };
type ItemOf<Data> = Data extends (infer Item)[] ? Item : Data extends { jobs: (infer Job)[] } ? Job : never;

export interface GitHubOptions {
  token?: string | undefined;
  /** All runs of a repository share one hourly rate limit. With this set, the client leaves the last requests to them. */
  sparing?: boolean | undefined;
  /** Makes every read conditional, so that repeating one is free of the rate limit while its answer is unchanged. */
  polls?: boolean;
  /** How `ask` and `list` send their requests. */
  sender?: Sender;
}

export const pageSize = 100;

interface OctokitError {
  status?: number;
  cause?: unknown;
  response?: { headers: Record<string, string | undefined> };
}

const silent = (): void => undefined;

/** Where the API of the context's repository lives: github.com, GHE.com, or an Enterprise Server. */
function apiUrlOf({ env, repository }: Context): string {
  if (env.GITHUB_API_URL) return env.GITHUB_API_URL.replace(/\/$/, '');
  const host = repository.split('/')[0] ?? '';
  return host === 'github.com' || host.endsWith('.ghe.com') ? `https://api.${host}` : `https://${host}/api/v3`;
}

/**
 * Every `permission` is what the token needs, as a workflow spells it: `actions: write`. Octokit's own retry and throttling
 * plugins are not used, because their waits can be neither aborted nor held to a deadline.
 */
export class GitHubClient {
  private readonly repository: { owner: string; repo: string };
  private readonly options: GitHubOptions;
  private readonly sender: Sender;
  private readonly http: Http;
  /** Loaded on first need: Octokit is large, and a restore needs none of it. */
  private readonly octokit: () => Promise<Octokit>;
  /** With `sparing`, no request is sent before this time, on the clock of `performance.now()`. */
  private pausedUntil = 0;
  /** The last answer to each address that is polled. */
  private readonly polled = new Map<string, { etag: string; link: string; text: string }>();

  constructor(context: Context, options: GitHubOptions) {
    const [, owner, repo] = context.repository.split('/');
    if (!owner || !repo) {
      throw new ConfigurationError(
        'The github store needs to know its repository. Run this in a clone whose remote is on GitHub, or set "store".',
      );
    }
    if (!options.token) {
      throw new ConfigurationError('GitHub\'s API needs a token. Set "token", or GITHUB_TOKEN for the command.');
    }
    this.repository = { owner, repo };
    this.options = options;
    this.sender = options.sender ?? senderFor({}, Number.POSITIVE_INFINITY);
    this.http = new Http(context.env);
    const log = { debug: silent, info: silent, warn: silent, error: silent };
    const settings = { auth: options.token, baseUrl: apiUrlOf(context), userAgent: 'pitlane', log };
    this.octokit = lazily(async () => new (await import('@octokit/rest')).Octokit(settings));
  }

  /** One try, for a caller that does its own retrying. */
  async request<T>(permission: string, call: Call, send: OctokitRequest<T>): Promise<T> {
    return (await this.sendOnce(permission, call, send)).data;
  }

  /** Sends one request, with retries. */
  ask<T>(permission: string, send: OctokitRequest<T>): Promise<T> {
    return this.sender((call) => this.request(permission, call, send));
  }

  /** For an endpoint that Octokit has no method for. `path` is below the repository, and may have `{parameters}`. */
  get<T>(permission: string, path: string, parameters: object = {}): Promise<T> {
    const url = `/repos/{owner}/{repo}/${path}`;
    const data = this.ask(permission, (rest, common) => rest.repos.get.defaults({ url })({ ...common, ...parameters }));
    return data as Promise<T>;
  }

  /** The items of all pages, or of the first `maxPages`. Each page is retried by itself. */
  async list<Data>(
    permission: string,
    method: (rest: Rest) => ListMethod<Data>,
    parameters: object,
    maxPages: number = Number.POSITIVE_INFINITY,
  ): Promise<ItemOf<Data>[]> {
    const octokit = await this.octokit();
    const getPage = (page: { method: 'GET'; url: string }): Promise<unknown> =>
      this.sender(async (call) => {
        const answer = await this.sendOnce(permission, call, (_, { request }) => octokit.request({ ...page, request }));
        // Octokit's paging reads the answer's address, which a `Response` made by hand does not have.
        return { ...answer, url: page.url };
      });
    const route = Object.assign(getPage, { endpoint: method(octokit.rest).endpoint });
    const query = { ...this.repository, ...parameters, per_page: pageSize };
    const items: ItemOf<Data>[] = [];
    let count = 0;
    for await (const { data } of octokit.paginate.iterator(route as unknown as string, query)) {
      items.push(...requireList(data as ItemOf<Data>[]));
      count++;
      if (count === maxPages) break;
    }
    return items;
  }

  close(): void {
    this.http.close();
  }

  private async sendOnce<T>(permission: string, call: Call, send: OctokitRequest<T>): Promise<{ data: T }> {
    const wait = this.pausedUntil - performance.now();
    if (wait > 0) {
      throw new ServiceError('throttled', "the rest of the token's hourly allowance is left to other jobs", wait);
    }
    const { rest } = await this.octokit();
    const fetch = (url: string, init: RequestInit): Promise<Response> => this.fetch(new URL(url), init, call);
    try {
      return await send(rest, { ...this.repository, request: { fetch } });
    } catch (error) {
      call.signal.throwIfAborted();
      throw toServiceError(error, permission);
    }
  }

  private async fetch(url: URL, { method = 'GET', ...init }: RequestInit, call: Call): Promise<Response> {
    const polls = this.options.polls && method === 'GET';
    const last = polls ? this.polled.get(url.href) : undefined;
    const sent = { ...(init.headers as Record<string, string>), ...(last && { 'if-none-match': last.etag }) };
    const answer = await this.http.send({ method, url, headers: sent, body: init.body as string | undefined }, call);
    const text = await readText(answer);
    const status = answer.statusCode ?? 500;
    const headers = Object.fromEntries(Object.entries(answer.headers).map(([name, value]) => [name, String(value)]));

    const isLow = Number(headers['x-ratelimit-remaining']) <= Math.min(100, Number(headers['x-ratelimit-limit']) / 10);
    if (this.options.sparing && isLow) this.pausedUntil = performance.now() + untilReset(headers) + 1000;
    if (last && status === 304)
      return new Response(last.text, { headers: { 'content-type': 'application/json', link: last.link } });
    const { etag, link = '' } = headers;
    if (polls && status === 200 && etag && !isFullLastPage(text, link)) this.polled.set(url.href, { etag, link, text });
    return new Response(text || null, { status, headers });
  }
}

/** When an item is added, a full last page gains a next page but keeps its text and ETag. So it must not be cached. */
function isFullLastPage(text: string, link: string): boolean {
  return text.startsWith('[') && !link.includes('rel="next"') && JSON.parse(text).length === pageSize;
}

export function requireList<T>(data: T[]): T[] {
  if (!Array.isArray(data)) throw new ServiceError('unknown-protocol', "GitHub's answer is not a list");
  return data;
}

/** Milliseconds until the rate limit resets, by the server's own clock. */
function untilReset(headers: Record<string, string | undefined>): number {
  return Number(headers['x-ratelimit-reset']) * 1000 - (Date.parse(headers.date ?? '') || Date.now());
}

function toServiceError(error: unknown, permission: string): unknown {
  const { status, cause, response } = error as OctokitError;
  if (cause instanceof ServiceError) return cause;
  if (status === undefined || !response) return error;
  const summary = `GitHub answered ${status} (${messageOf(error).split(' - http')[0]?.slice(0, 200)})`;
  const { headers } = response;
  const retryAfter = parseRetryAfter(headers['retry-after']);
  const isExhausted = headers['x-ratelimit-remaining'] === '0';
  if (status === 429 || (status === 403 && (isExhausted || retryAfter !== undefined || /rate limit/i.test(summary)))) {
    const wait = retryAfter ?? (isExhausted && untilReset(headers) >= 0 ? untilReset(headers) + 1000 : 60_000);
    return new ServiceError('throttled', `throttled: ${summary}`, wait);
  }
  if (status === 401 || status === 403) {
    const advice = status === 401 ? 'is wrong or has expired' : `needs the permission "${permission}"`;
    const denial = new ServiceError('denied', `${summary}; the token ${advice}`);
    denial.status = status;
    if (status === 403) denial.permission = permission;
    return denial;
  }
  return new ServiceError(status === 409 || status === 422 ? 'taken' : errorKindFromStatus(status), summary);
}

/** A token for GitHub must not be shown to whatever other host the repository is on. */
export function isOnGitHub({ repository, platform, env }: Context): boolean {
  const isKnown = /^(github\.com|[^/]+\.ghe\.com)\//.test(repository) || Boolean(env.GITHUB_API_URL);
  return repository.split('/').length === 3 && !repository.startsWith('local/') && (isKnown || platform === 'github');
}
