import { execFileSync } from 'node:child_process';
import { BenchError, type Row } from '../bench.ts';
import { startBucket } from '../bucket.ts';
import { pipeline, pitlane } from '../contenders.ts';
import { contents, peakMemory, speed } from '../findings.ts';
import { requirePrograms } from '../machine.ts';
import { race } from '../round-trip.ts';
import { usualTree } from './node-modules.ts';

/** An older release ignores AWS_ENDPOINT_URL, and would turn to AWS itself. */
function awsVersion(): string {
  requirePrograms(['aws'], 'Install the AWS command.');
  const said = execFileSync('aws', ['--version'], { encoding: 'utf8' });
  const [version = '', major, minor] = /(\d+)\.(\d+)\.\d+/.exec(said) ?? [];
  if (Number(minor) >= (major === '1' ? 29 : 13) || Number(major) > 2) return version;
  throw new BenchError(`This row needs the AWS command 1.29, 2.13 or later, and found ${version}.`);
}

export const s3: Row = {
  name: 's3',
  async run(bench) {
    const version = awsVersion();
    const tree = usualTree(bench);
    await using bucket = await startBucket(bench);
    const trips = await race(bench, bucket, { contender: pitlane(bench), tree }, { contender: pipeline, tree });
    return {
      subject: `A real \`node_modules\` on Ceph: ${contents(trips)}`,
      peer: `${trips.against} ${version}`,
      findings: [
        speed(trips, 'restore', 2),
        speed(trips, 'save', 1.6),
        peakMemory(trips, 'restore', 250),
        peakMemory(trips, 'save', 250),
      ],
    };
  },
};
