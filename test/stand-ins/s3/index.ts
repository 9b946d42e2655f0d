/** Stands before a real S3 server and makes up only the answers that it cannot give. Signatures pass through whole. */
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

export type Kind =
  'list' | 'get' | 'put' | 'copy' | 'delete' | 'begin' | 'part' | 'copy-part' | 'complete' | 'abort' | 'sts';

export interface Seen {
  kind: Kind;
  url: URL;
  /** The object's, in a path-style request. */
  key: string;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

export interface Answer {
  status: number;
  headers?: IncomingHttpHeaders;
  body?: string | Buffer;
  /** The connection breaks after this many bytes of the body. */
  cutAfter?: number;
}

/** `forward` asks the real server. With no answer the request goes there; `drop` breaks the connection. */
export type Rule = (seen: Seen, forward: () => Promise<Answer>) => Outcome | Promise<Outcome>;
type Outcome = Answer | 'drop' | undefined;

export interface Gateway extends AsyncDisposable {
  endpoint: string;
  requests: Seen[];
  /** Later rules come first. */
  on(kind: Kind | 'any', rule: Rule, times?: number): void;
  count(kind: Kind): number;
}

export function refusal(status: number, code: string, more = '', headers = {}): Answer {
  const body = `<?xml version="1.0" encoding="UTF-8"?>\n<Error><Code>${code}</Code>${more}</Error>\n`;
  return { status, headers, body };
}

/** The limit of Cloudflare R2 and Google Cloud Storage. */
export function oneWriteASecond(): Rule {
  const lastWrites = new Map<string, number>();
  return ({ key }) => {
    if (performance.now() - (lastWrites.get(key) ?? -Infinity) < 1000) return refusal(429, 'TooManyRequests');
    lastWrites.set(key, performance.now());
    return undefined;
  };
}

/** A page of ListObjectsV2 over `keys`, which are sorted. The token is the last key given. */
export function listing(keys: string[], { searchParams }: URL): Answer {
  const [prefix, after] = [searchParams.get('prefix') ?? '', searchParams.get('continuation-token') ?? ''];
  const rest = keys.filter((key) => key.startsWith(prefix) && key > after);
  const page = rest.slice(0, Math.min(1000, Number(searchParams.get('max-keys') ?? 1000)));
  const more = page.length < rest.length;
  const time = new Date().toISOString();
  const rows = page.map((key) => `<Contents><Key>${key}</Key><LastModified>${time}</LastModified></Contents>`);
  const token = more ? `<NextContinuationToken>${page.at(-1)}</NextContinuationToken>` : '';
  const body = `<ListBucketResult><IsTruncated>${more}</IsTruncated>${token}${rows.join('')}</ListBucketResult>`;
  return { status: 200, body };
}

function kindOf({ method, headers }: IncomingMessage, { pathname, searchParams }: URL): Kind {
  const [inUpload, copies] = [searchParams.has('uploadId'), 'x-amz-copy-source' in headers];
  if (method === 'GET') return searchParams.has('list-type') ? 'list' : 'get';
  if (method === 'DELETE') return inUpload ? 'abort' : 'delete';
  if (method === 'POST') return pathname === '/' ? 'sts' : inUpload ? 'complete' : 'begin';
  if (inUpload) return copies ? 'copy-part' : 'part';
  return copies ? 'copy' : 'put';
}

/** It also serves as an HTTP proxy, which sends every host's requests to `origin`. */
export async function startGateway(origin: string): Promise<Gateway> {
  const requests: Seen[] = [];
  const rules: { kind: Kind | 'any'; rule: Rule; times: number }[] = [];

  async function answer(incoming: IncomingMessage): Promise<Answer | 'drop'> {
    const { method, headers } = incoming;
    const url = new URL(incoming.url ?? '', `http://${headers.host}`);
    const key = decodeURIComponent(url.pathname.split('/').slice(2).join('/'));
    const seen = { kind: kindOf(incoming, url), url, key, headers, body: await buffer(incoming) };
    requests.push(seen);
    const forward = async (): Promise<Answer> => {
      const outgoing = request(origin, { method, headers, path: url.pathname + url.search, agent: false });
      const [response] = await once(outgoing.end(seen.body), 'response');
      return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
    };
    for (const entry of rules) {
      if (entry.times === 0 || (entry.kind !== 'any' && entry.kind !== seen.kind)) continue;
      entry.times--;
      const outcome = await entry.rule(seen, forward);
      if (outcome) return outcome;
      entry.times++;
    }
    return forward();
  }

  const server = createServer(async (incoming, response) => {
    const outcome = await answer(incoming).catch(() => 'drop' as const);
    if (outcome === 'drop') return void response.destroy();
    const { 'transfer-encoding': _, connection: __, ...headers } = outcome.headers ?? {};
    const body = Buffer.from(outcome.body ?? '');
    response.writeHead(outcome.status, { ...headers, 'content-length': body.length });
    if (outcome.cutAfter === undefined) response.end(body);
    else response.write(body.subarray(0, outcome.cutAfter), () => response.socket?.end());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    endpoint: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    on: (kind, rule, times = Infinity) => void rules.unshift({ kind, rule, times }),
    count: (kind) => requests.filter((seen) => seen.kind === kind).length,
    [Symbol.asyncDispose]: async () => server.close().closeAllConnections(),
  };
}
