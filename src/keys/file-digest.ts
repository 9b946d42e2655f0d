import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { codeOf } from '../base/errors.ts';
import { fsPath } from '../base/raw-names.ts';
import { declaredEncoding } from '../options/decode.ts';

const chunkSize = 256 * 1024;
const readsBetweenYields = 128;
/** Git's rule: a file with a NUL this near its start is binary. */
const textProbeSize = 8000;

/** Turns the chunks of one file, in order, into what is hashed. An empty chunk ends the file. */
type Filter = (chunk: Buffer) => Buffer;

/** Text becomes UTF-8 without a byte-order mark, each line ending in `\n`. Other files stay as they are. */
function normalizer(head: Buffer): Filter {
  const { encoding, markLength } = declaredEncoding(head);
  if (encoding === 'utf-8' && head.subarray(0, textProbeSize).includes(0)) return (chunk) => chunk;
  const decoder = encoding === 'utf-8' ? undefined : new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  let skip = markLength;
  let lastByte = 0x0a;
  return (chunk) => {
    let bytes = chunk.subarray(skip);
    skip = 0;
    if (decoder) bytes = Buffer.from(decoder.decode(bytes, { stream: chunk.length > 0 }));
    if (chunk.length === 0) return Buffer.from(lastByte === 0x0a || lastByte === 0x0d ? '' : '\n');
    // A `\r\n` can be split between two chunks.
    const rest = lastByte === 0x0d && bytes[0] === 0x0a ? bytes.subarray(1) : bytes;
    lastByte = bytes.at(-1) ?? lastByte;
    return rest.includes(0x0d) ? Buffer.from(rest.toString('latin1').replace(/\r\n?/g, '\n'), 'latin1') : rest;
  };
}

/** Hashes files one after another through one buffer. Synchronous reads are several times faster on small files. */
export class FileDigester {
  private readonly buffer = Buffer.allocUnsafe(chunkSize);
  private readonly signal: AbortSignal | undefined;
  private reads = 0;

  constructor(signal?: AbortSignal) {
    this.signal = signal;
  }

  ofBytes(path: string): Promise<Buffer> {
    return this.digest(path, () => (chunk) => chunk);
  }

  /** The digest is the same whichever encoding and line ends the text was saved with. */
  async ofText(path: string): Promise<Buffer> {
    try {
      return await this.digest(path, normalizer);
    } catch (error) {
      // The file starts with the byte-order mark of UTF-16, but is not text.
      if (codeOf(error) === 'ERR_ENCODING_INVALID_ENCODED_DATA') return this.ofBytes(path);
      throw error;
    }
  }

  private async digest(path: string, filterFor: (head: Buffer) => Filter): Promise<Buffer> {
    const hash = createHash('sha256');
    const file = openSync(fsPath(path), 'r');
    try {
      let filter: Filter | undefined;
      let length: number;
      do {
        this.reads++;
        if (this.reads % readsBetweenYields === 0) await setImmediate();
        this.signal?.throwIfAborted();
        length = readSync(file, this.buffer);
        const chunk = this.buffer.subarray(0, length);
        filter ??= filterFor(chunk);
        hash.update(filter(chunk));
      } while (length > 0);
    } finally {
      closeSync(file);
    }
    return hash.digest();
  }
}
