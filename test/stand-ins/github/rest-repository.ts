import { History } from './history.ts';
import { type Endpoint, pageOf, refuse } from './rest.ts';
import { json } from './router.ts';

/** What a repository has besides its cache. A test changes it as it likes. */
export class Contents {
  /** Full refs: `refs/heads/main`, `refs/tags/v1`. */
  readonly refs = new Set<string>();
  readonly pulls = new Map<number, 'open' | 'closed'>();
  readonly runs = new Map<number, { status: string; conclusion?: string }>();
  /** By id, which is the runner's `job.check_run_id`. */
  readonly jobs = new Map<number, { run_id: number; status: string; steps?: unknown[] }>();
  readonly history = new History();
  defaultBranch: string;

  constructor(defaultBranch: string) {
    this.defaultBranch = defaultBranch;
    this.refs.add(`refs/heads/${defaultBranch}`);
  }
}

export function repositoryEndpoints(repository: string, contents: Contents): Endpoint[] {
  const { refs, pulls, runs, jobs, history } = contents;
  const shownRef = (ref: string) => ({
    ref,
    object: { type: 'commit', sha: history.tips.get(ref) ?? 'c0ffee'.padEnd(40, '0') },
  });
  const get = (kind: string, path: string, permission: string, handle: Endpoint['handle']): Endpoint => ({
    kind,
    method: 'GET',
    path,
    needs: [permission, 'read'],
    handle,
  });
  return [
    get('get-repository', '', 'metadata', () =>
      json(200, { full_name: repository, default_branch: contents.defaultBranch }),
    ),
    get('list-refs', '/git/matching-refs/(?<prefix>.*)', 'contents', ({ params: { prefix = '' } }) =>
      json(
        200,
        [...refs]
          .filter((ref) => ref.startsWith(`refs/${decodeURIComponent(prefix)}`))
          .sort()
          .map(shownRef),
      ),
    ),
    get('get-ref', '/git/ref/(?<name>.+)', 'contents', ({ params: { name = '' } }) => {
      const ref = `refs/${decodeURIComponent(name)}`;
      return refs.has(ref) ? json(200, shownRef(ref)) : refuse(404, 'Not Found');
    }),
    get('list-pulls', '/pulls', 'pull-requests', (call) => {
      const asked = call.url.searchParams.get('state') ?? 'open';
      const found = [...pulls]
        .map(([number, state]) => ({ number, state }))
        .filter(({ state }) => asked === 'all' || state === asked);
      const { items, headers } = pageOf(
        call,
        found.sort((a, b) => b.number - a.number),
      );
      return json(200, items, headers);
    }),
    get('get-pull', '/pulls/(?<number>\\d+)', 'pull-requests', ({ params }) => {
      const number = Number(params.number);
      return json(200, { number, state: pulls.get(number) ?? refuse(404, 'Not Found') });
    }),
    get('get-run', '/actions/runs/(?<id>\\d+)(?:/attempts/\\d+)?', 'actions', ({ params }) => {
      const id = Number(params.id);
      return json(200, { id, conclusion: null, ...(runs.get(id) ?? refuse(404, 'Not Found')) });
    }),
    {
      kind: 'cancel-run',
      method: 'POST',
      path: '/actions/runs/(?<id>\\d+)/cancel',
      needs: ['actions', 'write'],
      handle({ params }) {
        const run = runs.get(Number(params.id)) ?? refuse(404, 'Not Found');
        return run.status === 'completed' ? refuse(409, 'Conflict') : json(202, {});
      },
    },
    get('get-job', '/actions/jobs/(?<id>\\d+)', 'actions', ({ params }) => {
      const id = Number(params.id);
      return json(200, { id, ...(jobs.get(id) ?? refuse(404, 'Not Found')) });
    }),
  ];
}
