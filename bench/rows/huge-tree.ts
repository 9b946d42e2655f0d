import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { BenchError, type Row } from '../bench.ts';
import { startBucket } from '../bucket.ts';
import { pitlane } from '../contenders.ts';
import { contents, growth, peakMemory } from '../findings.ts';
import { prepared } from '../prepared.ts';
import { race } from '../round-trip.ts';
import { usualRecipe, usualTree } from './node-modules.ts';

const COPIES = 10;

export const hugeTree: Row = {
  name: 'huge-tree',
  // The tree takes 7 GB of disk, and each round as much again until the run ends.
  rounds: 3,
  async run(bench) {
    const usual = usualTree(bench);
    const workspace = prepared(bench, 'huge-tree', `${COPIES} ${usualRecipe()}`, (folder) => {
      mkdirSync(join(folder, 'copies'));
      // Not hard links, whose content an entry would hold only once.
      for (let copy = 0; copy < COPIES; copy++) {
        execFileSync('cp', ['-a', '--reflink=auto', join(usual.workspace, usual.path), join(folder, `copies/${copy}`)]);
      }
    });
    await using bucket = await startBucket(bench);
    const contender = pitlane(bench);
    const trips = await race(
      bench,
      bucket,
      { contender, tree: { workspace, path: 'copies' } },
      { contender: { ...contender, name: 'pitlane with one copy' }, tree: usual },
    );
    if (trips.files < 600_000) throw new BenchError('The tree has under 600,000 files. Delete bench/.work.');
    return {
      subject: `${COPIES} copies of that tree on Ceph: ${contents(trips)}`,
      peer: trips.against,
      findings: [
        growth(trips, 'restore', 11),
        growth(trips, 'save', 11),
        peakMemory(trips, 'restore', 500),
        peakMemory(trips, 'save', 500),
      ],
    };
  },
};
