/** Buildkite's REST API. */
import type { Context } from '../context/context.ts';
import { ConfigurationError } from '../errors.ts';
import { type Call, parseRetryAfter, ServiceError, troubleFromStatus } from './call.ts';
import { type Http, readText } from './http.ts';

/** The builds of the pipeline with these slugs, if both are known. */
export function buildsUrlOf({ env }: Context, [organization, pipeline]: (string | undefined)[]): URL | undefined {
  const base = env.PITLANE_BUILDKITE_API_URL || 'https://api.buildkite.com/v2';
  if (!/^https?:/.test(base) || !URL.canParse(base)) {
    throw new ConfigurationError('PITLANE_BUILDKITE_API_URL is not a URL. Write it as https://api.buildkite.com/v2.');
  }
  if (!organization || !pipeline) return undefined;
  return new URL(`${base.replace(/\/$/, '')}/organizations/${organization}/pipelines/${pipeline}/builds`);
}

/** One try. Gives nothing for an answer that is not JSON. */
export async function readBuildkite(http: Http, url: URL, token: string, call: Call): Promise<unknown> {
  const answer = await http.send({ method: 'GET', url, headers: { authorization: `Bearer ${token}` } }, call);
  const text = await readText(answer);
  const { statusCode: status = 0, headers } = answer;
  if (status !== 200) {
    const trouble = troubleFromStatus(status);
    const advice = trouble === 'denied' ? '; BUILDKITE_API_TOKEN needs the scope read_builds' : '';
    const wait = parseRetryAfter(headers['retry-after'] ?? headers['ratelimit-reset']?.toString());
    throw new ServiceError(trouble, `Buildkite answered ${status}${advice}`, status === 429 ? wait : undefined);
  }
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export async function readBuilds<Build>(http: Http, url: URL, token: string, call: Call): Promise<Build[]> {
  const builds = await readBuildkite(http, url, token, call);
  if (!Array.isArray(builds)) throw new ServiceError('unknown-protocol', "Buildkite's answer is not a list of builds");
  return builds;
}
