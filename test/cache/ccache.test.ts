/** @module-tag platform */
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { directorySite, Machine } from '../support/machine.ts';
import { has } from '../support/tools.ts';

const units = 16;

const source = (unit: number, revision: number) =>
  Array.from({ length: 40 }, (_, at) => `int f${unit}_${at}(int x) { return x * ${at + 2} + ${revision}; }\n`).join('');

test.skipIf(!has('ccache') || !has('cc'))(
  'a ccache directory rolls over ten commits with its hits intact',
  async () => {
    const site = directorySite();
    const revisions = Array.from({ length: units }, () => 0);
    const history = [];
    for (let commit = 0; commit <= 10; commit++) {
      revisions[commit] = commit;
      const machine = new Machine(site, { path: '~/.cache/ccache', key: undefined });
      machine.write(Object.fromEntries(revisions.map((revision, unit) => [`u${unit}.c`, source(unit, revision)])));
      await machine.restore();
      const script = 'for file in *.c; do ccache cc -c "$file"; done; ccache --print-stats';
      const env = { PATH: process.env.PATH, HOME: machine.home, CCACHE_DIR: `${machine.home}/.cache/ccache` };
      const stats = execFileSync('sh', ['-ec', script], { cwd: machine.workspace, env, encoding: 'utf8' });
      const count = (name: string) => Number(new RegExp(`^${name}\\t(\\d+)`, 'm').exec(stats)[1]);
      const { status, base } = await machine.finish();
      history.push({
        hits: count('direct_cache_hit') + count('preprocessed_cache_hit'),
        misses: count('cache_miss'),
        status,
        delta: Boolean(base),
      });
    }
    // The counters are in the cache too, so they add up over the commits.
    const expected = history.map((_, commit) => ({
      hits: commit * (units - 1),
      misses: units + commit,
      status: 'saved',
    }));
    expect(history).toMatchObject(expected);
    expect(history.filter(({ delta }) => delta).length).toBeGreaterThanOrEqual(5);
  },
);
