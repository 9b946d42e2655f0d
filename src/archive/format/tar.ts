/**
 * Writes GNU tar headers for other tools to read: a restore uses the index alone. The `tar` package's `Header` writes
 * POSIX headers, took a tenth of a save's CPU time, and cannot write a name that is not UTF-8.
 */
import { bytesFromName } from '../../base/raw-names.ts';
import type { Item } from './item.ts';

export const tarBlock = 512;

export type TarMember = Pick<Item, 'name' | 'kind' | 'mode' | 'seconds' | 'size' | 'link'>;

const field = { name: 0, mode: 100, size: 124, time: 136, checksum: 148, type: 156, link: 157, magic: 257 } as const;
const nameFieldBytes = 100;
const maxOctal = 8 ** 11 - 1;
const types = { file: 0x30, hardlink: 0x31, symlink: 0x32, directory: 0x35, longLink: 0x4b, longName: 0x4c } as const;

/** The template of a header: user and group 0, and spaces in the checksum field, which is how tar sums it. */
const blank = Buffer.alloc(tarBlock);
blank.write('0000000\x000000000\x00', 108, 'latin1');
blank.fill(' ', field.checksum, field.type);
blank.write('ustar  ', field.magic, 'latin1');

export function padded(length: number): number {
  return Math.ceil(length / tarBlock) * tarBlock;
}

function longRecordBound(text: string): number {
  const length = text.length * 3 <= nameFieldBytes ? 0 : Buffer.byteLength(text);
  return length <= nameFieldBytes ? 0 : tarBlock + padded(length + 1);
}

/** An upper bound on the bytes that `writeHeader` writes. */
export function headerBound({ name, link }: TarMember): number {
  return tarBlock + longRecordBound(name) + longRecordBound(link);
}

function writeOctal(buffer: Buffer, at: number, digits: number, value: number): void {
  for (let position = at + digits - 1, rest = value; position >= at; position--, rest = Math.floor(rest / 8)) {
    buffer[position] = 0x30 + (rest % 8);
  }
}

function writeField(buffer: Buffer, at: number, text: string): void {
  if (text.isWellFormed()) buffer.write(text, at, nameFieldBytes);
  else bytesFromName(text).copy(buffer, at, 0, nameFieldBytes);
}

function writeBlock(buffer: Buffer, at: number, type: number, member: Omit<TarMember, 'kind'>): number {
  buffer.set(blank, at);
  writeField(buffer, at + field.name, member.name);
  if (member.link !== '') writeField(buffer, at + field.link, member.link);
  writeOctal(buffer, at + field.mode, 7, member.mode);
  if (member.size <= maxOctal) writeOctal(buffer, at + field.size, 11, member.size);
  else {
    buffer[at + field.size] = 0x80;
    buffer.writeBigUInt64BE(BigInt(member.size), at + field.size + 4);
  }
  writeOctal(buffer, at + field.time, 11, Math.max(0, Math.min(member.seconds, maxOctal)));
  buffer[at + field.type] = type;
  let sum = 0;
  for (let position = at; position < at + field.magic + 8; position++) sum += buffer[position] as number;
  writeOctal(buffer, at + field.checksum, 6, sum);
  buffer[at + field.checksum + 6] = 0;
  return at + tarBlock;
}

function writeLongRecord(buffer: Buffer, at: number, type: number, text: string): number {
  if (longRecordBound(text) === 0) return at;
  const bytes = bytesFromName(text);
  const size = bytes.length + 1;
  const start = writeBlock(buffer, at, type, { name: '././@LongLink', link: '', mode: 0, seconds: 0, size });
  buffer.set(bytes, start);
  buffer.fill(0, start + bytes.length, start + padded(size));
  return start + padded(size);
}

/** Returns the offset after the header. */
export function writeHeader(buffer: Buffer, offset: number, member: TarMember): number {
  const afterLink = writeLongRecord(buffer, offset, types.longLink, member.link);
  const afterName = writeLongRecord(buffer, afterLink, types.longName, member.name);
  return writeBlock(buffer, afterName, types[member.kind], member);
}
