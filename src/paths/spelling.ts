/** One path can be spelled in several ways: in another case, in another Unicode form, or by Windows' short names. */
import { lstatSync, readdirSync } from 'node:fs';
import { win32 } from 'node:path';

/** Gives the same text for names that Windows or macOS may treat as the same. */
export function foldName(name: string): string {
  return name.normalize().toLowerCase();
}

/** Whether a name has the form of a Windows short name, such as `RUNNER~1`. It may still be a file's only name. */
export function looksShort(name: string): boolean {
  return name.includes('~') && /^[^.]{1,8}(\.[^.]{1,3})?$/.test(name);
}

/** Returns nothing if the path is missing or this user may not stat it. */
function inodeAt(path: string): bigint | undefined {
  try {
    return lstatSync(path, { bigint: true }).ino;
  } catch {
    return undefined;
  }
}

function listingOf(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** The name under which its folder lists what is at `path`. The real path would give a link the name of its target. */
export function longNameOnDisk(path: string): string {
  const [folder, name] = [win32.dirname(path), win32.basename(path)];
  const inode = inodeAt(path);
  const listing = inode ? listingOf(folder) : [];
  if (listing.some((entry) => foldName(entry) === foldName(name))) return name;
  return listing.find((entry) => inodeAt(win32.join(folder, entry)) === inode) ?? name;
}

/** An absolute Windows path without `\\?\`, with its drive in capitals and with long names. It follows no link. */
export function plainWindowsPath(written: string, longNameOf: (path: string) => string = longNameOnDisk): string {
  const path = win32.resolve(written.replace(/^[\\/]{2}\?[\\/](UNC[\\/])?/i, (_, isShare) => (isShare ? '\\\\' : '')));
  const { root } = win32.parse(path);
  let plain = root.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  for (const name of path.slice(root.length).split('\\').filter(Boolean)) {
    plain = win32.join(plain, looksShort(name) ? longNameOf(win32.join(plain, name)) : name);
  }
  return plain;
}
