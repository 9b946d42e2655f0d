import { type Endpoint, pageOf, refuse } from './rest.ts';
import type { Contents } from './rest-repository.ts';
import { json } from './router.ts';

/** What holds runs up. A test changes it as it likes. */
export class Holdups {
  /** By run: the pending deployments. */
  readonly deployments = new Map<number, object[]>();
  /** By name, with the holder first. */
  readonly groups = new Map<string, { run_id: number; job_name?: string; status: 'in_progress' | 'pending' }[]>();
}

export function runEndpoints({ runs, jobs }: Contents, { deployments, groups }: Holdups): Endpoint[] {
  const get = (kind: string, path: string, handle: Endpoint['handle']): Endpoint => ({
    kind,
    method: 'GET',
    path: `/actions/${path}`,
    needs: ['actions', 'read'],
    handle,
  });
  const known = (id?: string) => (runs.has(Number(id)) ? Number(id) : refuse(404, 'Not Found'));
  return [
    get('list-runs', 'runs', (call) => {
      const all = [...runs].map(([id, run]) => ({ id, conclusion: null, ...run })).sort((a, b) => b.id - a.id);
      const { items, headers } = pageOf(call, all);
      return json(200, { total_count: all.length, workflow_runs: items }, headers);
    }),
    get('list-jobs', 'runs/(?<id>\\d+)/jobs', (call) => {
      const run = known(call.params.id);
      const all = [...jobs].map(([id, job]) => ({ id, ...job })).filter(({ run_id }) => run_id === run);
      const { items, headers } = pageOf(call, all);
      return json(200, { total_count: all.length, jobs: items }, headers);
    }),
    get('list-deployments', 'runs/(?<id>\\d+)/pending_deployments', ({ params }) =>
      json(200, deployments.get(known(params.id)) ?? []),
    ),
    get('list-run-groups', 'runs/(?<id>\\d+)/concurrency_groups', ({ params }) => {
      const run = known(params.id);
      const found = [...groups]
        .map(([group_name, members]) => ({
          group_name,
          group_members: members
            .map((member, position) => ({ ...member, position }))
            .filter(({ run_id }) => run_id === run),
        }))
        .filter(({ group_members }) => group_members.length > 0);
      return json(200, { total_count: found.length, concurrency_groups: found });
    }),
    get('get-group', 'concurrency_groups/(?<name>[^/]+)', ({ params: { name = '' } }) => {
      const members = groups.get(decodeURIComponent(name)) ?? refuse(404, 'Not Found');
      return json(200, { group_name: decodeURIComponent(name), total_count: members.length, group_members: members });
    }),
  ];
}
