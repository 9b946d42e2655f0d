/** Azure block blobs behind signed URLs, which is where GitHub keeps an entry's bytes. */
import type { IncomingMessage } from 'node:http';
import { type Call, errorKindFromStatus, parseRetryAfter, ServiceError } from '../../network/call.ts';
import type { Http, HttpRequest } from '../../network/http.ts';
import type { UploadPart } from '../store.ts';

const maxBlocks = 50_000;

/** Without it, a signed URL may be served by a version of the API that takes no block above 4 MiB. */
export const apiVersion: Record<string, string> = { 'x-ms-version': '2021-08-06' };

export function blobFailure(answer: IncomingMessage): ServiceError {
  answer.destroy();
  const status = answer.statusCode ?? 0;
  const code = String(answer.headers['x-ms-error-code'] ?? '');
  const message = `GitHub's blob storage answered ${status}${code && ` (${code})`}`;
  const throttled = status === 429 || code === 'ServerBusy';
  const wait = parseRetryAfter(answer.headers['retry-after']);
  const kind = throttled ? 'throttled' : errorKindFromStatus(status);
  // The service granted the URL, so a denial means that it expired. An upload URL lasts an hour and cannot be renewed.
  if (kind === 'denied') return new ServiceError('permanent', `${message}; its URL has expired`);
  if (kind === 'permanent') return new ServiceError('unknown-protocol', message);
  return new ServiceError(kind, throttled ? `throttled: ${message}` : message, wait);
}

/** Built as Azure's SDK does: a UUID, then the index in 12 digits. Other services read a block's position from that. */
function blockId(number: number): string {
  const id = `00000000-0000-4000-8000-000000000000${String(number).padStart(12, '0')}`;
  return Buffer.from(id).toString('base64');
}

export class BlobUpload {
  private readonly http: Http;
  private readonly url: URL;
  private blocks = 0;

  constructor(http: Http, url: URL) {
    this.http = http;
    this.url = url;
  }

  async write({ number, chunks, only }: UploadPart, call: Call): Promise<void> {
    if (only) return this.put('', { headers: { 'x-ms-blob-type': 'BlockBlob' }, body: chunks }, call);
    if (number >= maxBlocks) throw new ServiceError('permanent', 'it has too many parts; raise "upload-chunk-size"');
    this.blocks = Math.max(this.blocks, number + 1);
    await this.put(`comp=block&blockid=${encodeURIComponent(blockId(number))}`, { body: chunks }, call);
  }

  /** Puts the blocks together, if there are any. */
  async commitBlocks(call: Call): Promise<void> {
    if (this.blocks === 0) return;
    const ids = Array.from({ length: this.blocks }, (_, number) => `<Latest>${blockId(number)}</Latest>`);
    const body = `<?xml version="1.0" encoding="utf-8"?><BlockList>${ids.join('')}</BlockList>`;
    await this.put('comp=blocklist', { headers: { 'content-type': 'application/xml' }, body }, call);
    this.blocks = 0;
  }

  private async put(query: string, request: Pick<HttpRequest, 'headers' | 'body'>, call: Call): Promise<void> {
    const { headers, body } = request;
    // The query is appended as text, because URLSearchParams would encode the signature differently.
    const url = new URL(query ? `${this.url.href}${this.url.search ? '&' : '?'}${query}` : this.url);
    const answer = await this.http.send({ method: 'PUT', url, headers: { ...apiVersion, ...headers }, body }, call);
    if (answer.statusCode !== 201 && answer.statusCode !== 200) throw blobFailure(answer);
    answer.resume();
  }
}
