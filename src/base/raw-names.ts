/**
 * Linux names are bytes, not always UTF-8. Such a name is held as a string in which each byte above 0x7f is a lone
 * surrogate, U+DC80 to U+DCFF: no valid name contains one, so the mapping loses nothing.
 */
import { isUtf8 } from 'node:buffer';
import { readdirSync, realpathSync } from 'node:fs';
import { unlessFsError } from './errors.ts';

export const onWindows: boolean = process.platform === 'win32';

const escapedByte = /([\udc80-\udcff])/u;

export function nameFromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  if (bytes.includes('/')) {
    const parts = bytes.toString('latin1').split('/');
    return parts.map((part) => nameFromBytes(Buffer.from(part, 'latin1'))).join('/');
  }
  return Array.from(bytes, (byte) => String.fromCharCode(byte > 0x7f ? 0xdc00 + byte : byte)).join('');
}

export function bytesFromName(name: string): Buffer {
  if (name.isWellFormed()) return Buffer.from(name);
  const parts = name.split(escapedByte);
  return Buffer.concat(parts.map((part, at) => (at % 2 ? Buffer.of(part.charCodeAt(0) & 0xff) : Buffer.from(part))));
}

/** What to hand to `node:fs` for a path that may hold such a name. */
export function fsPath(path: string): string | Buffer {
  return onWindows || path.isWellFormed() ? path : bytesFromName(path);
}

export function readNames(directory: string): string[] {
  const names = readdirSync(fsPath(directory));
  if (!names.some((name) => name.includes('\ufffd'))) return names;
  return readdirSync(fsPath(directory), 'buffer').map(nameFromBytes);
}

export function realPathOf(path: string): string {
  return nameFromBytes(realpathSync.native(fsPath(path), 'buffer'));
}

export function realPathIfAny(path: string): string | undefined {
  return unlessFsError(() => realPathOf(path));
}
