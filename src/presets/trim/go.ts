import { basename, join } from 'node:path';
import { textOf } from '../text.ts';
import { lockedGoModules, namedGoToolchains } from './lock-files.ts';
import {
  mayHaveBeenUsed,
  namesIn,
  pathsIn,
  statsOf,
  type TrimInput,
  type Unit,
  unreadAmong,
  wasUsed,
} from './trimmer.ts';

/** Go spells a capital as `!` and its small letter, for file systems that ignore case. */
const escapeCapitals = (text: string): string => text.replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`);

/** go.sum has one line for a module's code, and one for its go.mod, which is often all that a build needs. */
export function deadGoModules({ roots, lockFiles, restoredAt }: TrimInput): Unit[] {
  const locked = lockedGoModules(lockFiles);
  if (!locked) return [];
  const live = new Set([...locked].map(escapeCapitals));
  // Go downloads the release that go.mod names as a module, but does not put that in go.sum.
  const toolchains = namedGoToolchains(lockFiles).map((release) => `golang.org/toolchain@v0.0.1-${release}.`);
  const isLive = (id: string): boolean => live.has(id) || toolchains.some((start) => id.startsWith(start));
  const isUsed = (paths: string[]): boolean => paths.some((path) => mayHaveBeenUsed(path, restoredAt));

  const dead: Unit[] = [];
  for (const { id, code, description, unpacked } of roots.flatMap(downloadsIn)) {
    if (isLive(id) || isUsed(code)) continue;
    const keepsDescription = isLive(`${id}/go.mod`) || isUsed(description);
    const unit = [...code, unpacked, ...(keepsDescription ? [] : description)];
    if (unit.some(statsOf)) dead.push(unit);
  }
  return dead;
}

/** The paths of one version of a module. Some may not exist. */
interface Download {
  /** `module@version`, with capitals escaped. */
  id: string;
  code: string[];
  description: string[];
  unpacked: string;
}

function downloadsIn(root: string): Download[] {
  const downloads = join(root, 'cache/download');
  return modulesIn(downloads, '').flatMap((module) => {
    const folder = join(downloads, module, '@v');
    const versions = new Set(namesIn(folder).flatMap((name) => /^(.+)\.(?:mod|zip)$/.exec(name)?.[1] ?? []));
    return [...versions].map((version) => ({
      id: `${module}@${version}`,
      code: [join(folder, `${version}.zip`), join(folder, `${version}.ziphash`)],
      description: [join(folder, `${version}.mod`), join(folder, `${version}.info`)],
      unpacked: join(root, `${module}@${version}`),
    }));
  });
}

function modulesIn(downloads: string, module: string): string[] {
  return namesIn(join(downloads, module)).flatMap((name) => {
    if (name === '@v') return module;
    // The tiles of the checksum database lie here too.
    return module === '' && name === 'sumdb' ? [] : modulesIn(downloads, module ? `${module}/${name}` : name);
  });
}

/** Go gives a file that it uses a new mtime, unless it did so within the last hour. */
const markedEvery = 60 * 60 * 1000;

/** A file `…-a` stands for one step of a build, and names the file `…-d` that holds its output. */
export function deadGoBuilds({ roots, restoredAt }: TrimInput): Unit[] {
  const folders = roots.flatMap(pathsIn).filter((folder) => basename(folder).length === 2);
  const files = folders.flatMap(pathsIn);
  const actions = files.filter((file) => file.endsWith('-a'));
  // A job that has not run Go proves nothing.
  if (!actions.some((file) => wasUsed(file, restoredAt))) return [];

  const unread = unreadAmong(actions, restoredAt);
  const isUnmarked = (file: string): boolean => (statsOf(file)?.mtimeMs ?? 0) < restoredAt - markedEvery;
  const deadActions = new Set(
    actions.filter((file) => unread.has(file) || (isUnmarked(file) && !wasUsed(file, restoredAt))),
  );
  const liveActions = actions.filter((file) => !deadActions.has(file));
  const outputs = liveActions.map((file) => /^v1 \w+ (\w+) /.exec(textOf(file))?.[1]);
  // Another format may refer to its outputs in another way.
  if (!outputs.some(Boolean)) return [];
  const liveOutputs = new Set(outputs.map((id) => `${id}-d`));
  const deadOutputs = files.filter((file) => file.endsWith('-d') && !liveOutputs.has(basename(file)));
  return [...deadActions, ...deadOutputs.filter((file) => !wasUsed(file, restoredAt))].map((file) => [file]);
}
