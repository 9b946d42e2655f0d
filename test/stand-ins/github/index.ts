import { Blobs } from './blobs.ts';
import { cacheServiceRoutes } from './cache-service.ts';
import { cacheServiceV1Routes, V1_BASE } from './cache-service-v1.ts';
import { Clock } from './clock.ts';
import { Entries } from './entries.ts';
import { Eviction } from './eviction.ts';
import type { Effect, Fault, Trigger } from './faults.ts';
import { Link, type LinkShape } from './link.ts';
import { restRoutes } from './rest.ts';
import { approvalEndpoints, People } from './rest-approvals.ts';
import { cacheEndpoints } from './rest-caches.ts';
import { gitEndpoints } from './rest-git.ts';
import { Contents, repositoryEndpoints } from './rest-repository.ts';
import { Holdups, runEndpoints } from './rest-runs.ts';
import { admit, type Run } from './run.ts';
import { type LoggedRequest, Server } from './server.ts';
import { defaultSwitches, type Switches } from './switches.ts';
import { type Permissions, Tokens } from './tokens.ts';

export { HOUR, MINUTE, SECOND } from './clock.ts';
export type { Entry } from './entries.ts';
export { answers } from './faults.ts';
export type { LinkShape, LoggedRequest, Run };

export interface GitHubOptions {
  /** `octo/app` unless given. */
  repository?: string;
  /** `main` unless given. */
  defaultBranch?: string;
  /** The cache service that runners are told of: `v2` unless given. */
  service?: 'v1' | 'v2';
  /** Unlimited unless given. */
  link?: Partial<LinkShape>;
  /** Turns eviction on. Without it, no entry ever goes by itself. */
  quotaBytes?: number;
  switches?: Partial<Switches>;
}

/**
 * The kinds of request, for faults and the log:
 *
 * - cache service: `reserve`, `finalize`, `lookup`
 * - its v1: `v1-reserve`, `v1-upload`, `v1-commit`, `v1-lookup`
 * - blobs: `put-blob`, `put-block`, `put-block-list`, `head-blob`, `get-blob`
 * - REST: `list-caches`, `delete-cache`, `delete-caches-by-key`, `cache-usage`, `get-repository`, `list-refs`,
 *   `get-ref`, `list-pulls`, `get-pull`, `get-run`, `get-job`, `get-branch`, `get-commit`, `create-tree`,
 *   `create-commit`, `create-ref`, `update-ref`, `compare`, and those of rest-approvals.ts and rest-runs.ts
 */
export interface GitHub extends AsyncDisposable {
  /** The origin of the cache service, the blobs and the REST API alike. */
  url: string;
  repository: string;
  clock: Clock;
  link: Link;
  switches: Switches;
  entries: Entries;
  contents: Contents;
  people: People;
  holdups: Holdups;
  eviction: Eviction;
  /** In order of arrival. */
  requests: LoggedRequest[];
  /** What a runner tells an action about the service and the run. As on a runner, the REST token is not among it. */
  env(run?: Run): Record<string, string>;
  /** A REST token: `actions: write` unless told. A fork's pull request only ever gets `read`. */
  token(permissions?: Permissions): string;
  /** `github.fail('get-blob', { effect: 'cut', at: 0.5, times: 2 })`. `*` is every kind. */
  fail(kind: string | string[], fault: Effect & Trigger): Fault;
  clearFaults(): void;
  /** The logged requests of these kinds. */
  requestsOf(...kinds: string[]): LoggedRequest[];
  /** Bytes of blob content in the logged requests. */
  transferred(): { uploaded: number; downloaded: number };
  /** Empties the log, and so starts `transferred` from nothing. */
  clearRequests(): void;
  close(): Promise<void>;
}

/** Starts a stand-in for one repository on loopback. End it with `close()`, or declare it with `await using`. */
export async function startGitHub(options: GitHubOptions = {}): Promise<GitHub> {
  const { repository = 'octo/app', defaultBranch = 'main', service = 'v2' } = options;
  const clock = new Clock();
  const link = new Link(options.link);
  const switches = { ...defaultSwitches, ...options.switches };
  const tokens = new Tokens(clock);
  const entries = new Entries(clock, switches);
  const state = { repository, clock, switches, tokens, entries };
  const blobs = new Blobs(state);
  const contents = new Contents(defaultBranch);
  const people = new People(clock);
  const holdups = new Holdups();
  const eviction = new Eviction(clock, entries, options.quotaBytes);

  const server = new Server(
    eviction.before([
      ...cacheServiceRoutes(state, blobs),
      ...cacheServiceV1Routes(state, blobs),
      ...blobs.routes(),
      ...restRoutes(state, [
        ...cacheEndpoints(state),
        ...repositoryEndpoints(repository, contents),
        ...gitEndpoints(contents),
        ...approvalEndpoints(people),
        ...runEndpoints(contents, holdups),
      ]),
    ]),
    link,
  );
  await server.listen();
  const { url, requests, faults } = server;
  const requestsOf = (...kinds: string[]) => requests.filter((request) => kinds.includes(request.kind));
  const close = () => server.close();

  return {
    url,
    repository,
    clock,
    link,
    switches,
    entries,
    contents,
    people,
    holdups,
    eviction,
    requests,
    env(run = {}) {
      const { ref, event, base, grants } = admit(run, defaultBranch);
      return {
        ...(!switches.tokenless && { ACTIONS_RUNTIME_TOKEN: tokens.issueRuntime(grants) }),
        ACTIONS_RESULTS_URL: `${url}/`,
        ACTIONS_CACHE_URL: `${url}${V1_BASE}`,
        ...(service === 'v2' && { ACTIONS_CACHE_SERVICE_V2: 'True' }),
        ...(run.cacheMode && { ACTIONS_CACHE_MODE: run.cacheMode }),
        // Only a name, never called: clients choose v2 by it, and would choose v1 for an IP address.
        GITHUB_SERVER_URL: 'https://github.com',
        GITHUB_API_URL: url,
        GITHUB_REPOSITORY: repository,
        GITHUB_EVENT_NAME: event,
        GITHUB_REF: ref,
        GITHUB_BASE_REF: base,
      };
    },
    token: (permissions = { actions: 'write' }) => tokens.issueRest(permissions),
    fail: (kind, fault) => faults.add(kind, fault),
    clearFaults: () => faults.clear(),
    requestsOf,
    transferred: () => ({
      uploaded: requestsOf('put-blob', 'put-block', 'v1-upload').reduce((sum, request) => sum + request.received, 0),
      downloaded: requestsOf('get-blob').reduce((sum, request) => sum + request.sent, 0),
    }),
    clearRequests: () => void requests.splice(0),
    close,
    [Symbol.asyncDispose]: close,
  };
}
