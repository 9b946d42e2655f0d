import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench, Row } from '../bench.ts';
import { localPipeline, pitlane } from '../contenders.ts';
import { contents, faster, peakMemory, speed } from '../findings.ts';
import { floorFor } from '../floor/floor.ts';
import { race } from '../round-trip.ts';
import type { Service } from '../service.ts';
import { usualTree } from './node-modules.ts';

function folderStore(bench: Bench): Service {
  let store = '';
  return {
    async reset() {
      store = bench.folder('store');
      return { env: {}, inputs: { store } };
    },
    async storedBytes() {
      const files = readdirSync(store, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
      return files.reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0);
    },
    [Symbol.asyncDispose]: async () => undefined,
  };
}

export const localFolder: Row = {
  name: 'local-folder',
  async run(bench) {
    const tree = usualTree(bench);
    const createFiles = floorFor(bench, tree);
    const floorSeconds: number[] = [];
    const sides = [pitlane(bench), localPipeline].map((contender) => ({ contender, tree }));
    const trips = await race(bench, folderStore(bench), sides[0], sides[1], async () => {
      floorSeconds.push((await createFiles()).seconds);
    });
    const ourSeconds = trips.ours.map(({ restore }) => restore.seconds);
    return {
      subject: `A real \`node_modules\` in a local folder: ${contents(trips)}`,
      peer: trips.against,
      findings: [
        speed(trips, 'restore', 1.7),
        speed(trips, 'save', 1.3),
        peakMemory(trips, 'restore', 200),
        peakMemory(trips, 'save', 200),
        {
          ...faster('Restore, beside threads that only create the files', ourSeconds, floorSeconds, 1),
          target: undefined,
        },
      ],
    };
  },
};
