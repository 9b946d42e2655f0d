/**
 * Several users may share a store's folder. Each new file and folder gives the others the same access as its parent
 * folder does, whatever the umask of the user who makes it.
 */
import { constants } from 'node:fs';
import fs from 'node:fs/promises';
import { dirname } from 'node:path';
import { codeOf } from '../../base/errors.ts';

const sticky = 0o1000;

/** A folder's permission bits for its group and for everyone, each only if they include the right to write. */
async function sharedBitsOf(folder: string): Promise<number> {
  const { mode } = await fs.stat(folder);
  const group = mode & 0o020 ? mode & 0o070 : 0;
  const everyone = mode & 0o002 ? mode & 0o007 : 0;
  return group || everyone ? group | everyone | (mode & sticky) : 0;
}

/** A system error is ignored: some file systems have no modes to set, and are shared by other means. */
async function addBits(path: string, bitsFor: (shared: number) => number): Promise<void> {
  try {
    const bits = bitsFor(await sharedBitsOf(dirname(path)));
    if (bits !== 0) await fs.chmod(path, ((await fs.stat(path)).mode & 0o7777) | bits);
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
  }
}

/**
 * Makes a folder below `root`, and those on the way. `root` itself is never opened up: a store that pitlane makes in
 * /tmp is its user's alone.
 */
export async function makeSharedFolder(folder: string, root: string): Promise<void> {
  if (folder === root || folder === dirname(folder)) {
    await fs.mkdir(folder, { recursive: true });
    return;
  }
  try {
    await fs.mkdir(folder);
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return;
    if (codeOf(error) !== 'ENOENT') throw error;
    await makeSharedFolder(dirname(folder), root);
    if ((await fs.mkdir(folder, { recursive: true })) === undefined) return;
  }
  await addBits(folder, (shared) => shared);
}

/** Users who could replace the file anyway may write it too, which lets them mark it as used. */
export function shareFile(path: string): Promise<void> {
  return addBits(path, (shared) => shared & (shared & sticky ? 0o044 : 0o066));
}

/** Sets a file's modification time to now. */
export async function touch(path: string): Promise<void> {
  const now = new Date();
  try {
    await fs.utimes(path, now, now);
  } catch (error) {
    if (codeOf(error) !== 'EPERM') throw error;
    // Only the owner may set a time. Truncating a file to its own length updates the time and nothing else.
    const file = await fs.open(path, constants.O_WRONLY | (constants.O_NOFOLLOW ?? 0) | (constants.O_NONBLOCK ?? 0));
    try {
      await file.truncate((await file.stat()).size);
    } finally {
      await file.close();
    }
  }
}
