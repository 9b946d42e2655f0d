/** Reads the `store` option, which says where entries live. open.ts turns the result into a `Store`. */
import { isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Context, Directories } from '../base/context.ts';
import { ConfigurationError, messageOf } from '../base/errors.ts';
import { nearest, quoted } from '../options/nearest.ts';
import { isWithin } from '../paths/patterns.ts';
import { noHome } from '../platforms/directories.ts';
import { parseS3Url, type S3Location } from './s3/url.ts';

/** One case for each kind of store, with what it takes to reach it. `isDefault` means that `store` was not set. */
export type StoreLocation = { kind: 'github' } | { kind: 'directory'; path: string; isDefault: boolean } | S3Location;

/** Takes a path, which may be relative or start with `~`, or a file:// URL. `option` is for the error message. */
export function resolveFolder(written: string, option: string, { workspace, home }: Directories): string {
  const expanded = written.replace(/^~(?=$|[\\/])/, () => home);
  if (!/^file:/i.test(written)) return resolve(workspace, expanded);
  try {
    return resolve(fileURLToPath(written));
  } catch (error) {
    throw new ConfigurationError(
      `"${option}" is ${quoted(written)}, which is not a usable URL (${messageOf(error)}). Write file:///path, or just the path.`,
    );
  }
}

export function defaultStoreFolder({ cache }: Directories): string {
  return join(cache, 'store');
}

/** `written` is the option as the user gave it. */
export function parseLocation(written: string | undefined, directories: Directories): StoreLocation {
  if (written === undefined) return { kind: 'directory', path: defaultStoreFolder(directories), isDefault: true };
  if (written.toLowerCase() === 'github') return { kind: 'github' };
  if (/^s3:/i.test(written)) return parseS3Url(written);
  const scheme = /^([a-z][a-z0-9+.-]+):\//i.exec(written)?.[1]?.toLowerCase();
  if (scheme && scheme !== 'file') {
    throw new ConfigurationError(
      `"store" starts with ${scheme}://, which is no kind of store. Use github, s3://, a path or file://.`,
    );
  }
  // Otherwise a typo would quietly make a folder in the workspace, and every run would start with no cache.
  if (/^\w+$/.test(written) && nearest(written, ['github'])) {
    throw new ConfigurationError(
      `"store" is ${quoted(written)}. Did you mean "github"? For a folder, write ./${written}.`,
    );
  }
  return { kind: 'directory', path: resolveFolder(written, 'store', directories), isDefault: false };
}

/**
 * Warns about a folder that was most likely meant as something else, such as a bucket's name without s3://. In CI it
 * would be made inside the checkout, so every save would succeed and yet every run would start with no cache.
 */
export function warningsAboutFolder(option: string, written: string | undefined, { platform, env }: Context): string[] {
  if (written === undefined || (platform === 'local' && !env.CI)) return [];
  if (/^(github$|s3:|file:)/i.test(written)) return [];
  const start = `"${option}" is ${quoted(written)}`;
  const variable = /%\w+%|\$(env:)?[a-z_]\w*|\$\{[^}]*\}/i.exec(written)?.[0];
  if (variable) return [`${start}, but pitlane expands no variable there, so ${variable} is part of a folder's name.`];
  if (isAbsolute(written) || /^(~|\.\.?)([\\/]|$)/.test(written)) return [];
  const bucket = option === 'store' ? ` For a bucket, write s3://${written.replace(/^arn:aws[\w-]*:s3:::/, '')}.` : '';
  return [`${start}, which is a folder inside the checkout.${bucket} If you do mean that folder, write ./${written}.`];
}

/** If the store lies in the home directory of a user who has none, says so as a whole sentence. */
export function whyHomeIsNeeded(location: StoreLocation): string | undefined {
  if (location.kind !== 'directory' || !isWithin(noHome, location.path)) return undefined;
  return 'This user has no home directory for the store to be in. Set HOME, or set "store" to another folder.';
}

/** The location as reports show it. It also names the store for local copies, and must hold no credentials. */
export function describeLocation(location: StoreLocation): string {
  if (location.kind === 's3') return `s3://${location.bucket}/${location.prefix}`.slice(0, -1);
  return location.kind === 'github' ? 'github' : location.path;
}
