import { homedir } from 'node:os';
import { posix, win32 } from 'node:path';
import type { Directories, Environment } from './context.ts';

export function directoriesOf(workspace: string, env: Environment, os: NodeJS.Platform): Directories {
  const path = os === 'win32' ? win32 : posix;
  const home = path.resolve(workspace, (os === 'win32' ? env.USERPROFILE : env.HOME) || homedir());
  const chosen = [env.XDG_CACHE_HOME, os === 'win32' ? env.LOCALAPPDATA : undefined].find(
    (folder) => folder && path.isAbsolute(folder),
  );
  const usual: Partial<Record<NodeJS.Platform, string>> = { darwin: 'Library/Caches', win32: 'AppData/Local' };
  return { workspace, home, cache: path.join(chosen ?? path.join(home, usual[os] ?? '.cache'), 'pitlane') };
}
