/** Shows and writes the changes that `init` proposes. */
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, relative, resolve, sep } from 'node:path';
import { structuredPatch } from 'diff';
import { codeOf } from '../../src/base/errors.ts';
import { decodeText } from '../../src/options/decode.ts';

export interface FileChange {
  /** Relative to the project's directory, or absolute. */
  path: string;
  /** Absent for a new file. */
  before: Uint8Array | undefined;
  after: Uint8Array;
}

export async function readIfPresent(file: string): Promise<Uint8Array | undefined> {
  try {
    return await readFile(file);
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

export function shownPath(directory: string, path: string): string {
  return relative(directory, resolve(directory, path)).replaceAll(sep, '/');
}

/** The lines of a unified diff of the text, whatever its encoding and line ends. */
export function diffOf(directory: string, { path, before, after }: FileChange): string[] {
  const name = shownPath(directory, path);
  const { hunks } = structuredPatch(name, name, decodeText(before ?? '') ?? '', decodeText(after) ?? '');
  const span = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  return [
    before ? `--- a/${name}` : '--- /dev/null',
    `+++ b/${name}`,
    ...hunks.flatMap((hunk) => [
      `@@ -${span(hunk.oldStart, hunk.oldLines)} +${span(hunk.newStart, hunk.newLines)} @@`,
      ...hunk.lines,
    ]),
  ];
}

/** Writes in place, which keeps links and modes. Writes nothing if any file has changed since it was read. */
export async function writeChanges(directory: string, changes: readonly FileChange[]): Promise<void> {
  for (const { path, before } of changes) {
    const now = await readIfPresent(resolve(directory, path));
    const isUnchanged = now && before ? Buffer.compare(now, before) === 0 : now === before;
    if (!isUnchanged) {
      throw new Error(`${shownPath(directory, path)} has changed meanwhile, so nothing was written. Run this again.`);
    }
  }
  for (const { path, after } of changes) {
    const file = resolve(directory, path);
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, after);
  }
}
