import { Readable } from 'node:stream';
import { buildQueryString, type HttpRequest, HttpResponse } from '@smithy/core/protocols';
import type { Environment } from '../../base/context.ts';
import type { Call } from '../../network/call.ts';
import { Http, lengthOf, readText } from '../../network/http.ts';

/** What the SDK hands through from `send` to the transport. Its own requests, for credentials, carry none of it. */
export interface Sending {
  abortSignal?: AbortSignal;
  call?: Call;
  /** Whether a good answer is content, which the caller reads, or else a message. */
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

/** Carries the SDK's requests, those to STS included, on pitlane's client: its proxy rules, and its signs of life. */
export class Transport {
  private readonly http: Http;

  constructor(env: Environment) {
    this.http = new Http(env);
  }

  async handle(request: HttpRequest, sending: Sending = {}): Promise<{ response: HttpResponse }> {
    const call = sending.call ?? { signal: AbortSignal.timeout(credentialsTimeout) };
    const { protocol, hostname, port, path, query, method, headers } = request;
    const url = new URL(`${protocol}//${hostname}${port ? `:${port}` : ''}${path}`);
    url.search = buildQueryString(query ?? {});
    const answer = await this.http.send({ method, url, headers, body: bodyOf(request) }, call);
    const statusCode = answer.statusCode ?? 0;
    const fields = Object.fromEntries(Object.entries(answer.headers).map(([name, value]) => [name, String(value)]));
    if (sending.content && statusCode < 300) {
      return { response: new HttpResponse({ statusCode, headers: fields, body: answer }) };
    }
    const text = readText(answer);
    answer.on('data', () => call.onBytes?.(0));
    // A server pads a slow answer with spaces, and the SDK sees an error within a 200 only if nothing follows it.
    const body = Buffer.from((await text).trim());
    return { response: new HttpResponse({ statusCode, headers: fields, body }) };
  }

  close(): void {
    this.http.close();
  }
}
