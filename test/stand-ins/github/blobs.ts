import { HOUR, MINUTE } from './clock.ts';
import { sizeOf, slice, textOf } from './pieces.ts';
import { type Call, Refusal, type Reply, type Route } from './router.ts';
import type { State } from './state.ts';

interface Upload {
  staged: Map<string, Buffer[]>;
  committed: Map<string, Buffer[]>;
  content?: Buffer[];
}

type Access = 'r' | 'cw';

const URL_LIFE: Record<Access, number> = { r: 10 * MINUTE, cw: HOUR };
const MOST_BLOCKS = 50_000;
// On an IP address the Azure client takes the first segment for the account and the second for the container.
const CONTAINER = '/results/actions-cache';
const XML_HEAD = '<?xml version="1.0" encoding="utf-8"?>';

function refuse(status: number, code: string, message: string, headers?: Record<string, string>): never {
  throw new Refusal({
    status,
    headers: { 'content-type': 'application/xml', 'x-ms-error-code': code, ...headers },
    body: [Buffer.from(`${XML_HEAD}<Error><Code>${code}</Code><Message>${message}</Message></Error>`)],
  });
}

function rangeOf(header: string, size: number): { start: number; end: number } {
  const [, first, last] = /^bytes=(\d+)-(\d*)$/.exec(header) ?? [];
  if (first === undefined || (last && Number(last) < Number(first))) {
    refuse(400, 'InvalidHeaderValue', 'A range must read bytes=first-last or bytes=first-.');
  }
  const start = Number(first);
  if (start >= size) {
    refuse(416, 'InvalidRange', 'The range starts past the end of the blob.', { 'content-range': `bytes */${size}` });
  }
  return { start, end: last ? Math.min(Number(last) + 1, size) : size };
}

/** The SDK for JavaScript ends 48 bytes with the index in 12 digits. The one for Go has it at byte 16 of 64. */
function indexOfBlock(id: string): number {
  const bytes = Buffer.from(id, 'base64');
  if (bytes.length === 64) return bytes.readUInt32BE(16);
  const digits = bytes.subarray(36).toString();
  return /^\d{12}$/.test(digits) ? Number(digits) : refuse(400, 'InvalidBlockId', 'The block id has no index.');
}

/** Azure block blobs behind signed URLs. */
export class Blobs {
  readonly #state: State;
  readonly #uploads = new Map<number, Upload>();

  constructor(state: State) {
    this.#state = state;
  }

