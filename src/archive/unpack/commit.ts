/** Moves what was staged into place. Up to here the target is untouched, and a failure here is undone. */
import fs from 'node:fs';
import { codeOf } from '../../base/errors.ts';
import { fsPath, onWindows, readNames } from '../../base/raw-names.ts';
import { childPath } from '../../paths/patterns.ts';
import { renameWithRetry } from '../../paths/rename.ts';
import { kindOf, statIfExists } from '../../paths/walk.ts';
import { UnlockedFolders } from './modes.ts';
import { ignoreFsError, type StagingArea } from './staging.ts';
import type { Target } from './targets.ts';

/** A place that is built in a staging folder and whose parent is not: one rename brings all below it. */
export interface Move {
  place: Target;
  staging: StagingArea;
}

class Journal {
  private readonly undoings: (() => void)[] = [];
  merged = false;
  private readonly opened = new Set<string>();
  readonly loans = new UnlockedFolders();

  /** Makes sure that a folder on the way to an item exists and takes new names. */
  prepare(place: Target | undefined): void {
    if (!place || this.opened.has(place.path)) return;
    this.opened.add(place.path);
    const path = fsPath(place.path);
    if (place.kept) {
      if (place.existing && !(place.existing.mode & 0o200)) this.loans.open(place.path);
      return;
    }
    this.prepare(place.parent);
    try {
      fs.mkdirSync(path);
      this.undoings.push(() => fs.rmdirSync(path));
    } catch (error) {
      // Another cache, or another agent, may have made it since the survey.
      const stats = codeOf(error) === 'EEXIST' ? statIfExists(place.path) : undefined;
      if (!stats || kindOf(stats) !== 'directory') throw error;
    }
  }

  move(from: string, to: string, isFolder: boolean, staging: StagingArea): void {
    const present = statIfExists(to);
    const presentIsFolder = present !== undefined && kindOf(present) === 'directory';
    if (presentIsFolder && isFolder) {
      this.merge(from, to, staging);
      return;
    }
    if (presentIsFolder) {
      // This fails unless the folder is empty, so nothing that was put there since the survey can be lost.
      fs.rmdirSync(fsPath(to));
      this.undoings.push(() => fs.mkdirSync(fsPath(to), Number(present.mode)));
    } else if (present) {
      const aside = staging.newName();
      // A second name for the old file lets the rename replace it in one step, so that its name is never missing.
      // Windows replaces no file that is read-only or in use, but lets it be moved.
      const mayReplace = !onWindows && !isFolder && kindOf(present) === 'file';
      const inOneStep = mayReplace && ignoreFsError(() => fs.linkSync(fsPath(to), fsPath(aside)));
      if (!inOneStep) renameWithRetry(to, aside);
      this.undoings.push(() => renameWithRetry(aside, to));
    }
    try {
      renameWithRetry(from, to);
      this.undoings.push(() => renameWithRetry(to, from));
    } catch (error) {
      if (!isFolder || !['ENOTEMPTY', 'EEXIST'].includes(codeOf(error) ?? '')) throw error;
      this.merge(from, to, staging);
    }
  }

  undo(): void {
    for (const undoing of this.undoings.reverse()) ignoreFsError(undoing);
  }

  /** For a folder that appeared after the survey. */
  private merge(from: string, to: string, staging: StagingArea): void {
    this.merged = true;
    this.loans.open(to);
    for (const name of readNames(from)) {
      const path = childPath(from, name);
      this.move(path, childPath(to, name), fs.lstatSync(fsPath(path)).isDirectory(), staging);
    }
  }
}

/**
 * Synchronous from end to end, so that no signal and no other cache of this process can come between two renames.
 * Says whether every folder went in whole, and so holds nothing but what was staged.
 */
export function commit(moves: readonly Move[]): boolean {
  const journal = new Journal();
  try {
    for (const { place } of moves) journal.prepare(place.parent);
    for (const { place, staging } of moves) {
      journal.move(place.stagedPath, place.path, place.isFolder, staging);
    }
    return !journal.merged;
  } catch (error) {
    journal.undo();
    throw error;
  } finally {
    journal.loans.close();
  }
}
