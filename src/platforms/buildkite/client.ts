/** Buildkite's REST API, for the builds of one pipeline. */
import type { Environment } from '../../base/context.ts';
import { ConfigurationError } from '../../base/errors.ts';
import { type Call, errorKindFromStatus, parseRetryAfter, ServiceError } from '../../network/call.ts';
import { Http, readText } from '../../network/http.ts';
import type { Sender } from '../../network/retry.ts';

/** The address of the builds of the pipeline with these slugs, if both are known. */
export function buildsUrlOf(env: Environment, [organization, pipeline]: (string | undefined)[]): string | undefined {
  const base = env.PITLANE_BUILDKITE_API_URL || 'https://api.buildkite.com/v2';
  if (!/^https?:/.test(base) || !URL.canParse(base)) {
    throw new ConfigurationError('PITLANE_BUILDKITE_API_URL is not a URL. Write it as https://api.buildkite.com/v2.');
  }
  if (!organization || !pipeline) return undefined;
  return `${base.replace(/\/$/, '')}/organizations/${organization}/pipelines/${pipeline}/builds`;
}

export class BuildkiteClient {
  private readonly buildsUrl: string;
  private readonly token: string | undefined;
  private readonly sender: Sender;
  private readonly http: Http;

  constructor(buildsUrl: string, env: Environment, sender: Sender) {
    this.buildsUrl = buildsUrl;
    this.token = env.BUILDKITE_API_TOKEN;
    this.sender = sender;
    this.http = new Http(env);
  }

  /** Newest first, and without their jobs. `page` starts at 1. */
  async builds<Build>(page: number, limit: number, branch?: string): Promise<Build[]> {
    const url = new URL(`${this.buildsUrl}?exclude_jobs=true&exclude_pipeline=true&per_page=${limit}&page=${page}`);
    if (branch) url.searchParams.set('branch', branch);
    const builds = await this.sender((call) => this.get(url, call));
    if (Array.isArray(builds)) return builds;
    throw new ServiceError('unknown-protocol', "Buildkite's answer is not a list of builds");
  }

  async build<Build extends { state: string }>(number: number): Promise<Build> {
    const url = new URL(`${this.buildsUrl}/${number}?include_retried_jobs=true`);
    const build = (await this.sender((call) => this.get(url, call))) as Build | undefined;
    if (typeof build?.state === 'string') return build;
    throw new ServiceError('unknown-protocol', "Buildkite's answer is not a build");
  }

  close(): void {
    this.http.close();
  }

  /** Gives nothing for an answer that is not JSON. */
  private async get(url: URL, call: Call): Promise<unknown> {
    const authorization = `Bearer ${this.token}`;
    const answer = await this.http.send({ method: 'GET', url, headers: { authorization } }, call);
    const text = await readText(answer);
    const { statusCode: status = 0, headers } = answer;
    if (status !== 200) {
      const kind = errorKindFromStatus(status);
      const advice = kind === 'denied' ? '; BUILDKITE_API_TOKEN needs the scope read_builds' : '';
      const wait = parseRetryAfter(headers['retry-after'] ?? headers['ratelimit-reset']?.toString());
      throw new ServiceError(kind, `Buildkite answered ${status}${advice}`, status === 429 ? wait : undefined);
    }
    try {
      return JSON.parse(text);
    } catch {
      return undefined;
    }
  }
}
