import { getSystemErrorMap } from 'node:util';

/** Words an errno as `node:fs` would. */
export function systemError(errno: number, call: string, path?: string): Error {
  const [code, meaning] = getSystemErrorMap().get(-errno) ?? ['UNKNOWN', `system error ${errno}`];
  return Object.assign(new Error(`${code}: ${meaning}, ${call}${path ? ` '${path}'` : ''}`), { code });
}
