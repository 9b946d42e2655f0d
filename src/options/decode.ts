export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** The encoding that a byte-order mark declares, and the mark's length. Without a mark, UTF-8. */
export function declaredEncoding(head: Uint8Array): { encoding: Encoding; markLength: number } {
  if (head[0] === 0xff && head[1] === 0xfe) return { encoding: 'utf-16le', markLength: 2 };
  if (head[0] === 0xfe && head[1] === 0xff) return { encoding: 'utf-16be', markLength: 2 };
  return { encoding: 'utf-8', markLength: head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf ? 3 : 0 };
}

/** Decodes a file that a user saved: drops the byte-order mark and makes line ends `\n`. Undefined if it is not text. */
export function decodeText(saved: Uint8Array | string): string | undefined {
  const text = typeof saved === 'string' ? saved : decodeBytes(saved);
  if (text === undefined || text.includes('\0')) return undefined;
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

function decodeBytes(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(declaredEncoding(bytes).encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
