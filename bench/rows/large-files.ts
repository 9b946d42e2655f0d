import { randomBytes } from 'node:crypto';
import { appendFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Row } from '../bench.ts';
import { contents, linkUse, peakMemory } from '../findings.ts';
import { prepared } from '../prepared.ts';
import { roundTrips } from '../round-trip.ts';

const MEGABYTES = [1000, 500, 300, 200];

function fill(folder: string): void {
  mkdirSync(join(folder, 'layers'));
  for (const megabytes of MEGABYTES) {
    const path = join(folder, 'layers', `${megabytes}.bin`);
    for (let written = 0; written < megabytes; written++) appendFileSync(path, randomBytes(1_000_000));
  }
}

export const largeFiles: Row = {
  name: 'large-files',
  async run(bench) {
    const workspace = prepared(bench, 'large-files', MEGABYTES.join(), fill);
    const trips = await roundTrips(bench, { workspace, path: 'layers' });
    return {
      subject: `Random bytes: ${contents(trips)}`,
      peer: trips.against,
      findings: [
        linkUse(trips, 'restore', 95),
        linkUse(trips, 'save', 95),
        peakMemory(trips, 'restore', 200),
        peakMemory(trips, 'save', 200),
      ],
    };
  },
};
