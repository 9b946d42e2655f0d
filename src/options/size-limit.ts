export const maxBytes = 1_000_000;

export const tooLong = 'longer than 1 MB. Split it over several steps.';

/** Whether options, in any form, exceed the limit. Counting stops at the limit, so a circular value is too long. */
export function isTooLong(value: unknown): boolean {
  let bytes = 0;
  const waiting = [value];
  while (waiting.length > 0 && bytes <= maxBytes) {
    const next = waiting.pop();
    if (typeof next === 'string' || next instanceof Uint8Array) bytes += Buffer.byteLength(next);
    else if (Array.isArray(next)) {
      bytes += next.length;
      if (bytes <= maxBytes) for (const inner of next) waiting.push(inner);
    } else if (typeof next === 'object' && next !== null) {
      for (const [name, inner] of Object.entries(next)) {
        bytes += name.length + 1;
        waiting.push(inner);
      }
    }
  }
  return bytes > maxBytes;
}
