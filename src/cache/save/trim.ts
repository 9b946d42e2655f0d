import { join } from 'node:path';
import { pathOf } from '../../archive/format/item.ts';
import { unlessFsError } from '../../base/errors.ts';
import { readRestoreTime } from '../job-note.ts';
import type { Operation } from '../operation/operation.ts';
import { labelOfKeysEntry } from './growth.ts';

/** Takes what would lead to a wrong build out of the cache's selection. Unlike trimming, every save does this. */
export async function leaveOutStaleNotes({ cache }: Operation): Promise<void> {
  const { settings, selection } = cache;
  if (!settings.isCmakeBuild) return;
  const { otherGeneratorsNotes } = await import('../../presets/cmake.ts');
  for (const path of selection.searchRoots().flatMap(otherGeneratorsNotes)) selection.trimmed.add(path);
}

/** Takes what the preset finds to be no longer needed out of the cache's selection. Nothing is deleted. */
export async function trim(operation: Operation): Promise<void> {
  const { cache, lastEntry, results } = operation;
  const { settings, selection } = cache;
  if (!settings.trim || !settings.trimmer) return;
  // Only a restore in the same job shows which files the job has used.
  const restoredAt = readRestoreTime(cache);
  if (restoredAt === undefined) return;

  const { trimmers } = await import('../../presets/trim/trimmers.ts');
  const { findDead, isShared } = trimmers[settings.trimmer.name];
  const lockFiles = settings.trimmer.lockFiles.map((file) => join(selection.anchors.workspace, file));
  let dead = unlessFsError(() => findDead({ roots: selection.searchRoots(), lockFiles, restoredAt })) ?? [];
  // What the key's own entry holds was put there by other jobs that have the same lock files.
  if (isShared && dead.length > 0 && (await labelOfKeysEntry(operation))) {
    const stored = new Set((await lastEntry.items()).map(({ name }) => pathOf(name, selection.anchors)));
    dead = dead.filter((unit) => !unit.some((path) => stored.has(path)));
  }
  for (const path of dead.flat()) selection.trimmed.add(path);
  if (dead.length > 0) results.trimmed = dead.length;
}
