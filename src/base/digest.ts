import { hash } from 'node:crypto';
import { bytesFromName } from './raw-names.ts';

/** The first `length` hexadecimal digits of the text's SHA-256. */
export function shortDigest(text: string, length: number): string {
  return hash('sha256', bytesFromName(text)).slice(0, length);
}
