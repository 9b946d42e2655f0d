import fs from 'node:fs';
import { lazily } from '../../base/concurrency.ts';
import { codeOf } from '../../base/errors.ts';
import { fsPath, onWindows } from '../../base/raw-names.ts';
import { Obstacle } from '../format/errors.ts';
import type { Place } from './targets.ts';
import { kindOfTarget, type LookUp, targetOf } from './windows-links.ts';

/** Asks the entry first, as what it holds is not in place yet, and then the disk. */
function lookUpAmong(places: readonly Place[]): LookUp {
  const byPath = lazily(() => new Map(places.map((place) => [place.path.toLowerCase(), place])));
  return (path) => {
    const place = byPath().get(path.toLowerCase());
    if (place?.item?.kind === 'symlink') return { link: place.item.link };
    if (place) return place.isFolder ? 'dir' : 'file';
    if (!fs.existsSync(path)) return undefined;
    return fs.statSync(path).isDirectory() ? 'dir' : 'file';
  };
}

function makeOnWindows(text: string, { path, staged }: Place, lookUp: LookUp): void {
  const kind = kindOfTarget(text, path, lookUp);
  try {
    fs.symlinkSync(text, staged, kind);
  } catch (error) {
    if (codeOf(error) !== 'EPERM') throw error;
    if (kind === 'file') {
      throw new Obstacle(`it has a link at ${path}, and this user may not make one; turn on Developer Mode in Windows`);
    }
    // A junction takes no privilege.
    fs.symlinkSync(targetOf(text, path), staged, 'junction');
  }
}

/** Gives a function that makes a symbolic link in its staging folder. */
export function linkMakerFor(places: readonly Place[]): (text: string, place: Place) => void {
  if (!onWindows) return (text, { staged }) => fs.symlinkSync(fsPath(text), fsPath(staged));
  const lookUp = lookUpAmong(places);
  return (text, place) => makeOnWindows(text, place, lookUp);
}