  signedUrl(origin: string, id: number, access: Access): string {
    const stamp = (time: number) => new Date(time).toISOString().replace(/\.\d+/, '');
    const now = this.#state.clock.now();
    const se = stamp(now + URL_LIFE[access]);
    const query = new URLSearchParams({ se, sig: this.#signature(id, access, se), sp: access, st: stamp(now) });
    return `${origin}${CONTAINER}/${id}?${query}`;
  }

  /** Nothing until a whole blob or a block list has been put. */
  uploaded(id: number): Buffer[] | undefined {
    return this.#uploads.get(id)?.content;
  }

  forget(id: number): void {
    this.#uploads.delete(id);
  }

  routes(): Route[] {
    const path = new RegExp(`^${CONTAINER}/(?<id>\\d+)$`);
    return [
      { kind: 'put-block', method: 'PUT', path, query: { comp: 'block' }, handle: (call) => this.#putBlock(call) },
      { kind: 'put-block-list', method: 'PUT', path, query: { comp: 'blocklist' }, handle: (call) => this.#list(call) },
      { kind: 'put-blob', method: 'PUT', path, handle: (call) => this.#putBlob(call) },
      { kind: 'head-blob', method: 'HEAD', path, handle: (call) => this.#get(call) },
      { kind: 'get-blob', method: 'GET', path, handle: (call) => this.#get(call) },
    ];
  }

  #signature(id: number, access: string, expiry: string): string {
    return this.#state.tokens.sign(`${id} ${access} ${expiry}`, 'base64');
  }

  #authorize(call: Call, needed: Access): number {
    const id = Number(call.params.id);
    const { se = '', sp = '', sig } = Object.fromEntries(call.url.searchParams);
    if (call.headers.authorization) refuse(403, 'AuthenticationFailed', 'A signed URL takes no Authorization header.');
    if (sig !== this.#signature(id, sp, se)) refuse(403, 'AuthenticationFailed', 'The signature does not match.');
    if (this.#state.clock.now() > Date.parse(se)) refuse(403, 'AuthenticationFailed', 'The signature has expired.');
    if (sp !== needed) refuse(403, 'AuthorizationPermissionMismatch', 'The signature is for another operation.');
    return id;
  }

  #uploadFor(call: Call): Upload {
    const id = this.#authorize(call, 'cw');
    if (call.headers['content-length'] === undefined) {
      refuse(411, 'MissingContentLengthHeader', 'Content-Length is required.');
    }
    const upload = this.#uploads.get(id) ?? { staged: new Map(), committed: new Map() };
    this.#uploads.set(id, upload);
    return upload;
  }

  #putBlob(call: Call): Reply {
    const upload = this.#uploadFor(call);
    if (call.headers['x-ms-blob-type'] !== 'BlockBlob') {
      refuse(400, 'MissingRequiredHeader', 'x-ms-blob-type must be BlockBlob.');
    }
    Object.assign(upload, { staged: new Map(), committed: new Map(), content: call.body });
    return { status: 201 };
  }

  #putBlock(call: Call): Reply {
    const { staged } = this.#uploadFor(call);
    const id = call.url.searchParams.get('blockid') ?? '';
    const decoded = Buffer.from(id, 'base64');
    if (id === '' || decoded.length > 64 || decoded.toString('base64') !== id) {
      refuse(400, 'InvalidQueryParameterValue', 'A block id is at most 64 bytes, in Base64.');
    }
    if (this.#state.switches.sdkBlockIds) indexOfBlock(id);
    const [other = id] = staged.keys();
    if (Buffer.byteLength(other, 'base64') !== decoded.length) {
      refuse(400, 'InvalidBlobOrBlock', 'All block ids of a blob must be of one length.');
    }
    if (sizeOf(call.body) === 0) refuse(400, 'InvalidHeaderValue', 'A block cannot be empty.');
    staged.set(id, call.body);
    return { status: 201 };
  }

  #list(call: Call): Reply {
    const upload = this.#uploadFor(call);
    const xml = textOf(call.body);
    if (!/<BlockList\s*\/>|<BlockList>.*<\/BlockList>/s.test(xml)) {
      refuse(400, 'InvalidXmlDocument', 'The root element must be BlockList.');
    }
    const items = [...xml.matchAll(/<(Latest|Committed|Uncommitted)>([^<]*)<\/\1>/g)];
    if (items.length > MOST_BLOCKS) refuse(400, 'BlockListTooLong', `A blob has at most ${MOST_BLOCKS} blocks.`);
    const blocks = items.map(([, source, id = '']): [string, Buffer[]] => {
      const staged = source === 'Committed' ? undefined : upload.staged.get(id);
      const committed = source === 'Uncommitted' ? undefined : upload.committed.get(id);
      return [id, staged ?? committed ?? refuse(400, 'InvalidBlockList', 'The list names a block that was not put.')];
    });
    if (this.#state.switches.sdkBlockIds) blocks.sort(([one], [other]) => indexOfBlock(one) - indexOfBlock(other));
    Object.assign(upload, {
      staged: new Map(),
      committed: new Map(blocks),
      content: blocks.flatMap(([, block]) => block),
    });
    return { status: 201 };
  }

  #get(call: Call): Reply {
    const id = this.#authorize(call, 'r');
    const { ranges, redirectsDownloads } = this.#state.switches;
    if (redirectsDownloads && !call.url.searchParams.has('moved')) {
      return { status: 302, headers: { location: `${call.url.href}&moved` } };
    }
    const content = this.#state.entries.contentOf(id) ?? refuse(404, 'BlobNotFound', 'The blob does not exist.');
    const headers = {
      'content-type': 'application/octet-stream',
      'accept-ranges': 'bytes',
      'x-ms-blob-type': 'BlockBlob',
      etag: `"0x${id.toString(16).toUpperCase()}"`,
    };
    if (ranges === 'ignored') return { status: 200, headers: { 'transfer-encoding': 'chunked' }, body: content };
    const range = call.headers['x-ms-range'] ?? call.headers.range;
    if (range === undefined || call.method === 'HEAD') return { status: 200, headers, body: content };
    const size = sizeOf(content);
    const { start, end } = rangeOf(String(range), size);
    return {
      status: 206,
      headers: ranges === 'unlabelled' ? {} : { ...headers, 'content-range': `bytes ${start}-${end - 1}/${size}` },
      body: slice(content, start, end),
    };
  }
}
