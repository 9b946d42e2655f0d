import fs from 'node:fs';
import { lazily } from '../../base/concurrency.ts';
import { codeOf } from '../../base/errors.ts';
import { fsPath, onWindows } from '../../base/raw-names.ts';
import { RestoreConflict } from '../format/errors.ts';
import type { Target } from './targets.ts';
import { kindOfLink, type LookUp, resolveLink } from './windows-links.ts';

/** Asks the entry first, as what it holds is not in place yet, and then the disk. */
function lookUpAmong(places: readonly Target[]): LookUp {
  const byPath = lazily(() => new Map(places.map((place) => [place.path.toLowerCase(), place])));
  return (path) => {
    const place = byPath().get(path.toLowerCase());
    if (place?.item?.kind === 'symlink') return { link: place.item.link };
    if (place) return place.isFolder ? 'dir' : 'file';
    if (!fs.existsSync(path)) return undefined;
    return fs.statSync(path).isDirectory() ? 'dir' : 'file';
  };
}

function makeOnWindows(text: string, { path, stagedPath: staged }: Target, lookUp: LookUp): void {
  const kind = kindOfLink(text, path, lookUp);
  try {
    fs.symlinkSync(text, staged, kind);
  } catch (error) {
    if (codeOf(error) !== 'EPERM') throw error;
    if (kind === 'file') {
      throw new RestoreConflict(
        `it has a link at ${path}, and this user may not make one; turn on Developer Mode in Windows`,
      );
    }
    // A junction takes no privilege.
    fs.symlinkSync(resolveLink(text, path), staged, 'junction');
  }
}

/** Gives a function that makes a symbolic link in its staging folder. */
export function linkMakerFor(places: readonly Target[]): (text: string, place: Target) => void {
  if (!onWindows) return (text, { stagedPath: staged }) => fs.symlinkSync(fsPath(text), fsPath(staged));
  const lookUp = lookUpAmong(places);
  return (text, place) => makeOnWindows(text, place, lookUp);
}
