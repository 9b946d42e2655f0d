import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { pitlane } from '../support/command.ts';
import { fronts } from '../support/fronts.ts';
import { entryFiles } from '../support/machine.ts';
import { has, runtimes } from '../support/tools.ts';
import { describeTree, expectSameTree, scratch, type TreeDescription } from '../support/trees.ts';

let from: string;
let original: TreeDescription;

// The one test that leaves loopback, and only through npm: it installs the benchmark's tree.
beforeAll(() => {
  from = scratch();
  for (const name of ['package.json', 'package-lock.json']) {
    copyFileSync(join(import.meta.dirname, '../../bench/tree', name), join(from, name));
  }
  execFileSync('npm', ['ci', '--ignore-scripts', '--prefer-offline'], { cwd: from, stdio: 'ignore' });
  original = describeTree(join(from, 'node_modules'));
  expect(Object.keys(original).length).toBeGreaterThan(60_000);
}, 600_000);

for (const node of runtimes) {
  test.skipIf(node.missing).for(Object.keys(fronts))(
    `a real node_modules through the %s on ${node.name}`,
    async (front) => {
      const to = scratch();
      await fronts[front]('node_modules', from, to, node.path);
      expectSameTree(original, join(to, 'node_modules'));
    },
  );
}

test.skipIf(!has('tar') || !has('zstd'))('GNU tar opens its entry', async () => {
  const [store, to] = [scratch(), scratch()];
  await pitlane(['save', '--path', 'node_modules', '--key', 'k', '--store', store], { cwd: from });
  execFileSync('tar', ['--zstd', '-xf', entryFiles(store)[0], '-C', to]);
  const folders = [from, to].map((root) => join(root, 'node_modules'));
  expect(execFileSync('diff', ['-r', '--no-dereference', ...folders], { encoding: 'utf8' })).toBe('');
});
