import type { Context } from '../../base/context.ts';
import type { Sender } from '../../network/retry.ts';
import type { BuildSource, BuildState } from '../live-refs.ts';
import { BuildkiteClient, buildsUrlOf } from './client.ts';

interface ApiBuild {
  id?: string;
  state?: string;
  blocked?: boolean;
}

const pageSize = 100;
const maxPages = 20;

function stateOf({ state = '', blocked }: ApiBuild): BuildState {
  // A build that waits at a block step may call itself passed.
  if (state === 'passed') return blocked ? 'running' : 'passed';
  return ['failed', 'canceled', 'skipped', 'not_run'].includes(state) ? 'failed' : 'running';
}

/** The pipeline that the namespace is named after, else the one that is running. */
function buildsUrl(context: Context, namespace: string): string | undefined {
  const { BUILDKITE_ORGANIZATION_SLUG: organization, BUILDKITE_PIPELINE_SLUG: running } = context.env;
  const [, named, pipeline] = /^([\w-]+)\/([\w-]+)$/.exec(namespace) ?? [];
  const slugs = named && named === (organization?.toLowerCase() ?? named) ? [named, pipeline] : [organization, running];
  return buildsUrlOf(context.env, slugs);
}

/** The API finds a build by its number, never by its id. So this reads the list, newest first, as far as it has to. */
export function buildkiteBuildSource(context: Context, namespace: string, sender: Sender): BuildSource | undefined {
  const url = context.env.BUILDKITE_API_TOKEN && buildsUrl(context, namespace);
  if (!url) return undefined;
  const client = new BuildkiteClient(url, context.env, sender);
  const states = new Map<string | undefined, BuildState>();
  let page = 0;
  let hasMore = true;
  return {
    close: () => client.close(),
    async stateOf(id) {
      while (!states.has(id) && hasMore) {
        // If the request fails, `hasMore` stays false, so that no further page is requested.
        hasMore = false;
        page++;
        const builds = await client.builds<ApiBuild>(page, pageSize);
        for (const build of builds) states.set(build.id, stateOf(build));
        hasMore = builds.length === pageSize && page < maxPages;
      }
      return states.get(id);
    },
  };
}
