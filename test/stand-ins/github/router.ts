import type { IncomingHttpHeaders } from 'node:http';

export interface Call {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  /** In the pieces it arrived in: joining a blob's would double what an upload costs the stand-in. */
  body: Buffer[];
  /** The named groups of the route's path. */
  params: Record<string, string>;
}

export interface Reply {
  status: number;
  headers?: Record<string, string>;
  /** In pieces, so that a blob is never copied to be sent. */
  body?: Buffer[];
}

export interface Route {
  /** What faults and the request log call this request. */
  kind: string;
  method: string;
  path: RegExp;
  /** Query values that must be present as well. */
  query?: Record<string, string>;
  handle(call: Call): Reply;
}

/** Thrown by a route to answer at once. */
export class Refusal extends Error {
  readonly reply: Reply;

  constructor(reply: Reply) {
    super(`Refused with status ${reply.status}`);
    this.reply = reply;
  }
}

export function json(status: number, value: unknown, headers?: Record<string, string>): Reply {
  return {
    status,
    headers: { 'content-type': 'application/json', ...headers },
    body: [Buffer.from(JSON.stringify(value))],
  };
}

const unknown: Route = { kind: 'unknown', method: '', path: /^/, handle: () => json(404, { message: 'Not Found' }) };

export function findRoute(routes: Route[], method: string, url: URL): { route: Route; params: Call['params'] } {
  for (const route of routes) {
    const match = route.method === method && route.path.exec(url.pathname);
    if (match && Object.entries(route.query ?? {}).every(([name, value]) => url.searchParams.get(name) === value)) {
      return { route, params: { ...match.groups } };
    }
  }
  return { route: unknown, params: {} };
}

export function answer(route: Route, call: Call): Reply {
  try {
    return route.handle(call);
  } catch (error) {
    if (error instanceof Refusal) return error.reply;
    throw error;
  }
}
