/** GitHub's REST API: requests, paging, conditional reads and the hourly allowance. */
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
  /** All runs of a repository share one hourly allowance. With this, the last of it is left to them. */
  sparing?: boolean | undefined;
  /** Makes every read conditional. One that is repeated then costs none of the allowance while its answer is the same. */
  polls?: boolean;
  /** How `ask` and `list` send their requests. */
  sender?: Sender;
}

export const pageSize = 100;

interface Refusal {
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
  /** Until when, on the clock of `performance.now()`, what is left of the allowance is for others. */
  private sparedUntil = 0;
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
    return (await this.attempt(permission, call, send)).data;
  }

  ask<T>(permission: string, send: OctokitRequest<T>): Promise<T> {
    return this.sender((call) => this.request(permission, call, send));
  }

  /** For an endpoint that Octokit has no method for. `path` is below the repository, and may have `{parameters}`. */
  get<T>(permission: string, path: string, parameters: object = {}): Promise<T> {
    const url = `/repos/{owner}/{repo}/${path}`;
    return this.ask(permission, (rest, common) =>
      rest.repos.get.defaults({ url })({ ...common, ...parameters }),
    ) as Promise<T>;
  }

  /** The items of all pages, or of the first `mostPages`. Each page is retried by itself. */
  async list<Data>(
    permission: string,
    method: (rest: Rest) => ListMethod<Data>,
    parameters: object,
    mostPages: number = Number.POSITIVE_INFINITY,
  ): Promise<ItemOf<Data>[]> {
    const octokit = await this.octokit();
    const getPage = (page: { method: 'GET'; url: string }): Promise<unknown> =>
      this.sender(async (call) => {
        const answer = await this.attempt(permission, call, (_, { request }) => octokit.request({ ...page, request }));
        // Octokit's paging reads the answer's address, which a `Response` made by hand does not have.
        return { ...answer, url: page.url };
      });
    const route = Object.assign(getPage, { endpoint: method(octokit.rest).endpoint });
    const pages = octokit.paginate.iterator(route as unknown as string, {
      ...this.repository,
      ...parameters,
      per_page: pageSize,
    });
    const items: ItemOf<Data>[] = [];
    let count = 0;
    for await (const { data } of pages) {
      items.push(...requireList(data as ItemOf<Data>[]));
      if (++count === mostPages) break;
    }
    return items;
  }

  close(): void {
    this.http.close();
  }

  private async attempt<T>(permission: string, call: Call, send: OctokitRequest<T>): Promise<{ data: T }> {
    const wait = this.sparedUntil - performance.now();
    if (wait > 0) {
      throw new ServiceError('throttled', "the rest of the token's hourly allowance is left to other jobs", wait);
    }
    const { rest } = await this.octokit();
    const fetch = (url: string, init: RequestInit): Promise<Response> => this.fetch(new URL(url), init, call);
    try {
      return await send(rest, { ...this.repository, request: { fetch } });
    } catch (error) {
      call.signal.throwIfAborted();
      throw explain(error, permission);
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
    if (this.options.sparing && isLow) this.sparedUntil = performance.now() + untilReset(headers) + 1000;
    if (last && status === 304)
      return new Response(last.text, { headers: { 'content-type': 'application/json', link: last.link } });
    const { etag, link = '' } = headers;
    if (polls && status === 200 && etag && !isFullLastPage(text, link)) this.polled.set(url.href, { etag, link, text });
    return new Response(text || null, { status, headers });
  }
}

/** One more item gives such a page a next one, and changes nothing in its text. So it must not be taken as unchanged. */
function isFullLastPage(text: string, link: string): boolean {
  return text.startsWith('[') && !link.includes('rel="next"') && JSON.parse(text).length === pageSize;
}

export function requireList<T>(data: T[]): T[] {
  if (!Array.isArray(data)) throw new ServiceError('unknown-protocol', "GitHub's answer is not a list");
  return data;
}

/** Counted from the server's own clock, which the reset is stated in. */
function untilReset(headers: Record<string, string | undefined>): number {
  return Number(headers['x-ratelimit-reset']) * 1000 - (Date.parse(headers.date ?? '') || Date.now());
}

function explain(error: unknown, permission: string): unknown {
  const { status, cause, response } = error as Refusal;
  if (cause instanceof ServiceError) return cause;
  if (status === undefined || !response) return error;
  const said = `GitHub answered ${status} (${messageOf(error).split(' - http')[0]?.slice(0, 200)})`;
  const { headers } = response;
  const told = parseRetryAfter(headers['retry-after']);
  const spent = headers['x-ratelimit-remaining'] === '0';
  if (status === 429 || (status === 403 && (spent || told !== undefined || /rate limit/i.test(said)))) {
    const wait = told ?? (spent && untilReset(headers) >= 0 ? untilReset(headers) + 1000 : 60_000);
    return new ServiceError('throttled', `throttled: ${said}`, wait);
  }
  if (status === 403) return new ServiceError('denied', `${said}; the token needs the permission "${permission}"`);
  if (status === 401)
    return Object.assign(new ServiceError('denied', `${said}; the token is wrong or has expired`), { status });
  return new ServiceError(status === 409 || status === 422 ? 'taken' : errorKindFromStatus(status), said);
}

/** A token for GitHub must not be shown to whatever other host the repository is on. */
export function isOnGitHub({ repository, platform, env }: Context): boolean {
  const isKnown = /^(github\.com|[^/]+\.ghe\.com)\//.test(repository) || Boolean(env.GITHUB_API_URL);
  return repository.split('/').length === 3 && !repository.startsWith('local/') && (isKnown || platform === 'github');
}
