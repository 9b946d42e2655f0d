import { devNull, homedir } from 'node:os';
import { posix, win32 } from 'node:path';
import type { Directories, Environment } from '../base/context.ts';
import { plainWindowsPath } from '../paths/spelling.ts';

/** Stands for the home directory of a user who has none. Nothing can be read or written below it. */
export const noHome: string = devNull;

function homeOfUser(): string {
  try {
    return homedir() || noHome;
  } catch {
    // A container can run as a user id that the system's list of users does not have.
    return noHome;
  }
}

export function directoriesOf(cwd: string, env: Environment, os: NodeJS.Platform): Directories {
  const path = os === 'win32' ? win32 : posix;
  const plain = (folder: string): string => (os === 'win32' && folder !== noHome ? plainWindowsPath(folder) : folder);
  const workspace = plain(cwd);
  const home = plain(path.resolve(workspace, (os === 'win32' ? env.USERPROFILE : env.HOME) || homeOfUser()));
  const variables = os === 'win32' ? [env.XDG_CACHE_HOME, env.LOCALAPPDATA] : [env.XDG_CACHE_HOME];
  const chosen = variables.find((folder) => folder && path.isAbsolute(folder));
  const usual: Partial<Record<NodeJS.Platform, string>> = { darwin: 'Library/Caches', win32: 'AppData/Local' };
  return { workspace, home, cache: path.join(plain(chosen ?? path.join(home, usual[os] ?? '.cache')), 'pitlane') };
}
