/** The least that any restore can cost: the time that threads need only to create a tree's files. */
import { execFileSync } from 'node:child_process';
import { lstatSync, readdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Bench } from '../bench.ts';
import { requirePrograms } from '../machine.ts';
import { type Measurement, measure } from '../measure.ts';
import type { Tree } from '../round-trip.ts';

/** The records that create-files.c reads: each folder with its files, and after the folder above it. */
function recordsFor(workspace: string, folder: string): string[] {
  const entries = readdirSync(join(workspace, folder), { withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile());
  const fileRecords = files.map(({ name }) => `${lstatSync(join(workspace, folder, name)).size} ${name}`);
  const subfolders = entries.filter((entry) => entry.isDirectory());
  return [
    `-1 ${folder}`,
    ...fileRecords,
    ...subfolders.flatMap(({ name }) => recordsFor(workspace, join(folder, name))),
  ];
}

export function floorFor(bench: Bench, { workspace, path }: Tree): () => Promise<Measurement> {
  requirePrograms(['cc'], 'Install a C compiler.');
  const folder = bench.folder('floor');
  const [program, list] = [join(folder, 'create-files'), join(folder, 'list')];
  execFileSync('cc', ['-O2', '-pthread', join(import.meta.dirname, 'create-files.c'), '-o', program]);
  writeFileSync(list, `${recordsFor(workspace, path).join('\0')}\0`);
  const argv = [program, list, String(availableParallelism())];
  return () => measure({ argv, cwd: bench.folder('workspace'), env: process.env, folder });
}
