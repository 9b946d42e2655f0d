import fs from 'node:fs';
import { lazily } from '../../base/concurrency.ts';
import { codeOf } from '../../base/errors.ts';
import { fsPath, onWindows } from '../../base/raw-names.ts';
import { RestoreConflict } from '../format/errors.ts';
import type { Target } from './targets.ts';
import { kindOfLink, type LookUp, resolveLink } from './windows-links.ts';

/** Looks a path up in the entry first, because its items are not in place yet, and then on disk. */
function lookUpAmong(targets: readonly Target[]): LookUp {
  const byPath = lazily(() => new Map(targets.map((target) => [target.path.toLowerCase(), target])));
  return (path) => {
    const target = byPath().get(path.toLowerCase());
    if (target?.item?.kind === 'symlink') return { link: target.item.link };
    if (target) return target.isFolder ? 'dir' : 'file';
    if (!fs.existsSync(path)) return undefined;
    return fs.statSync(path).isDirectory() ? 'dir' : 'file';
  };
}

function makeOnWindows(text: string, { path, stagedPath }: Target, lookUp: LookUp): void {
  const kind = kindOfLink(text, path, lookUp);
  try {
    fs.symlinkSync(text, stagedPath, kind);
  } catch (error) {
    if (codeOf(error) !== 'EPERM') throw error;
    if (kind === 'file') {
      throw new RestoreConflict(
        `it has a link at ${path}, and this user may not make one; turn on Developer Mode in Windows`,
      );
    }
    // A junction needs no privilege.
    fs.symlinkSync(resolveLink(text, path), stagedPath, 'junction');
  }
}

/** Gives a function that makes a symbolic link in its staging folder. */
export function linkMakerFor(targets: readonly Target[]): (text: string, target: Target) => void {
  if (!onWindows) return (text, { stagedPath }) => fs.symlinkSync(fsPath(text), fsPath(stagedPath));
  const lookUp = lookUpAmong(targets);
  return (text, target) => makeOnWindows(text, target, lookUp);
}
