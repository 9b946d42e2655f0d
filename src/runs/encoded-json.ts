/** In this form a value can travel in a plugin option or an issue, safe from `$`, a matrix's braces and Markdown. */
export const encodeJson = (value: object): string => Buffer.from(JSON.stringify(value)).toString('base64url');

/** Gives undefined if the text is not encoded JSON. The caller has to check the value's fields. */
export function decodeJson<T>(text: string): Partial<T> | undefined {
  try {
    return JSON.parse(Buffer.from(text, 'base64url').toString());
  } catch {
    return undefined;
  }
}
