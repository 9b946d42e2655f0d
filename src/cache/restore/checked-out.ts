/** Finds the files that a restore must leave alone, so that another commit's entry does not roll back a checkout. */
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Archive } from '../../archive/format/archive.ts';
import { RestoreConflict } from '../../archive/format/errors.ts';
import { type Item, pathOf } from '../../archive/format/item.ts';
import type { Tree } from '../../archive/format/tree.ts';
import { readItem } from '../../archive/format/verify.ts';
import type { IsProtected } from '../../archive/unpack/part-to-restore.ts';
import { realPathOf } from '../../base/raw-names.ts';
import type { Selection } from '../../paths/selection.ts';
import { foldName } from '../../paths/spelling.ts';
import { GitFiles, maxGitIndexBytes, workTreeAround } from '../../platforms/git/files.ts';

/** On Windows and macOS, an entry's `Src.txt` is the checkout's `src.txt`. */
function comparable(path: string): string {
  return process.platform === 'win32' || process.platform === 'darwin' ? foldName(path) : path;
}

/** Whether all of `.git` is selected. A part such as `.git/lfs` does not count: the user wants that restored. */
export function coversGitFolder(selection: Selection, root: string): boolean {
  return selection.at(join(root, '.git', 'HEAD'), false).selected;
}

/** The checkouts on disk that the cache's paths lie in. */
export function checkoutsAround(selection: Selection): string[] {
  return [...new Set(selection.searchRoots().flatMap((root) => workTreeAround(root) ?? []))];
}

/** Protects each existing `.git` that the entry would overwrite, and every tracked file that is not named in full. */
export async function protectCheckouts(selection: Selection, tree: Tree<Archive>): Promise<IsProtected | undefined> {
  const realRoots = rootsBehindLinks(selection);
  const roots = new Set([
    ...checkoutsAround(selection),
    ...[...realRoots.values()].flatMap((real) => workTreeAround(real) ?? []),
  ]);
  const savedIndexes = new Map<string, Item>();
  for (const item of tree.items) {
    if (!item.name.endsWith('.git') && !item.name.endsWith('.git/index')) continue;
    const path = pathOf(item.name, selection.anchors);
    if (basename(path) === 'index') savedIndexes.set(path, item);
    else if (basename(path) === '.git' && existsSync(path)) roots.add(dirname(path));
  }
  if (roots.size === 0) return undefined;

  const paths = new Set<string>();
  for (const root of roots) {
    const git = new GitFiles(root);
    const tracked = git.tracked();
    if (!tracked)
      throw new RestoreConflict(`it may overwrite sources, and git's index in ${root} cannot be read to tell`);
    for (const name of tracked.files) paths.add(comparable(join(root, name)));
    if (!coversGitFolder(selection, root)) continue;
    paths.add(comparable(join(root, '.git')));
    // A submodule's own repository lies in that `.git`, so its files would come back without it.
    for (const name of tracked.submodules)
      if (!existsSync(join(root, name, '.git'))) paths.add(comparable(join(root, name)));

    // A source that has been deleted since is in the entry's index only, and must not come back either.
    const saved = savedIndexes.get(join(root, '.git', 'index'));
    if (saved?.kind !== 'file' || saved.size > maxGitIndexBytes) continue;
    const trackedThen = git.trackedIn(await readItem(saved, tree.layerOf(saved)));
    for (const name of trackedThen?.files ?? []) paths.add(comparable(join(root, name)));
  }
  const spellingsOf = (path: string): string[] => {
    if (realRoots.size === 0) return [comparable(path)];
    const root = [path, ...foldersAbove([path])].find((above) => realRoots.has(above));
    return (root === undefined ? [path] : [path, realRoots.get(root) + path.slice(root.length)]).map(comparable);
  };
  for (const named of selection.pathsNamedInFull().flatMap(spellingsOf))
    if (basename(named) !== '.git') paths.delete(named);
  // A tracked link on the way to the cache is only followed.
  for (const folder of foldersAbove(realRoots.keys()))
    if (basename(folder) !== '.git') paths.delete(comparable(folder));

  const sourceFolders = foldersAbove(paths);
  for (const { name, kind } of tree.items) {
    if (kind === 'directory') continue;
    const path = pathOf(name, selection.anchors);
    if (spellingsOf(path).some((spelling) => sourceFolders.has(spelling))) paths.add(comparable(path));
  }
  const isProtected = withAllBelow(paths);
  return (path) => spellingsOf(path).some(isProtected);
}

/** The search roots that lie behind a link, each with the real path that git knows it by. */
function rootsBehindLinks(selection: Selection): Map<string, string> {
  const realRoots = new Map<string, string>();
  for (const root of selection.searchRoots()) {
    const real = selection.links.get(root) ?? withRealFolders(root);
    if (real !== root) realRoots.set(root, real);
  }
  return realRoots;
}

function withRealFolders(path: string): string {
  const folder = dirname(path);
  if (folder === path) return path;
  return join(existsSync(folder) ? realPathOf(folder) : withRealFolders(folder), basename(path));
}

function foldersAbove(paths: Iterable<string>): Set<string> {
  const folders = new Set<string>();
  for (const path of paths) {
    for (let folder = dirname(path); !folders.has(folder); folder = dirname(folder)) folders.add(folder);
  }
  return folders;
}

function withAllBelow(paths: ReadonlySet<string>): IsProtected {
  const folders = new Map<string, boolean>();
  const isProtected = (path: string): boolean => {
    if (paths.has(path)) return true;
    const folder = dirname(path);
    if (folder === path) return false;
    const answer = folders.get(folder) ?? isProtected(folder);
    folders.set(folder, answer);
    return answer;
  };
  return isProtected;
}
