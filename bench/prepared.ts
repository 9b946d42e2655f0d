import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Bench, workFolder } from './bench.ts';

/** A folder that is kept between runs, and made again only if `recipe` has changed or `make` did not finish. */
export function prepared(bench: Bench, name: string, recipe: string, make: (folder: string) => void): string {
  const folder = join(workFolder, name);
  const record = join(folder, '.recipe');
  if (existsSync(record) && readFileSync(record, 'utf8') === recipe) return folder;

  bench.say(`Preparing bench/.work/${name}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  make(folder);
  writeFileSync(record, recipe);
  return folder;
}
