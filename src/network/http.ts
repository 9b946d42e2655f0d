import type { Agent, ClientRequest, IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import type { Environment } from '../base/context.ts';
import { codeOf, messageOf } from '../base/errors.ts';
import { noteGarbage } from '../base/memory.ts';
import { type Call, ServiceError } from './call.ts';
import { agentFor } from './proxy.ts';

export interface HttpRequest {
  method: string;
  url: URL;
  headers?: OutgoingHttpHeaders;
  /** A string is a protocol message. Bytes are content, which is reported to `call.onBytes`. */
  body?: string | readonly Uint8Array[] | undefined;
}

/** Small enough that even a slow link reports progress before the stall timer fires. */
const sliceBytes = 256 * 1024;
const maxMessageBytes = 32 * 1024 * 1024;
const maxRedirects = 5;

export function lengthOf(chunks: readonly Uint8Array[]): number {
  return chunks.reduce((sum, chunk) => sum + chunk.length, 0);
}

function* slices(chunks: readonly Uint8Array[]): Generator<Uint8Array> {
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += sliceBytes) yield chunk.subarray(at, at + sliceBytes);
  }
}

function connectionError(host: string, error: unknown): ServiceError {
  if (error instanceof ServiceError) return error;
  const untrusted = /CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(codeOf(error) ?? '');
  const advice = untrusted ? '; name its authority in NODE_EXTRA_CA_CERTS' : '';
  const message = `the connection to ${host} failed: ${messageOf(error)}${advice}`;
  return new ServiceError(untrusted ? 'permanent' : 'transient', message);
}

/** Node's own client, which starts several times faster than `fetch` and copies less. It honours the proxy variables. */
export class Http {
  private readonly env: Environment;
  private readonly agents = new Map<string, Promise<Agent>>();

  constructor(env: Environment) {
    this.env = env;
  }

  /** Follows redirects, and resolves on the last answer's headers. The caller must read or destroy that answer. */
  async send(first: HttpRequest, call: Call): Promise<IncomingMessage> {
    let request = first;
    for (let redirects = 0; redirects <= maxRedirects; redirects++) {
      const answer = await this.sendOnce(request, call);
      const next = redirected(request, answer);
      if (!next) return answer;
      answer.destroy();
      request = next;
    }
    throw new ServiceError('permanent', `${first.url.host} sent more than ${maxRedirects} redirects in a row`);
  }

  private async sendOnce({ method, url, headers, body }: HttpRequest, call: Call): Promise<IncomingMessage> {
    const { request } = await (url.protocol === 'https:' ? import('node:https') : import('node:http'));
    if (!this.agents.has(url.origin)) this.agents.set(url.origin, agentFor(url, this.env));
    const agent = await this.agents.get(url.origin);
    const length = typeof body === 'string' ? Buffer.byteLength(body) : body && lengthOf(body);
    const allHeaders: OutgoingHttpHeaders = { 'user-agent': 'pitlane', ...headers };
    if (length !== undefined) allHeaders['content-length'] = length;
    return new Promise((resolve, reject) => {
      const outgoing = request(url, { method, headers: allHeaders, agent, signal: call.signal }, resolve);
      outgoing.on('error', (error) => reject(connectionError(url.host, error)));
      // A server may refuse a body before it has all of it. The rest must not follow, as its memory may be reused.
      const dropUnsentBody = (): void => {
        if (!outgoing.writableEnded) outgoing.destroy();
      };
      outgoing.once('response', (answer) => answer.once('end', dropUnsentBody));
      // A proxy's agent rewrites the headers as it connects. If the body had begun by then, they would be sent twice.
      if (typeof body === 'object') outgoing.once('socket', () => writeBody(outgoing, slices(body), call));
      else outgoing.end(body);
    });
  }

  close(): void {
    for (const agent of this.agents.values()) agent.then((open) => open.destroy()).catch(() => undefined);
    this.agents.clear();
  }
}

/** The request that a redirect asks for. Credentials never go to another origin, and HTTPS never becomes HTTP. */
function redirected(request: HttpRequest, { statusCode = 0, headers }: IncomingMessage): HttpRequest | undefined {
  const onlyReads = request.method === 'GET' || request.method === 'HEAD';
  const statuses = onlyReads ? [301, 302, 303, 307, 308] : [307, 308];
  const { location } = headers;
  if (!statuses.includes(statusCode) || !location || !URL.canParse(location, request.url.href)) return undefined;
  const url = new URL(location, request.url);
  if (url.protocol !== 'https:' && url.protocol !== request.url.protocol) return undefined;
  if (url.origin === request.url.origin) return { ...request, url };
  const { authorization: _, ...withoutCredentials } = request.headers ?? {};
  return { ...request, url, headers: withoutCredentials };
}

function writeBody(outgoing: ClientRequest, rest: Iterator<Uint8Array, void>, call: Call): void {
  const { value: slice } = rest.next();
  if (!slice) {
    outgoing.end();
    return;
  }
  outgoing.write(slice, (error) => {
    if (error) return;
    call.onBytes?.(slice.length);
    writeBody(outgoing, rest, call);
  });
}

/** An answer's body. If it breaks off, the error is transient, so that the request is tried again. */
export async function* chunksOf(answer: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    yield* answer;
  } catch (error) {
    if (error instanceof ServiceError) throw error;
    throw new ServiceError('transient', `an answer broke off: ${messageOf(error)}`);
  }
}

export async function readText(answer: IncomingMessage): Promise<string> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunksOf(answer)) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > maxMessageBytes) throw new ServiceError('permanent', 'an answer is longer than any message can be');
  }
  return Buffer.concat(chunks).toString();
}

/** Fills `into` exactly, reporting each chunk as it lands, so that a retry knows where to resume. */
export async function readContent(answer: AsyncIterable<Uint8Array>, into: Uint8Array, call: Call): Promise<void> {
  let at = 0;
  for await (const chunk of chunksOf(answer)) {
    call.signal.throwIfAborted();
    if (at + chunk.length > into.length)
      throw new ServiceError('permanent', 'an answer is longer than the range asked for');
    into.set(chunk, at);
    at += chunk.length;
    noteGarbage(chunk.length);
    call.onBytes?.(chunk.length);
  }
  if (at < into.length) throw new ServiceError('transient', 'an answer is shorter than the range asked for');
}
