import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { cleanEnvironment, copyCommandTo, pitlane } from '../support/command.ts';
import { fronts } from '../support/fronts.ts';
import { runtimes } from '../support/tools.ts';
import { expectSameTree, scratch, writeTree } from '../support/trees.ts';

let from: string;

// Large enough for several segments, and so for the worker threads.
beforeAll(() => {
  from = writeTree(scratch(), { 'out/random': randomBytes(9e6) });
  fs.cpSync(join(import.meta.dirname, '../../node_modules/yaml'), join(from, 'out/yaml'), { recursive: true });
});

for (const node of runtimes) {
  test.skipIf(node.missing).for(Object.keys(fronts))(
    `the %s makes a round trip on ${node.name}`,
    { tags: node.tags },
    async (front) => {
      const to = scratch();
      await fronts[front]('out', from, to, node.path);
      expectSameTree(join(from, 'out'), join(to, 'out'));
    },
  );
}

test.skipIf(runtimes.some(({ missing }) => missing))(
  'what one release of Node saves, the next restores',
  { tags: ['platform'] },
  async () => {
    for (const [at, saver] of runtimes.entries()) {
      const [to, flags] = [scratch(), ['--path', 'out', '--key', 'k', '--store', scratch()]];
      await pitlane(['save', ...flags], { cwd: from, node: saver.path });
      await pitlane(['restore', ...flags], { cwd: to, node: runtimes[(at + 1) % runtimes.length].path });
      expectSameTree(join(from, 'out'), join(to, 'out'));
    }
  },
);

test.for(['1', '0'])(
  'with PITLANE_NATIVE=%s, a bundle finds its parts in a folder whose name needs escaping in a URL',
  async (PITLANE_NATIVE) => {
    const command = copyCommandTo(join(scratch(), 'my plugins #1 é'));
    const args = [command, 'save', '--path', 'out', '--key', 'k', '--json'];
    const env = { ...cleanEnvironment(), PITLANE_NATIVE };
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: from, env });
    const kernel = PITLANE_NATIVE === '1' && process.platform === 'linux' ? 'native' : 'typescript';
    expect(JSON.parse(stdout).caches[0]).toMatchObject({ status: 'saved', kernel });
  },
);
