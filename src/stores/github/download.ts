/** Reads an entry from the URL that a lookup gave. Services other than GitHub's differ in how they serve ranges. */
import type { IncomingMessage } from 'node:http';
import { type Call, ServiceError } from '../../network/call.ts';
import { type Http, readContent } from '../../network/http.ts';
import { headBytes, parseContentRange, withHead } from '../head.ts';
import type { Blob } from '../store.ts';
import { apiVersion, blobFailure } from './blobs.ts';

interface DownloadSource {
  url: URL;
  /** A URL lasts ten minutes. This gives a new one for the same entry. */
  renew(call: Call): Promise<URL>;
  /** Where the entry is put if the service can only send it whole. */
  temporaryFolder: string | undefined;
}

function protocolError(answer: IncomingMessage, what: string): ServiceError {
  answer.destroy();
  return new ServiceError('unknown-protocol', `GitHub's blob storage ${what}`);
}

export class Download {
  private readonly http: Http;
  private readonly source: DownloadSource;
  private url: URL;

  constructor(http: Http, source: DownloadSource) {
    this.http = http;
    this.source = source;
    this.url = source.url;
  }

  async open(call: Call): Promise<Blob> {
    const answer = await this.requestRange(0, headBytes, call);
    const length = Number(answer.headers['content-length']);
    if (answer.statusCode === 200 && !(length <= headBytes)) {
      const { spool } = await import('./spool.ts');
      return spool(answer, this.source.temporaryFolder, call);
    }
    const statedSize = answer.statusCode === 200 ? length : parseContentRange(answer.headers['content-range'])?.size;
    const head = new Uint8Array(Math.min(statedSize ?? (length || headBytes), headBytes));
    await readContent(answer, head, call);
    const size = statedSize ?? (head.length < headBytes ? head.length : await this.askSize(call));
    return withHead(head, {
      size,
      read: (offset, into, attempt) => this.read(offset, into, size, attempt),
      close: async () => undefined,
    });
  }

  private async read(offset: number, into: Uint8Array, size: number, call: Call): Promise<void> {
    const answer = await this.requestRange(offset, into.length, call);
    if (answer.statusCode === 200 && into.length < size) throw protocolError(answer, 'stopped serving ranges');
    await readContent(answer, into, call);
  }

  /** The answer has the status 206 and starts at `offset`, or has 200 and is the whole entry. */
  private async requestRange(offset: number, length: number, call: Call): Promise<IncomingMessage> {
    const answer = await this.request('GET', { range: `bytes=${offset}-${offset + length - 1}` }, call);
    if (answer.statusCode === 416) {
      answer.destroy();
      throw new ServiceError('missing', 'it is empty or cut short');
    }
    if (answer.statusCode === 200) return answer;
    if (answer.statusCode !== 206) throw blobFailure(answer);
    // omni-cache does not say which range it sends. If it were the wrong one, the entry's digests would show that.
    const stated = answer.headers['content-range'];
    if (stated === undefined || parseContentRange(stated)?.offset === offset) return answer;
    throw protocolError(answer, 'sent another range than was asked for');
  }

  private async askSize(call: Call): Promise<number> {
    const answer = await this.request('HEAD', {}, call);
    if (answer.statusCode !== 200) throw blobFailure(answer);
    const size = Number(answer.headers['content-length']);
    if (!(size >= headBytes)) throw protocolError(answer, 'does not tell the size of an entry');
    answer.resume();
    return size;
  }

  private async request(method: string, extraHeaders: Record<string, string>, call: Call): Promise<IncomingMessage> {
    const headers = { ...apiVersion, ...extraHeaders };
    const triedUrl = this.url;
    const answer = await this.http.send({ method, url: triedUrl, headers }, call);
    if (answer.statusCode !== 403) return answer;
    answer.destroy();
    // Another range may have renewed the URL meanwhile.
    if (this.url === triedUrl) this.url = await this.source.renew(call);
    return this.http.send({ method, url: this.url, headers }, call);
  }
}
