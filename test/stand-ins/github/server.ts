import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Effect, Faults, replyOf } from './faults.ts';
import type { Link } from './link.ts';
import { batches, sizeOf, slice, textOf } from './pieces.ts';
import { answer, findRoute, type Reply, type Route } from './router.ts';

export interface LoggedRequest {
  kind: string;
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  /** The body, if it was JSON. */
  json?: Record<string, unknown>;
  /** Absent until a reply starts, and for good if none does. */
  status?: number;
  fault?: Effect['effect'];
  /** Bytes of body from the client, and to it. */
  received: number;
  sent: number;
}

const WRITE_SIZE = 512 * 1024;

function drained(response: ServerResponse): Promise<void> {
  return new Promise((resolve) => {
    const done = () => {
      response.off('drain', done).off('close', done);
      resolve();
    };
    response.on('drain', done).on('close', done);
  });
}

function parsed(request: IncomingMessage, body: Buffer[]): LoggedRequest['json'] {
  try {
    return request.headers['content-type']?.includes('json') ? JSON.parse(textOf(body)) : undefined;
  } catch {
    return undefined;
  }
}

/** Carries requests to routes over the link, and applies faults on the way. It knows nothing of GitHub. */
export class Server {
  readonly requests: LoggedRequest[] = [];
  readonly faults: Faults;
  readonly #routes: Route[];
  readonly #link: Link;
  // Without limits of its own, so that a stall lasts until the client gives up.
  readonly #http = createServer({ requestTimeout: 0, keepAliveTimeout: 0 }, (request, response) => {
    // An error here is a fault of the stand-in: left unhandled, it fails the test run.
    void this.#serve(request, response);
  });

  constructor(routes: Route[], link: Link) {
    this.#routes = routes;
    this.#link = link;
    this.faults = new Faults(routes.map((route) => route.kind));
  }

  get url(): string {
    return `http://127.0.0.1:${(this.#http.address() as AddressInfo).port}`;
  }

  async listen(): Promise<void> {
    await once(this.#http.listen(0, '127.0.0.1'), 'listening');
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.#http.close(resolve));
    this.#http.closeAllConnections();
    await closed;
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = '', headers, socket } = request;
    const url = new URL(request.url ?? '', `http://127.0.0.1:${socket.localPort}`);
    const { route, params } = findRoute(this.#routes, method, url);
    const logged: LoggedRequest = { kind: route.kind, method, url, headers, received: 0, sent: 0 };
    this.requests.push(logged);

    const body = await this.#receive(request, logged);
    if (!body) return;
    logged.json = parsed(request, body);
    await this.#link.roundTrip();

    const call = { method, url, headers, body, params };
    const fault = this.faults.take(route.kind, call);
    logged.fault = fault?.effect;
    const reset = () => void (socket.destroyed || socket.resetAndDestroy());
    if (fault?.effect === 'reset') return reset();
    if (fault?.effect === 'stall' && fault.at === undefined) return;
    if (fault?.effect === 'run') await fault.action(call);

    const reply = fault?.effect === 'answer' ? replyOf(fault) : answer(route, call);
    if (fault?.effect === 'lose-reply') return fault.by === 'stall' ? undefined : reset();
    const fraction = fault?.effect === 'cut' || fault?.effect === 'stall' ? fault.at : undefined;
    await this.#send(response, reply, logged, fraction);
    if (fraction === undefined) response.end();
    else if (fault?.effect === 'cut') socket.end();
  }

  /** Gives nothing if the client went away before the body's end. */
  #receive(request: IncomingMessage, logged: LoggedRequest): Promise<Buffer[] | undefined> {
    const chunks: Buffer[] = [];
    return new Promise((resolve) => {
      request.on('data', (chunk: Buffer) => {
        chunks.push(chunk);
        logged.received += chunk.length;
        const wait = this.#link.carry(chunk.length);
        if (!wait) return;
        request.pause();
        void wait.then(() => request.resume());
      });
      request.on('end', () => resolve(chunks));
      request.on('close', () => resolve(undefined));
    });
  }

  async #send(response: ServerResponse, reply: Reply, logged: LoggedRequest, fraction = 1): Promise<void> {
    const { status, headers, body = [] } = reply;
    const size = sizeOf(body);
    logged.status = status;
    const hasNoLength = status === 204 || status === 304 || headers?.['transfer-encoding'] !== undefined;
    response.writeHead(status, hasNoLength ? headers : { ...headers, 'content-length': size });
    if (fraction < 1) response.flushHeaders();
    if (logged.method === 'HEAD') return;
    for (const batch of batches(slice(body, 0, Math.floor(size * fraction)), WRITE_SIZE)) {
      await this.#link.carry(sizeOf(batch));
      if (response.destroyed) return;
      logged.sent += sizeOf(batch);
      response.cork();
      for (const piece of batch) response.write(piece);
      response.uncork();
      if (response.writableNeedDrain) await drained(response);
    }
  }
}
