import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { writeChanges } from '../../../cli/init/changes.ts';
import { migrate } from '../../../cli/init/migrate/index.ts';
import { scratch, writeTree } from '../../support/trees.ts';

/** Migrates a project of these files, and checks that a second run changes nothing more. */
export async function migrated(files: Record<string, string | Uint8Array>, commit?: string) {
  const target = { source: 'octo/pitlane', pinning: { whereNeeded: async () => commit } };
  const directory = writeTree(scratch(), files);
  const { changes, leftOver } = await migrate(directory, target);
  await writeChanges(directory, changes);
  expect((await migrate(directory, target)).changes).toEqual([]);
  const bytes = (path: string) => readFileSync(join(directory, path));
  return { changed: changes.map(({ path }) => path), leftOver, bytes, text: (path: string) => bytes(path).toString() };
}
