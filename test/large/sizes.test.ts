import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pitlane } from '../support/command.ts';
import { entryFiles } from '../support/machine.ts';
import { has } from '../support/tools.ts';
import { expectSameTree, scratch, writeTree } from '../support/trees.ts';

const reportPeak = 'data:text/javascript,process.on("exit",()=>console.error("peak="+process.resourceUsage().maxRSS))';

/** `fill` writes the large file. A small one follows it in the stream. */
async function roundTrip(fill: (file: number) => void) {
  const [from, to, store] = [writeTree(scratch(), { 'out/z-small': 'after' }), scratch(), scratch()];
  const file = fs.openSync(join(from, 'out/large'), 'w');
  fill(file);
  fs.closeSync(file);
  const env = { NODE_OPTIONS: `--import ${encodeURI(reportPeak)}` };
  for (const [verb, cwd] of [
    ['save', from],
    ['restore', to],
  ]) {
    const { stderr } = await pitlane([verb, '--path', 'out', '--key', 'k', '--store', store], { cwd, env });
    expect(Number(/peak=(\d+)/.exec(stderr)?.[1]) * 1024).toBeLessThan(450e6);
  }
  expectSameTree(join(from, 'out'), join(to, 'out'));
  return { restored: join(to, 'out/large'), entry: entryFiles(store)[0] };
}

test.for([2.2e9, 3.7e9, 2 ** 32 + 4096])('%d random bytes make the round trip in bounded memory', async (size) => {
  const { entry } = await roundTrip((file) => {
    for (let left = size; left > 0; left -= 2 ** 26) fs.writeSync(file, randomBytes(Math.min(left, 2 ** 26)));
  });
  expect(fs.statSync(entry).size).toBeGreaterThan(size);
});

test.skipIf(!has('tar') || !has('zstd'))(
  'a mostly empty 10 GB file stays sparse, and tar finds the file after it',
  async () => {
    const { restored, entry } = await roundTrip((file) => {
      for (const offset of [0, 2 ** 32, 2 ** 33, 10e9 - 4]) fs.writeSync(file, 'data', offset);
    });
    expect(fs.statSync(restored).blocks * 512).toBeLessThan(1e6);
    expect(execFileSync('tar', ['--zstd', '-xOf', entry, 'out/z-small'], { encoding: 'utf8' })).toBe('after');
  },
);
