import type { Call } from '../../network/call.ts';
import type { GitHubApi } from '../../network/github-api.ts';

const pageSize = 100;

/** One page of the entries whose keys start with `prefix`, whoever wrote them: those that were used last. */
export async function recentlyUsed(
  api: GitHubApi,
  prefix: string,
  call: Call,
): Promise<{ rows: { key: string; version: string; ref: string }[]; complete: boolean }> {
  const query = { key: prefix, sort: 'last_accessed_at', direction: 'desc', per_page: pageSize } as const;
  const { data } = await api.request('actions: read', call, (rest, common) =>
    rest.actions.getActionsCacheList({ ...common, ...query }),
  );
  const rows = data.actions_caches.map(({ key = '', version = '', ref = '' }) => ({ key, version, ref }));
  return { rows, complete: rows.length < pageSize };
}
