import type { Context } from '../../context/context.ts';
import { ConfigurationError } from '../../errors.ts';
import { type Call, parseRetryAfter, ServiceError, troubleFromStatus } from '../../network/call.ts';
import { type Http, readText } from '../../network/http.ts';
import { type Patience, retrying } from '../../network/retry.ts';
import type { BuildState, BuildWitness } from './witness.ts';

interface Build {
  id?: string;
  state?: string;
  blocked?: boolean;
}

const pageSize = 100;
const maxPages = 20;

function stateOf({ state = '', blocked }: Build): BuildState {
  // A build that waits at a block step may call itself passed.
  if (state === 'passed') return blocked ? 'running' : 'passed';
  return ['failed', 'canceled', 'skipped', 'not_run'].includes(state) ? 'failed' : 'running';
}

/** The pipeline that the namespace is named after, else the one that is running. */
function buildsUrl({ env }: Context, namespace: string): URL | undefined {
  const { BUILDKITE_ORGANIZATION_SLUG: organization, BUILDKITE_PIPELINE_SLUG: running } = env;
  const [, named, pipeline] = /^([\w-]+)\/([\w-]+)$/.exec(namespace) ?? [];
  const slugs = named && named === (organization?.toLowerCase() ?? named) ? [named, pipeline] : [organization, running];
  const base = env.PITLANE_BUILDKITE_API_URL || 'https://api.buildkite.com/v2';
  if (!/^https?:/.test(base) || !URL.canParse(base)) {
    throw new ConfigurationError('PITLANE_BUILDKITE_API_URL is not a URL. Write it as https://api.buildkite.com/v2.');
  }
  if (!slugs.every(Boolean)) return undefined;
  const query = `exclude_jobs=true&exclude_pipeline=true&per_page=${pageSize}`;
  return new URL(`${base.replace(/\/$/, '')}/organizations/${slugs[0]}/pipelines/${slugs[1]}/builds?${query}`);
}

async function readBuilds(http: Http, url: URL, token: string, call: Call): Promise<Build[]> {
  const answer = await http.send({ method: 'GET', url, headers: { authorization: `Bearer ${token}` } }, call);
  const text = await readText(answer);
  const { statusCode: status = 0, headers } = answer;
  if (status !== 200) {
    const trouble = troubleFromStatus(status);
    const advice = trouble === 'denied' ? '; BUILDKITE_API_TOKEN needs the scope read_builds' : '';
    const wait = parseRetryAfter(headers['retry-after'] ?? headers['ratelimit-reset']?.toString());
    throw new ServiceError(trouble, `Buildkite answered ${status}${advice}`, status === 429 ? wait : undefined);
  }
  const builds: unknown = text.trimStart().startsWith('[') && JSON.parse(text);
  if (!Array.isArray(builds)) throw new ServiceError('unknown-protocol', "Buildkite's answer is not a list of builds");
  return builds;
}

/** The API finds a build by its number, never by its id. So this reads the list, newest first, as far as it has to. */
export function askBuildkite(
  context: Context,
  namespace: string,
  http: Http,
  call: Call,
  patience: Patience,
): BuildWitness | undefined {
  const token = context.env.BUILDKITE_API_TOKEN;
  const url = token ? buildsUrl(context, namespace) : undefined;
  if (!token || !url) return undefined;
  const states = new Map<string | undefined, BuildState>();
  let page = 0;
  return {
    async stateOf(id) {
      while (!states.has(id) && page < maxPages) {
        const next = ++page;
        url.searchParams.set('page', String(next));
        // A failure ends the reading too.
        page = maxPages;
        const builds = await retrying((attempt) => readBuilds(http, url, token, attempt), call, patience);
        for (const build of builds) states.set(build.id, stateOf(build));
        if (builds.length === pageSize) page = next;
      }
      return states.get(id);
    },
  };
}
