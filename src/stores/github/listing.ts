/** The REST API's listing of a repository's caches. */
import { shortDigest } from '../../base/digest.ts';
import { type Call, ServiceError } from '../../network/call.ts';
import type { Sender } from '../../network/retry.ts';
import { type GitHubClient, pageSize } from '../../platforms/github/client.ts';
import { capitalsOf, keyPatternOf, newGeneration, stemOf } from '../naming/names.ts';
import { scopeFor } from '../naming/scope.ts';
import { type ListFilter, type StoredEntry, tooManyPagesError } from '../store.ts';
import { type GitHubKeys, isOwnVersion, scopeOfRef } from './keys.ts';

interface CacheRow {
  id?: number;
  key?: string;
  version?: string;
  ref?: string;
  size_in_bytes?: number;
  created_at?: string;
  last_accessed_at?: string;
}

export async function readRows(
  api: GitHubClient,
  prefix: string | undefined,
  send: Sender,
  filter?: ListFilter,
): Promise<CacheRow[]> {
  const rows = new Map<number | undefined, CacheRow>();
  // In the default order, by last use, rows move between pages whenever another job restores.
  const query = { ...(prefix && { key: prefix }), sort: 'created_at', direction: 'asc', per_page: pageSize } as const;
  const read = async (number: number): Promise<{ total: number; full: boolean }> => {
    const data = await send((attempt) =>
      api.request('actions: read', attempt, (rest, common) =>
        rest.actions.getActionsCacheList({ ...common, ...query, page: number }),
      ),
    );
    if (!Array.isArray(data?.actions_caches)) {
      throw new ServiceError('unknown-protocol', "GitHub's answer is not a list of caches");
    }
    for (const row of data.actions_caches) rows.set(row.id, row);
    return { total: data.total_count, full: data.actions_caches.length === pageSize };
  };

  for (let number = 1, last = await read(number); last.full; number++) {
    if (filter && (number >= filter.maxPages || last.total >= filter.maxPages * pageSize))
      throw tooManyPagesError(filter);
    const next = await read(number + 1);
    // Another job's deletes have moved rows up, onto pages that were read already.
    const moved = Math.ceil((last.total - next.total) / pageSize);
    for (let back = 0; back < Math.min(moved, number); back++) await read(number - back);
    last = next;
  }
  return [...rows.values()];
}

const detailsOf = ({ id = 0, size_in_bytes: size = 0, last_accessed_at: used = '' }: CacheRow) => ({
  id,
  size,
  lastUsed: Date.parse(used) || 0,
});

/** Gives undefined for a row that is not an entry of this namespace. */
export function entryOf(row: CacheRow, keys: GitHubKeys): StoredEntry | undefined {
  const address = keys.parse(row.key ?? '', row.version ?? '', row.ref ?? '');
  return address && { ...address, ...detailsOf(row) };
}

/** Makes up a name for a row of another tool or namespace, so that pruning can count it like an entry. */
export function outsiderOf(row: CacheRow, origin: string): StoredEntry {
  const { key = '', version = '', ref = '', created_at: created = '' } = row;
  const scope = scopeOfRef(ref, origin, '');
  const name = {
    failed: false,
    stem: stemOf(key, Number.POSITIVE_INFINITY),
    generation: newGeneration(Date.parse(created) || 0),
    family: shortDigest(keyPatternOf(key), 10),
    origin,
    base: '',
    capitals: capitalsOf(key),
  };
  const outsider = isOwnVersion(version) ? 'other-namespace' : 'foreign';
  // An unknown kind of ref is given the repository's scope, which pruning never finds to be gone.
  return { scope: scope ?? scopeFor('repository', 'all'), version, name, ...detailsOf(row), outsider };
}

type RecentRows = { rows: { key: string; version: string; ref: string }[]; complete: boolean };

/** One page of the entries whose keys start with `prefix`, whoever wrote them: those that were used last. */
export async function listRecentlyUsed(api: GitHubClient, prefix: string, call: Call): Promise<RecentRows> {
  const query = { key: prefix, sort: 'last_accessed_at', direction: 'desc', per_page: pageSize } as const;
  const data = await api.request('actions: read', call, (rest, common) =>
    rest.actions.getActionsCacheList({ ...common, ...query }),
  );
  const rows = data.actions_caches.map(({ key = '', version = '', ref = '' }) => ({ key, version, ref }));
  return { rows, complete: rows.length < pageSize };
}
