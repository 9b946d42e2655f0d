/** Azure block blobs behind signed URLs, which is where GitHub keeps an entry's bytes. */
import type { IncomingMessage } from 'node:http';
import { type Call, parseRetryAfter, ServiceError, troubleFromStatus } from '../../network/call.ts';
import { type Http, type HttpRequest, readContent } from '../../network/http.ts';
import { headBytes, parseContentRange, withHead } from '../head.ts';
import type { Blob, Part } from '../store.ts';

const maxBlocks = 50_000;

/** Without it, a signed URL may be served by a version of the API that takes no block above 4 MiB. */
const apiVersion = { 'x-ms-version': '2021-08-06' };

function failure(answer: IncomingMessage): ServiceError {
  answer.destroy();
  const status = answer.statusCode ?? 0;
  const code = String(answer.headers['x-ms-error-code'] ?? '');
  const said = `GitHub's blob storage answered ${status}${code && ` (${code})`}`;
  const throttled = status === 429 || code === 'ServerBusy';
  const wait = parseRetryAfter(answer.headers['retry-after']);
  const trouble = throttled ? 'throttled' : troubleFromStatus(status);
  // Never a matter of rights, as the service granted the URL. One for an upload lasts an hour and cannot be renewed.
  if (trouble === 'denied') return new ServiceError('permanent', `${said}; its URL has expired`);
  return new ServiceError(trouble, throttled ? `throttled: ${said}` : said, wait);
}

/** Download URLs last ten minutes; `renew` gives a new one for the same entry. */
export async function openBlob(http: Http, first: URL, renew: (call: Call) => Promise<URL>, call: Call): Promise<Blob> {
  let url = first;
  const range = async (offset: number, length: number, attempt: Call): Promise<[IncomingMessage, number]> => {
    const headers = { ...apiVersion, range: `bytes=${offset}-${offset + length - 1}` };
    const used = url;
    let answer = await http.send({ method: 'GET', url, headers }, attempt);
    if (answer.statusCode === 403) {
      answer.destroy();
      if (url === used) url = await renew(attempt);
      answer = await http.send({ method: 'GET', url, headers }, attempt);
    }
    if (answer.statusCode === 416) {
      answer.destroy();
      throw new ServiceError('missing', 'it is empty or cut short');
    }
    const whole = { offset: 0, size: Number(answer.headers['content-length']) };
    if (answer.statusCode !== 206 && !(answer.statusCode === 200 && whole.size <= length)) throw failure(answer);
    const given = answer.statusCode === 206 ? parseContentRange(answer.headers['content-range']) : whole;
    if (given?.offset === offset) return [answer, given.size];
    answer.destroy();
    throw new ServiceError('permanent', "GitHub's blob storage sent another range than was asked for");
  };

  const [answer, size] = await range(0, headBytes, call);
  const head = new Uint8Array(Math.min(size, headBytes));
  await readContent(answer, head, call);
  return withHead(head, {
    size,
    read: async (offset, into, attempt) => readContent((await range(offset, into.length, attempt))[0], into, attempt),
    close: async () => undefined,
  });
}

/** Every block of a blob needs an id of the same length. */
const blockId = (number: number): string => Buffer.from(String(number).padStart(6, '0')).toString('base64');

export class BlobUpload {
  private readonly http: Http;
  private readonly url: URL;
  private blocks = 0;

  constructor(http: Http, url: URL) {
    this.http = http;
    this.url = url;
  }

  async write({ number, chunks, only }: Part, call: Call): Promise<void> {
    if (only) return this.put('', { headers: { 'x-ms-blob-type': 'BlockBlob' }, body: chunks }, call);
    if (number >= maxBlocks) throw new ServiceError('permanent', 'it has too many parts; raise "upload-chunk-size"');
    this.blocks = Math.max(this.blocks, number + 1);
    await this.put(`comp=block&blockid=${encodeURIComponent(blockId(number))}`, { body: chunks }, call);
  }

  /** Puts the blocks together, if there are any. */
  async close(call: Call): Promise<void> {
    if (this.blocks === 0) return;
    const ids = Array.from({ length: this.blocks }, (_, number) => `<Latest>${blockId(number)}</Latest>`);
    const body = `<?xml version="1.0" encoding="utf-8"?><BlockList>${ids.join('')}</BlockList>`;
    await this.put('comp=blocklist', { headers: { 'content-type': 'application/xml' }, body }, call);
    this.blocks = 0;
  }

  private async put(
    query: string,
    { headers, body }: Pick<HttpRequest, 'headers' | 'body'>,
    call: Call,
  ): Promise<void> {
    // Added as text: URLSearchParams would write the signature out in another spelling.
    const url = new URL(query ? `${this.url.href}${this.url.search ? '&' : '?'}${query}` : this.url);
    const answer = await this.http.send({ method: 'PUT', url, headers: { ...apiVersion, ...headers }, body }, call);
    if (answer.statusCode !== 201 && answer.statusCode !== 200) throw failure(answer);
    answer.resume();
  }
}
