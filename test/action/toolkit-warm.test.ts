import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { startGitHub } from '../stand-ins/github/index.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { has } from '../support/tools.ts';
import { deps, outcomeOf, seed, seedStock } from './fixtures.ts';

const inputs = { ...deps, engine: 'toolkit' };

describe.skipIf(!has('tar')).concurrent('the toolkit engine', () => {
  test.for(['v1', 'v2'])(
    'on %s warms a hit without a download, and restores and explains a fallback',
    async (service) => {
      await using github = await startGitHub({ service });
      await seed({ github }, inputs);
      const job = new Job({ github });
      expect((await job.uses('.', { ...inputs, warm: true })).outputs['cache-hit']).toBe('true');
      expect(await job.finish()).toMatchObject([{ warnings: [] }]);
      expect(github.transferred().downloaded).toBe(0);

      const fallback = await job.uses('action/restore', { ...inputs, warm: true, key: 'deps' });
      expect(outcomeOf(fallback)).toMatchObject({ status: 'fallback', explanation: { nearest: { key: 'deps-1' } } });
      expect(existsSync(join(job.workspace, 'deps/a.txt'))).toBe(true);
    },
  );

  test('explains a miss on a key that is listed', async () => {
    await using github = await startGitHub();
    await seed({ github, ref: 'topic' }, inputs);
    const { log } = await new Job({ github }).uses('action/restore', { ...inputs, path: 'other' });
    expect(log).toMatch(/nearest +deps-1 \(branch topic\).*another "path".*zstd.*It belongs to branch topic/s);
  });

  test('lets a warmer turn an entry of actions/cache into a native one', async () => {
    await using github = await startGitHub();
    await seedStock(github);
    const job = new Job({ github });
    await job.uses('.', { ...deps, warm: true });
    await job.finish();
    const next = await new Job({ github }).uses('action/restore', deps);
    expect(outcomeOf(next)).toMatchObject({ status: 'hit', engine: 'native' });
  });
});
