import { z } from 'zod';
import { Allowance } from './allowance.ts';
import type { Blobs } from './blobs.ts';
import { MINUTE } from './clock.ts';
import { sizeOf, textOf } from './pieces.ts';
import { type Call, json, Refusal, type Route } from './router.ts';
import type { State } from './state.ts';
import { type Grant, READ, WRITE } from './tokens.ts';

const STATUS_OF_CODE = {
  malformed: 400,
  invalid_argument: 400,
  unauthenticated: 401,
  permission_denied: 403,
  bad_route: 404,
  not_found: 404,
  already_exists: 409,
  resource_exhausted: 429,
};

// These are the published client's limits. What the service enforces is unknown, so no more is allowed.
const key = z
  .string()
  .min(1)
  .max(512)
  .regex(/^[^,]*$/, 'A key cannot hold a comma');
export const named = z.object({ key, version: z.string().min(1) });
const finalizing = named.extend({ size_bytes: z.union([z.string().regex(/^\d+$/), z.int()]).default(0) });
const lookingUp = named.extend({ restore_keys: z.array(key).max(9).default([]) });

const WRITE_DENIED = { ok: false, message: 'cache write denied: token has no writable scopes' };

function refuse(code: keyof typeof STATUS_OF_CODE, msg: string, headers?: Record<string, string>): never {
  throw new Refusal(json(STATUS_OF_CODE[code], { code, msg }, headers));
}

function requestOf<T>(call: Call, schema: z.ZodType<T>): T {
  if (!call.headers['content-type']?.startsWith('application/json')) refuse('bad_route', 'unexpected Content-Type');
  let body: unknown;
  try {
    body = JSON.parse(textOf(call.body));
  } catch {
    refuse('malformed', 'the json request could not be decoded');
  }
  const result = schema.safeParse(body);
  return result.success ? result.data : refuse('invalid_argument', z.prettifyError(result.error));
}

function spend(allowance: Allowance, limit: number): void {
  if (!allowance.spend(limit)) refuse('resource_exhausted', 'rate limit exceeded', allowance.retryAfter);
}

export const scopesWith = (permission: number, grants: Grant[]) =>
  grants.filter((grant) => grant.Permission & permission).map((grant) => grant.Scope);

/** The three twirp methods of the v2 service. */
export function cacheServiceRoutes({ clock, switches, tokens, entries }: State, blobs: Blobs): Route[] {
  const uploads = new Allowance(clock, MINUTE);
  const downloads = new Allowance(clock, MINUTE);

  const method = (kind: string, name: string, respond: (call: Call, grants: Grant[]) => object): Route => ({
    kind,
    method: 'POST',
    path: new RegExp(`^/twirp/github\\.actions\\.results\\.api\\.v1\\.CacheService/${name}$`),
    handle: (call) => json(200, respond(call, tokens.grantsOf(call) ?? refuse('unauthenticated', 'invalid token'))),
  });

  return [
    method('reserve', 'CreateCacheEntry', (call, grants) => {
      const request = requestOf(call, named);
      const [ref] = scopesWith(WRITE, grants);
      if (!ref || switches.denyWrites) return WRITE_DENIED;
      spend(uploads, switches.uploadsPerMinute);
      const reservation = entries.reserve({ ...request, ref });
      if (!reservation && switches.takenIsNotOk) return { ok: false };
      if (!reservation) refuse('already_exists', 'cache entry with the same key, version, and scope already exists');
      return { ok: true, signed_upload_url: blobs.signedUrl(call.url.origin, reservation.id, 'cw') };
    }),

    method('finalize', 'FinalizeCacheEntryUpload', (call, grants) => {
      const { size_bytes, ...request } = requestOf(call, finalizing);
      const [ref] = scopesWith(WRITE, grants);
      if (!ref) return WRITE_DENIED;
      // The real answers to a repeated finalize and to a wrong size are unknown: a client must not count on success.
      const reservation = entries.reservationOf({ ...request, ref });
      const content = reservation && blobs.uploaded(reservation.id);
      if (!content) refuse('not_found', 'cache entry not found');
      if (Number(size_bytes) !== sizeOf(content)) {
        return { ok: false, message: `size_bytes is ${size_bytes}, but ${sizeOf(content)} bytes were uploaded` };
      }
      blobs.forget(reservation.id);
      return { ok: true, entry_id: String(entries.finalize(reservation, content).id) };
    }),

    method('lookup', 'GetCacheEntryDownloadURL', (call, grants) => {
      const request = requestOf(call, lookingUp);
      const scopes = scopesWith(READ, grants);
      if (scopes.length === 0 || switches.denyReads) {
        refuse('permission_denied', 'cache read denied: token has no readable scopes');
      }
      spend(downloads, switches.downloadsPerMinute);
      const entry = entries.match(scopes, [request.key, ...request.restore_keys], request.version);
      if (!entry) return { ok: false, signed_download_url: '', matched_key: '' };
      entry.lastAccessedAt = clock.now();
      return { ok: true, signed_download_url: blobs.signedUrl(call.url.origin, entry.id, 'r'), matched_key: entry.key };
    }),
  ];
}
