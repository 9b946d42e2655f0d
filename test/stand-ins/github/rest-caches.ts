import { Allowance } from './allowance.ts';
import { MINUTE } from './clock.ts';
import { type Entry, keyStartsWith, sameKey } from './entries.ts';
import { type Endpoint, pageOf, refuse } from './rest.ts';
import { type Call, json } from './router.ts';
import type { State } from './state.ts';

const SORTS = new Map<string, (entry: Entry) => number>([
  ['created_at', (entry) => entry.createdAt],
  ['last_accessed_at', (entry) => entry.lastAccessedAt],
  ['size_in_bytes', (entry) => entry.size],
]);

const shown = (entry: Entry) => ({
  id: entry.id,
  ref: entry.ref,
  key: entry.key,
  version: entry.version,
  last_accessed_at: new Date(entry.lastAccessedAt).toISOString(),
  created_at: new Date(entry.createdAt).toISOString(),
  size_in_bytes: entry.size,
});

function onRef(call: Call, entries: Entry[]): Entry[] {
  const ref = call.url.searchParams.get('ref');
  return ref ? entries.filter((entry) => entry.ref === ref) : entries;
}

export function cacheEndpoints({ repository, clock, switches, entries }: State): Endpoint[] {
  const deletes = new Allowance(clock, MINUTE);

  function remove(toDelete: Entry[]): void {
    if (!deletes.spend(switches.deletesPerMinute)) refuse(429, 'Too many cache deletions.', deletes.retryAfter);
    if (toDelete.length === 0) refuse(404, 'Not Found');
    for (const entry of toDelete) entries.remove(entry);
  }

  function useTheStalest(): void {
    const byUse = entries.visible().sort((a, b) => a.lastAccessedAt - b.lastAccessedAt);
    const [stalest] = byUse;
    if (stalest) stalest.lastAccessedAt = Math.max(clock.now(), (byUse.at(-1)?.lastAccessedAt ?? 0) + 1);
  }

  return [
    {
      kind: 'list-caches',
      method: 'GET',
      path: '/actions/caches',
      needs: ['actions', 'read'],
      handle(call) {
        const { key = '', sort = 'last_accessed_at', direction = 'desc' } = Object.fromEntries(call.url.searchParams);
        const rank = SORTS.get(sort) ?? refuse(422, `Invalid sort: ${sort}`);
        const found = onRef(call, entries.visible())
          .filter((entry) => keyStartsWith(entry.key, key))
          .sort((a, b) => rank(a) - rank(b));
        const { items, headers } = pageOf(call, direction === 'asc' ? found : found.reverse());
        const reply = json(200, { total_count: found.length, actions_caches: items.map(shown) }, headers);
        if (switches.shiftListOrder) useTheStalest();
        return reply;
      },
    },
    {
      kind: 'delete-cache',
      method: 'DELETE',
      path: '/actions/caches/(?<id>\\d+)',
      needs: ['actions', 'write'],
      handle(call) {
        remove(entries.all().filter((entry) => entry.id === Number(call.params.id)));
        return { status: 204 };
      },
    },
    {
      kind: 'delete-caches-by-key',
      method: 'DELETE',
      path: '/actions/caches',
      needs: ['actions', 'write'],
      handle(call) {
        const key = call.url.searchParams.get('key') ?? refuse(422, 'Missing required query parameter: key');
        const toDelete = onRef(call, entries.all()).filter((entry) => sameKey(entry.key, key));
        remove(toDelete);
        return json(200, { total_count: toDelete.length, actions_caches: toDelete.map(shown) });
      },
    },
    {
      kind: 'cache-usage',
      method: 'GET',
      path: '/actions/cache/usage',
      needs: ['actions', 'read'],
      handle() {
        const counted = entries.visible(5 * MINUTE);
        return json(200, {
          full_name: repository,
          active_caches_size_in_bytes: counted.reduce((sum, entry) => sum + entry.size, 0),
          active_caches_count: counted.length,
        });
      },
    },
  ];
}
