import { createHash } from 'node:crypto';
import { Allowance } from './allowance.ts';
import { HOUR, MINUTE, SECOND } from './clock.ts';
import { answer, type Call, json, Refusal, type Reply, type Route } from './router.ts';
import type { State } from './state.ts';

export interface Endpoint {
  kind: string;
  method: string;
  /** A regular expression for what follows `/repos/{owner}/{repo}`. */
  path: string;
  needs: [permission: string, level: 'read' | 'write'];
  handle(call: Call): Reply;
}

export function refuse(status: number, message: string, headers?: Record<string, string>): never {
  throw new Refusal(json(status, { message, status: String(status) }, headers));
}

/** The page of `items` that the call asks for, and its `Link` header. */
export function pageOf<T>(call: Call, items: T[]): { items: T[]; headers: Record<string, string> } {
  const asked = (name: string) => Math.max(0, Number.parseInt(call.url.searchParams.get(name) ?? '', 10));
  const size = Math.min(asked('per_page') || 30, 100);
  const page = asked('page') || 1;
  const last = Math.ceil(items.length / size);
  const links = Object.entries({
    ...(page > 1 && { prev: page - 1, first: 1 }),
    ...(page < last && { next: page + 1, last }),
  }).map(([relation, number]) => {
    const url = new URL(call.url);
    url.searchParams.set('page', String(number));
    return `<${url}>; rel="${relation}"`;
  });
  return {
    items: items.slice((page - 1) * size, page * size),
    headers: links.length > 0 ? { link: links.join(', ') } : {},
  };
}

function conditional(call: Call, reply: Reply): Reply {
  if (call.method !== 'GET' || reply.status !== 200) return reply;
  const body = Buffer.concat(reply.body ?? []);
  const etag = `W/"${createHash('sha256').update(body).digest('hex')}"`;
  if (call.headers['if-none-match'] === etag) return { status: 304, headers: { etag } };
  return { ...reply, headers: { ...reply.headers, etag } };
}

/** Gives endpoints what all of the REST API has: tokens, permissions, both rate limits and conditional requests. */
export function restRoutes({ repository, clock, switches, tokens }: State, endpoints: Endpoint[]): Route[] {
  const requests = new Allowance(clock, HOUR);
  const quota = () => ({
    'x-ratelimit-limit': String(switches.restRequestsPerHour),
    'x-ratelimit-used': String(requests.used),
    'x-ratelimit-remaining': String(Math.max(0, switches.restRequestsPerHour - requests.used)),
    'x-ratelimit-reset': String(Math.ceil(requests.resetsAt / SECOND)),
  });

  return endpoints.map(({ kind, method, path, needs: [permission, level], handle }) => {
    const points = new Allowance(clock, MINUTE);
    const guarded: Route = {
      kind,
      method,
      path: new RegExp(`^/repos/(?<repository>[^/]+/[^/]+)${path}$`),
      handle(call) {
        const permissions = tokens.permissionsOf(call) ?? refuse(401, 'Bad credentials');
        if (!requests.spend(switches.restRequestsPerHour)) refuse(403, 'API rate limit exceeded for installation.');
        if (!points.spend(switches.restPointsPerMinute, method === 'GET' ? 1 : 5)) {
          refuse(403, 'You have exceeded a secondary rate limit.', points.retryAfter);
        }
        if (call.params.repository === switches.formerRepository) {
          const location = call.url.href.replace(`/${switches.formerRepository}`, `/${repository}`);
          return json(method === 'GET' ? 301 : 307, { message: 'Moved Permanently', url: location }, { location });
        }
        if (call.params.repository?.toLowerCase() !== repository.toLowerCase()) refuse(404, 'Not Found');
        if (permissions[permission] !== 'write' && permissions[permission] !== level) {
          refuse(403, 'Resource not accessible by integration');
        }
        const reply = conditional(call, handle(call));
        if (reply.status === 304) requests.used--;
        return reply;
      },
    };
    return {
      ...guarded,
      handle(call) {
        const reply = answer(guarded, call);
        return { ...reply, headers: { ...reply.headers, ...quota() } };
      },
    };
  });
}
