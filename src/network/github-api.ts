/** GitHub's REST API. Load this with `import()`: Octokit is large, and a restore needs none of it. */
import { Octokit } from '@octokit/rest';
import type { Context } from '../context/context.ts';
import { ConfigurationError, messageOf } from '../errors.ts';
import { type Call, parseRetryAfter, ServiceError, troubleFromStatus } from './call.ts';
import { type Http, readText } from './http.ts';

export interface Repository {
  owner: string;
  repo: string;
}

export type Send<T> = (rest: Octokit['rest'], common: Repository & { request: object }) => Promise<T>;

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
 * One try of each request, with its failure put in the terms of `retrying`. Octokit's own retry and throttling plugins
 * are not used, because their waits can be neither aborted nor held to a deadline.
 */
export class GitHubApi {
  readonly repository: Repository;
  private readonly octokit: Octokit;
  private readonly http: Http;
  private readonly sparing: boolean;
  /** Until when, on the clock of `performance.now()`, what is left of the allowance is for others. */
  private sparedUntil = 0;
  /** The last answer to each address that is polled. */
  private readonly polled = new Map<string, { etag: string; text: string }>();

  /** All runs of a repository share one hourly allowance. With `sparing`, the last of it is left to them. */
  constructor(context: Context, token: string | undefined, http: Http, sparing = false) {
    const [, owner, repo] = context.repository.split('/');
    if (!owner || !repo) {
      throw new ConfigurationError(
        'The github store needs to know its repository. Run this in a clone whose remote is on GitHub, or set "store".',
      );
    }
    if (!token)
      throw new ConfigurationError('GitHub\'s API needs a token. Set "token", or GITHUB_TOKEN for the command.');
    this.repository = { owner, repo };
    this.http = http;
    this.sparing = sparing;
    const log = { debug: silent, info: silent, warn: silent, error: silent };
    this.octokit = new Octokit({ auth: token, baseUrl: apiUrlOf(context), userAgent: 'pitlane', log });
  }

  /** `permission` is what the token needs, as a workflow spells it: `actions: write`. */
  request<T>(permission: string, call: Call, send: Send<T>): Promise<T> {
    return this.attempt(permission, call, send, false);
  }

  /** For a read that is repeated. It is conditional, and so costs none of the allowance while the answer is the same. */
  poll<T>(permission: string, call: Call, send: Send<T>): Promise<T> {
    return this.attempt(permission, call, send, true);
  }

  private async attempt<T>(permission: string, call: Call, send: Send<T>, polls: boolean): Promise<T> {
    const wait = this.sparedUntil - performance.now();
    if (wait > 0)
      throw new ServiceError('throttled', "the rest of the token's hourly allowance is left to other jobs", wait);
    const fetch = (url: string, init: RequestInit): Promise<Response> => this.fetch(new URL(url), init, call, polls);
    try {
      return await send(this.octokit.rest, { ...this.repository, request: { fetch } });
    } catch (error) {
      call.signal.throwIfAborted();
      throw explain(error, permission);
    }
  }

  private async fetch(url: URL, init: RequestInit, call: Call, polls: boolean): Promise<Response> {
    const last = polls ? this.polled.get(url.href) : undefined;
    const headers = { ...(init.headers as Record<string, string>), ...(last && { 'if-none-match': last.etag }) };
    const body = init.body as string | undefined;
    const answer = await this.http.send({ method: init.method ?? 'GET', url, headers, body }, call);
    const text = await readText(answer);
    const fields = Object.entries(answer.headers).map(([name, value]) => [name, String(value)] as [string, string]);
    const told = Object.fromEntries(fields);
    const isLow = Number(told['x-ratelimit-remaining']) <= Math.min(100, Number(told['x-ratelimit-limit']) / 10);
    if (this.sparing && isLow) this.sparedUntil = performance.now() + untilReset(told) + 1000;
    if (last && answer.statusCode === 304)
      return new Response(last.text, { headers: { 'content-type': 'application/json' } });
    if (polls && answer.statusCode === 200 && told.etag) this.polled.set(url.href, { etag: told.etag, text });
    return new Response(text || null, { status: answer.statusCode ?? 500, headers: fields });
  }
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
  if (status === 401) return new ServiceError('denied', `${said}; the token is wrong or has expired`);
  return new ServiceError(status === 409 || status === 422 ? 'taken' : troubleFromStatus(status), said);
}
