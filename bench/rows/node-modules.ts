import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Bench, BenchError, projectRoot, type Row } from '../bench.ts';
import { contents, peakMemory, speed, storedSize } from '../findings.ts';
import { prepared } from '../prepared.ts';
import { roundTrips, type Tree } from '../round-trip.ts';

const manifests = join(projectRoot, 'bench/tree');

export const usualRecipe = (): string => readFileSync(join(manifests, 'package-lock.json'), 'utf8');

function install(folder: string): void {
  for (const name of ['package.json', 'package-lock.json']) copyFileSync(join(manifests, name), join(folder, name));
  execFileSync('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd: folder, stdio: ['ignore', 2, 2] });
}

export function usualTree(bench: Bench): Tree {
  return { workspace: prepared(bench, 'tree', usualRecipe(), install), path: 'node_modules' };
}

export const nodeModules: Row = {
  name: 'node-modules',
  async run(bench) {
    const trips = await roundTrips(bench, usualTree(bench));
    if (trips.files < 60_000) throw new BenchError('The tree has under 60,000 files. Delete bench/.work/tree.');
    return {
      subject: `A real \`node_modules\`: ${contents(trips)}`,
      peer: trips.against,
      findings: [
        speed(trips, 'restore', 2.2),
        speed(trips, 'save', 2.2),
        peakMemory(trips, 'restore', 200),
        peakMemory(trips, 'save', 200),
        storedSize(trips),
      ],
    };
  },
};
