import { z } from 'zod';
import type { Blobs } from './blobs.ts';
import { named, scopesWith } from './cache-service.ts';
import type { Reservation } from './entries.ts';
import { sizeOf, textOf } from './pieces.ts';
import { type Call, json, Refusal, type Reply, type Route } from './router.ts';
import type { State } from './state.ts';
import { type Grant, READ, WRITE } from './tokens.ts';

/** The path of `ACTIONS_CACHE_URL`, which a client has to keep. */
export const V1_BASE = '/tenant/';

const LARGEST_ENTRY = 10 * 2 ** 30;

const reserving = named.extend({ cacheSize: z.int().optional() });
const committing = z.object({ size: z.int() });
const lookingUp = z.object({ keys: z.array(named.shape.key).max(10), version: named.shape.version });

function refuse(status: number, message: string): never {
  throw new Refusal(json(status, { message }));
}

function checked<T>(schema: z.ZodType<T>, read: () => unknown): T {
  try {
    return schema.parse(read());
  } catch (error) {
    return refuse(400, String(error));
  }
}

/** The older service of GHES, act and Gitea: four REST calls, with the upload going to the service itself. */
export function cacheServiceV1Routes({ clock, switches, tokens, entries }: State, blobs: Blobs): Route[] {
  /** By reservation, and then by offset. */
  const chunks = new Map<number, Map<number, Buffer[]>>();

  const route = (
    kind: string,
    method: string,
    path: string,
    respond: (call: Call, grants: Grant[]) => Reply,
  ): Route => ({
    kind,
    method,
    path: new RegExp(`^${V1_BASE}_apis/artifactcache/${path}$`),
    handle(call) {
      if (!call.headers.accept?.includes('api-version=6.0-preview.1')) refuse(400, 'No api-version was supplied.');
      if (switches.tokenless) return respond(call, [{ Scope: 'refs/heads/main', Permission: READ | WRITE }]);
      return respond(call, tokens.grantsOf(call) ?? refuse(401, 'The token is not valid.'));
    },
  });
  const reservationFor = (call: Call, grants: Grant[]): Reservation =>
    entries
      .reservations()
      .find(({ id, ref }) => id === Number(call.params.id) && scopesWith(WRITE, grants).includes(ref)) ??
    refuse(404, 'There is no such reservation.');

  return [
    route('v1-lookup', 'GET', 'cache', ({ url }, grants) => {
      const query = Object.fromEntries(url.searchParams);
      const { keys, version } = checked(lookingUp, () => ({ ...query, keys: query.keys.split(',') }));
      const scopes = scopesWith(READ, grants);
      if (scopes.length === 0 || switches.denyReads) refuse(403, 'cache read denied: token has no readable scopes');
      const entry = entries.match(scopes, keys, version);
      if (!entry) return { status: 204 };
      entry.lastAccessedAt = clock.now();
      const archiveLocation = blobs.signedUrl(url.origin, entry.id, 'r');
      return json(200, { cacheKey: entry.key, scope: entry.ref, archiveLocation });
    }),

    route('v1-reserve', 'POST', 'caches', (call, grants) => {
      const { key, version, cacheSize = 0 } = checked(reserving, () => JSON.parse(textOf(call.body)));
      const [ref] = scopesWith(WRITE, grants);
      if (!ref || switches.denyWrites) refuse(403, 'cache write denied: token has no writable scopes');
      if (cacheSize > LARGEST_ENTRY) refuse(400, 'The cache is over the size limit.');
      const reservation = entries.reserve({ ref, key, version }) ?? refuse(409, 'Cache already exists.');
      return json(201, { cacheId: reservation.id });
    }),

    route('v1-upload', 'PATCH', 'caches/(?<id>\\d+)', (call, grants) => {
      const { id } = reservationFor(call, grants);
      const [, first, last] = /^bytes (\d+)-(\d+)\/\*$/.exec(call.headers['content-range'] ?? '') ?? [];
      if (Number(last) - Number(first) + 1 !== sizeOf(call.body)) refuse(400, 'Content-Range does not fit the body.');
      chunks.set(id, (chunks.get(id) ?? new Map()).set(Number(first), call.body));
      return { status: 204 };
    }),

    route('v1-commit', 'POST', 'caches/(?<id>\\d+)', (call, grants) => {
      const reservation = reservationFor(call, grants);
      const { size } = checked(committing, () => JSON.parse(textOf(call.body)));
      const content: Buffer[] = [];
      while (sizeOf(content) < size) {
        content.push(...(chunks.get(reservation.id)?.get(sizeOf(content)) ?? refuse(400, 'A chunk is missing.')));
      }
      if (sizeOf(content) !== size) refuse(400, 'The size is not that of the upload.');
      chunks.delete(reservation.id);
      entries.finalize(reservation, content);
      return { status: 204 };
    }),
  ];
}
