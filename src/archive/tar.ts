/** Writes tar headers. They are for other tools: a restore goes by the index alone. */
import { Header } from 'tar/header';
import { bytesFromName } from '../paths/raw-names.ts';
import type { Item } from './item.ts';

export const tarBlock = 512;

export type Member = Pick<Item, 'name' | 'kind' | 'mode' | 'seconds' | 'size' | 'link'>;

const types = { file: 'File', directory: 'Directory', symlink: 'SymbolicLink', hardlink: 'Link' } as const;
const fitsField = /^[ -~]{0,99}$/;

export function padded(length: number): number {
  return Math.ceil(length / tarBlock) * tarBlock;
}

/** No less than what `writeHeader` will take, without encoding anything. */
export function headerBound({ name, link }: Member): number {
  const extra = (text: string): number => (fitsField.test(text) ? 0 : tarBlock + padded(3 * text.length + 1));
  return tarBlock + extra(name) + extra(link);
}

/** Returns the offset after the header. */
export function writeHeader(buffer: Buffer, offset: number, member: Member): number {
  let at = offset;
  // GNU's long-name records carry any bytes; a pax record has to be UTF-8.
  const field = (text: string, type: 'NextFileHasLongPath' | 'NextFileHasLongLinkpath'): string => {
    if (fitsField.test(text)) return text;
    const bytes = bytesFromName(text);
    const end = at + tarBlock + padded(bytes.length + 1);
    buffer.fill(0, at, end);
    new Header({ path: '././@LongLink', type, size: bytes.length + 1 }).encode(buffer, at);
    buffer.set(bytes, at + tarBlock);
    at = end;
    return 'long-name';
  };
  const linkpath = field(member.link, 'NextFileHasLongLinkpath');
  const path = field(member.name, 'NextFileHasLongPath');
  const { kind, mode, size, seconds } = member;
  buffer.fill(0, at, at + tarBlock);
  const mtime = new Date(Math.max(0, Math.min(seconds, 0o77777777777)) * 1000);
  new Header({ path, linkpath, type: types[kind], mode, size, mtime, uid: 0, gid: 0 }).encode(buffer, at);
  return at + tarBlock;
}
