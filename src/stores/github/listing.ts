/** The REST API's listing of a repository's caches. */

import { shortDigest } from '../../base/digest.ts';
import type { Call } from '../../network/call.ts';
import { ServiceError } from '../../network/call.ts';
import { type GitHubClient, pageSize } from '../../platforms/github/client.ts';
import { capitalsOf, keyPatternOf, newGeneration, stemOf } from '../naming/names.ts';
import { scopeFor } from '../naming/scope.ts';
import { type ListFilter, type Paging, type StoredEntry, tooManyPagesError } from '../store.ts';
import { type GitHubKeys, isOwnVersion, scopeOfRef } from './keys.ts';

interface Row {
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
  page: Paging,
  only?: ListFilter,
): Promise<Row[]> {
  const rows = new Map<number | undefined, Row>();
  // In the default order, by last use, rows move between pages whenever another job restores.
  const query = { ...(prefix && { key: prefix }), sort: 'created_at', direction: 'asc', per_page: pageSize } as const;
  const read = async (number: number): Promise<{ total: number; full: boolean }> => {
    const data = await page((attempt) =>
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
    if (only && (number >= only.maxPages || last.total >= only.maxPages * pageSize)) throw tooManyPagesError(only);
    const next = await read(number + 1);
    // Another job's deletes have moved rows up, onto pages that were read already.
    const moved = Math.ceil((last.total - next.total) / pageSize);
    for (let back = 0; back < Math.min(moved, number); back++) await read(number - back);
    last = next;
  }
  return [...rows.values()];
}

const measuresOf = ({ id = 0, size_in_bytes: size = 0, last_accessed_at: used = '' }: Row) => ({
  id,
  size,
  lastUsed: Date.parse(used) || 0,
});

/** Gives nothing for a row that is no entry of the namespace. */
export function entryOf(row: Row, keys: GitHubKeys): StoredEntry | undefined {
  const address = keys.parse(row.key ?? '', row.version ?? '', row.ref ?? '');
  return address && { ...address, ...measuresOf(row) };
}

export function outsiderOf(row: Row, origin: string): StoredEntry {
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
  // A ref of a kind that is not known is passed off as the repository's, which is never found to be gone.
  return { scope: scope ?? scopeFor('repository', 'all'), version, name, ...measuresOf(row), outsider };
}

/** One page of the entries whose keys start with `prefix`, whoever wrote them: those that were used last. */
export async function listRecentlyUsed(
  api: GitHubClient,
  prefix: string,
  call: Call,
): Promise<{ rows: { key: string; version: string; ref: string }[]; complete: boolean }> {
  const query = { key: prefix, sort: 'last_accessed_at', direction: 'desc', per_page: pageSize } as const;
  const data = await api.request('actions: read', call, (rest, common) =>
    rest.actions.getActionsCacheList({ ...common, ...query }),
  );
  const rows = data.actions_caches.map(({ key = '', version = '', ref = '' }) => ({ key, version, ref }));
  return { rows, complete: rows.length < pageSize };
}
