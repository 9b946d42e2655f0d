import { randomBytes } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Row } from '../bench.ts';
import { contents, speed } from '../findings.ts';
import { roundTrips } from '../round-trip.ts';

export const smallFiles: Row = {
  name: 'small-files',
  async run(bench) {
    const workspace = bench.folder('small-files');
    mkdirSync(join(workspace, 'state'));
    for (let number = 1; number <= 20; number++) {
      writeFileSync(join(workspace, 'state', `${number}.txt`), randomBytes(200 * number).toString('hex'));
    }
    const trips = await roundTrips(bench, { workspace, path: 'state' });
    return {
      subject: `A small cache: ${contents(trips)}`,
      peer: trips.against,
      findings: [speed(trips, 'restore', 1), speed(trips, 'save', 1)],
    };
  },
};
