/** The primitives of the index: unsigned LEB128 numbers up to 2^53, NUL-terminated names, and plain bytes. */
import { isAscii } from 'node:buffer';
import { batchesOf } from '../../base/lists.ts';
import { freeBuffer } from '../../base/memory.ts';
import { bytesFromName, nameFromBytes } from '../../base/raw-names.ts';
import { BadEntry } from './errors.ts';
import { maxNameBytes } from './limits.ts';

/** Texts are encoded many at a time, which is several times quicker than one by one. */
const textsPerBatch = 1024;

/** Makes a difference unsigned, and keeps a small one small. */
export const zigzag = (value: number): number => (value < 0 ? -2 * value - 1 : 2 * value);
export const fromZigzag = (value: number): number => (value % 2 ? -(value + 1) / 2 : value / 2);

export class ColumnWriter {
  private buffer = Buffer.allocUnsafeSlow(64 * 1024);
  private at = 0;

  number(value: number): void {
    this.reserve(8);
    let rest = value;
    for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) this.buffer[this.at++] = (rest & 0x7f) | 0x80;
    this.buffer[this.at++] = rest;
  }

  numbers<Row>(rows: readonly Row[], numberOf: (row: Row, previous: Row | undefined) => number): void {
    let previous: Row | undefined;
    for (const row of rows) {
      this.number(numberOf(row, previous));
      previous = row;
    }
  }

  names(names: readonly string[]): void {
    for (const batch of batchesOf(names, textsPerBatch)) {
      const text = `${batch.join('\0')}\0`;
      if (text.isWellFormed()) this.bytes(text, 'utf8');
      else this.bytes(bytesFromName(text).toString('latin1'), 'latin1');
    }
  }

  digests(digests: readonly string[]): void {
    for (const batch of batchesOf(digests, textsPerBatch)) this.bytes(batch.join(''), 'latin1');
  }

  bytes(text: string, encoding: 'latin1' | 'hex' | 'utf8'): void {
    this.reserve(3 * text.length);
    this.at += this.buffer.write(text, this.at, encoding);
  }

  finish(): Buffer {
    return this.buffer.subarray(0, this.at);
  }

  private reserve(length: number): void {
    if (this.at + length <= this.buffer.length) return;
    const larger = Buffer.allocUnsafeSlow(Math.max(2 * this.buffer.length, this.at + length));
    this.buffer.copy(larger, 0, 0, this.at);
    freeBuffer(this.buffer);
    this.buffer = larger;
  }
}

const endsEarly = (): BadEntry => new BadEntry('its index ends early');
const nameTooLong = (): BadEntry => new BadEntry(`its index holds a name of more than ${maxNameBytes} bytes`);

export class ColumnReader {
  private readonly buffer: Buffer;
  private at = 0;

  constructor(bytes: Uint8Array) {
    this.buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get remaining(): number {
    return this.buffer.length - this.at;
  }

  number(what: string, max: number = Number.MAX_SAFE_INTEGER): number {
    let value = 0;
    for (let scale = 1; scale <= 2 ** 49; scale *= 0x80) {
      const byte = this.buffer[this.at++];
      if (byte === undefined) throw endsEarly();
      value += (byte & 0x7f) * scale;
      if (value > max) break;
      if (byte < 0x80) return value;
    }
    throw new BadEntry(`its index states ${what} above the limit of ${max}`);
  }

  numbers(count: number, what: string, max: number): Float64Array {
    const values = new Float64Array(count);
    for (let at = 0; at < count; at++) values[at] = this.number(what, max);
    return values;
  }

  /** Names are decoded many at a time, which is several times quicker than one by one. */
  names(count: number): string[] {
    const names: string[] = [];
    while (names.length < count) {
      const window = this.buffer.subarray(this.at, this.at + 16 * maxNameBytes);
      const bytes = window.subarray(0, window.lastIndexOf(0) + 1);
      if (bytes.length === 0) throw window.length > maxNameBytes ? nameTooLong() : endsEarly();
      const text = bytes.toString('latin1');
      const batch = text.split('\0', count - names.length + 1).slice(0, -1);
      const plain = isAscii(bytes);
      for (const name of batch) {
        if (name.length > maxNameBytes) throw nameTooLong();
        this.at += name.length + 1;
        names.push(plain || !/[\x80-\xff]/.test(name) ? name : nameFromBytes(Buffer.from(name, 'latin1')));
      }
    }
    return names;
  }

  /** Makes the checks of `names`, and decodes none. */
  skipNames(count: number): void {
    for (let left = count; left > 0; left--) {
      const end = this.buffer.indexOf(0, this.at);
      if ((end < 0 ? this.remaining : end - this.at) > maxNameBytes) throw nameTooLong();
      if (end < 0) throw endsEarly();
      this.at = end + 1;
    }
  }

  bytes(length: number, encoding: 'latin1' | 'hex' | 'utf8'): string {
    if (length > this.remaining) throw endsEarly();
    this.at += length;
    return this.buffer.toString(encoding, this.at - length, this.at);
  }
}
