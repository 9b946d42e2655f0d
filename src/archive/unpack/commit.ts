/** Moves what was staged into place. Staging leaves the existing files untouched, and a failure here is undone. */

import fs from 'node:fs';
import { codeOf, ignoreFsError } from '../../base/errors.ts';
import { fsPath, onWindows, readNames } from '../../base/raw-names.ts';
import { childPath } from '../../paths/patterns.ts';
import { kindOf, statIfExists } from '../../paths/stat.ts';
import { UnlockedFolders } from './modes.ts';
import type { StagingArea } from './staging.ts';
import type { StagedTarget, Target } from './targets.ts';

/** Makes changes on disk, and records how to undo each. */
class Journal {
  private readonly undoSteps: (() => void)[] = [];
  merged = false;
  private readonly prepared = new Set<string>();
  readonly unlocked = new UnlockedFolders();

  /** Makes sure that a folder on the way to an item exists and takes new names. */
  prepare(target: Target | undefined): void {
    if (!target || this.prepared.has(target.path)) return;
    this.prepared.add(target.path);
    const path = fsPath(target.path);
    if (target.kept) {
      if (target.existing && !(target.existing.mode & 0o200)) this.unlocked.unlock(target.path);
      return;
    }
    this.prepare(target.parent);
    try {
      fs.mkdirSync(path);
      this.undoSteps.push(() => fs.rmdirSync(path));
    } catch (error) {
      // Another cache, or another agent, may have made it since `checkExisting`.
      const stats = codeOf(error) === 'EEXIST' ? statIfExists(target.path) : undefined;
      if (!stats || kindOf(stats) !== 'directory') throw error;
    }
  }

  move(from: string, to: string, isFolder: boolean, area: StagingArea): void {
    const existing = statIfExists(to);
    const existingIsFolder = existing !== undefined && kindOf(existing) === 'directory';
    if (existingIsFolder && isFolder) {
      this.merge(from, to, area);
      return;
    }
    if (existingIsFolder) {
      // This fails unless the folder is empty, so nothing that was put there since `checkExisting` can be lost.
      fs.rmdirSync(fsPath(to));
      this.undoSteps.push(() => fs.mkdirSync(fsPath(to), Number(existing.mode)));
    } else if (existing) {
      const backup = area.newName();
      // A second name for the old file lets the rename replace it in one step, so that its name is never missing.
      // Windows replaces no file that is read-only or in use, but lets it be moved.
      const mayReplace = !onWindows && !isFolder && kindOf(existing) === 'file';
      const inOneStep = mayReplace && ignoreFsError(() => fs.linkSync(fsPath(to), fsPath(backup)));
      if (!inOneStep) renameWithRetry(to, backup);
      this.undoSteps.push(() => renameWithRetry(backup, to));
    }
    try {
      renameWithRetry(from, to);
      this.undoSteps.push(() => renameWithRetry(to, from));
    } catch (error) {
      if (!isFolder || !['ENOTEMPTY', 'EEXIST'].includes(codeOf(error) ?? '')) throw error;
      this.merge(from, to, area);
    }
  }

  undo(): void {
    for (const step of this.undoSteps.reverse()) ignoreFsError(step);
  }

  /** Moves a staged folder's contents into a folder that appeared after `checkExisting`. */
  private merge(from: string, to: string, area: StagingArea): void {
    this.merged = true;
    this.unlocked.unlock(to);
    for (const name of readNames(from)) {
      const path = childPath(from, name);
      this.move(path, childPath(to, name), fs.lstatSync(fsPath(path)).isDirectory(), area);
    }
  }
}

/**
 * Renames each target, with all below it, into place. It is synchronous, so that no signal and no other cache of this
 * process comes between two renames. `merged` says that a new folder may hold more than what was staged.
 */
export function commit(targets: readonly StagedTarget[]): { merged: boolean } {
  const journal = new Journal();
  try {
    for (const { parent } of targets) journal.prepare(parent);
    for (const { stagedPath, path, isFolder, stagingFolder } of targets) {
      journal.move(stagedPath, path, isFolder, stagingFolder.area);
    }
    return { merged: journal.merged };
  } catch (error) {
    journal.undo();
    throw error;
  } finally {
    journal.unlocked.relock();
  }
}

/** The pauses between attempts, in milliseconds. They add up to five seconds. */
const pauses = [10, 20, 50, 100, 200, 400, 800, 1400, 2000];

/** Windows refuses a rename while a virus scanner or an indexer has the file open, or any file below the folder. */
function renameWithRetry(from: string, to: string): void {
  for (const pause of onWindows ? pauses : []) {
    try {
      fs.renameSync(from, to);
      return;
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error) ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  fs.renameSync(fsPath(from), fsPath(to));
}
