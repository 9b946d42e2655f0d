import { Readable } from 'node:stream';
import { buildQueryString, type HttpRequest, HttpResponse } from '@smithy/core/protocols';
import type { Call } from '../../network/call.ts';
import { type Http, lengthOf, readText } from '../../network/http.ts';

/** What the SDK hands through from `send` to the transport. Its own requests, for credentials, carry none of it. */
export interface SendOptions {
  abortSignal?: AbortSignal;
  call?: Call;
  /** Whether the body of a successful answer is left as a stream for the caller to read. Otherwise it is read here. */
  content?: boolean;
}

/** Less than the stall timer, so that the next try does not wait for the same dead request. */
const credentialsTimeout = 10_000;

/**
 * A body that is sent as it is, any number of times. The SDK takes it for a stream, and so neither joins nor hashes it:
 * an entry carries digests of its own.
 */
class Content extends Readable {
  readonly chunks: readonly Uint8Array[];

  constructor(chunks: readonly Uint8Array[]) {
    super();
    this.chunks = chunks;
  }
}

export function contentOf(chunks: readonly Uint8Array[]): { Body: Readable; ContentLength: number } {
  return { Body: new Content(chunks), ContentLength: lengthOf(chunks) };
}

function bodyOf({ body }: HttpRequest): string | readonly Uint8Array[] | undefined {
  if (body instanceof Content) return body.chunks;
  return body instanceof Uint8Array ? Buffer.from(body).toString() : (body ?? undefined);
}

/** Sends the SDK's requests, also those to STS, with pitlane's client, for its proxy rules and progress reports. */
export function requestHandlerFor(http: Http) {
  return async (request: HttpRequest, options: SendOptions = {}): Promise<{ response: HttpResponse }> => {
    const call = options.call ?? { signal: AbortSignal.timeout(credentialsTimeout) };
    const { protocol, hostname, port, path, query, method, headers } = request;
    const url = new URL(`${protocol}//${hostname}${port ? `:${port}` : ''}${path}`);
    url.search = buildQueryString(query ?? {});
    const answer = await http.send({ method, url, headers, body: bodyOf(request) }, call);
    const statusCode = answer.statusCode ?? 0;
    const fields = Object.fromEntries(Object.entries(answer.headers).map(([name, value]) => [name, String(value)]));
    if (options.content && statusCode < 300) {
      return { response: new HttpResponse({ statusCode, headers: fields, body: answer }) };
    }
    const text = readText(answer);
    answer.on('data', () => call.onBytes?.(0));
    // A server pads a slow answer with spaces, and the SDK sees an error within a 200 only if nothing follows it.
    const body = Buffer.from((await text).trim());
    return { response: new HttpResponse({ statusCode, headers: fields, body }) };
  };
}
