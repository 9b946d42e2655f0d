import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot, type Row } from '../bench.ts';
import { contents, peakMemory, speed, storedSize } from '../findings.ts';
import { requirePrograms } from '../machine.ts';
import { prepared } from '../prepared.ts';
import { roundTrips } from '../round-trip.ts';

const crate = join(projectRoot, 'bench/crate');

function build(folder: string): void {
  requirePrograms(['cargo'], 'Install Rust.');
  cpSync(crate, folder, { recursive: true });
  execFileSync('cargo', ['build', '--locked', '--target-dir', 'target'], { cwd: folder, stdio: ['ignore', 2, 2] });
}

export const cargoTarget: Row = {
  name: 'cargo-target',
  async run(bench) {
    const workspace = prepared(bench, 'crate', readFileSync(join(crate, 'Cargo.lock'), 'utf8'), build);
    const trips = await roundTrips(bench, { workspace, path: 'target' });
    return {
      subject: `A Cargo \`target\` folder: ${contents(trips)}`,
      peer: trips.against,
      findings: [
        speed(trips, 'restore', 1),
        speed(trips, 'save', 1),
        peakMemory(trips, 'restore', 200),
        peakMemory(trips, 'save', 200),
        storedSize(trips),
      ],
    };
  },
};
