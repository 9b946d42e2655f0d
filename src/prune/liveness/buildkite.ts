import type { Context } from '../../context/context.ts';
import { buildsUrlOf, readBuilds } from '../../network/buildkite-api.ts';
import type { Call } from '../../network/call.ts';
import type { Http } from '../../network/http.ts';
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
function buildsUrl(context: Context, namespace: string): URL | undefined {
  const { BUILDKITE_ORGANIZATION_SLUG: organization, BUILDKITE_PIPELINE_SLUG: running } = context.env;
  const [, named, pipeline] = /^([\w-]+)\/([\w-]+)$/.exec(namespace) ?? [];
  const slugs = named && named === (organization?.toLowerCase() ?? named) ? [named, pipeline] : [organization, running];
  const url = buildsUrlOf(context, slugs);
  return url && new URL(`${url}?exclude_jobs=true&exclude_pipeline=true&per_page=${pageSize}`);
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
        const builds = await retrying((attempt) => readBuilds<Build>(http, url, token, attempt), call, patience);
        for (const build of builds) states.set(build.id, stateOf(build));
        if (builds.length === pageSize) page = next;
      }
      return states.get(id);
    },
  };
}
