import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Directories } from '../context/context.ts';
import { ConfigurationError, messageOf } from '../errors.ts';
import { nearest, quoted } from '../options/nearest.ts';
import { parseS3Url, type S3Location } from './s3/url.ts';

/** The `store` option, read. */
export type Location = { kind: 'github' } | { kind: 'directory'; path: string; isDefault: boolean } | S3Location;

export function resolveFolder(written: string, option: string, { workspace, home }: Directories): string {
  if (!/^file:/i.test(written))
    return resolve(
      workspace,
      written.replace(/^~(?=$|[\\/])/, () => home),
    );
  try {
    return resolve(fileURLToPath(written));
  } catch (error) {
    throw new ConfigurationError(
      `"${option}" is ${quoted(written)}, which is not a usable URL (${messageOf(error)}). Write file:///path, or just the path.`,
    );
  }
}

export function parseLocation(written: string | undefined, directories: Directories): Location {
  if (written === undefined) return { kind: 'directory', path: join(directories.cache, 'store'), isDefault: true };
  if (written.toLowerCase() === 'github') return { kind: 'github' };
  if (/^s3:/i.test(written)) return parseS3Url(written);
  const scheme = /^([a-z][a-z0-9+.-]+):\//i.exec(written)?.[1]?.toLowerCase();
  if (scheme && scheme !== 'file') {
    throw new ConfigurationError(
      `"store" starts with ${scheme}://, which is no kind of store. Use github, s3://, a path or file://.`,
    );
  }
  // Else a slip of the finger would quietly make a folder in the workspace, and every run would start cold.
  if (/^\w+$/.test(written) && nearest(written, ['github'])) {
    throw new ConfigurationError(
      `"store" is ${quoted(written)}. Did you mean "github"? For a folder, write ./${written}.`,
    );
  }
  return { kind: 'directory', path: resolveFolder(written, 'store', directories), isDefault: false };
}

/** For reports. It holds no credentials. */
export function labelOf(location: Location): string {
  if (location.kind === 's3') return `s3://${location.bucket}/${location.prefix}`.slice(0, -1);
  return location.kind === 'github' ? 'github' : location.path;
}
