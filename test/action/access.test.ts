import { describe, expect } from 'vitest';
import { answers } from '../stand-ins/github/index.ts';
import { has } from '../support/tools.ts';
import { scratch } from '../support/trees.ts';
import { builtJob, deps, test } from './fixtures.ts';

async function bothHalves(job, inputs) {
  const steps = [await job.uses('.', { ...deps, strict: true, ...inputs }), ...(await job.finish())];
  expect(steps).toMatchObject(Array(2).fill({ exitCode: 0, warnings: [] }));
  return steps.map(({ log }) => /^\w.* deps\b.*/m.exec(log)[0]);
}

for (const engine of ['auto', 'toolkit']) {
  describe.skipIf(engine === 'toolkit' && !has('tar')).concurrent(`with "engine: ${engine}"`, () => {
    test('cache-mode none makes no request', async ({ github }) => {
      const job = builtJob({ github, env: { ACTIONS_CACHE_MODE: ' None ' } });
      expect(await bothHalves(job, { engine })).toEqual([
        'Did not restore deps: this run may not restore: its "cache-mode" is none',
        'Did not save deps: this run may not save: its "cache-mode" is none',
      ]);
      expect(github.requests).toEqual([]);
    });

    test.for([
      ['read', /^Cache miss/, /^Did not .*"cache-mode" is read/],
      ['write-only', /^Did not .*"cache-mode" is write-only/, /^Saved/],
    ])('cache-mode %s skips one half', async ([cacheMode, restore, save], { github }) => {
      expect(await bothHalves(builtJob({ github, cacheMode }), { engine })).toEqual(
        [restore, save].map((one) => expect.stringMatching(one)),
      );
      expect(github.requestsOf('reserve').length > 0).toBe(cacheMode === 'write-only');
    });

    test('an unknown cache-mode leaves it to the service, whose denials are skips', async ({ github }) => {
      const job = builtJob({ github, cacheMode: 'none', env: { ACTIONS_CACHE_MODE: 'new' } });
      expect(await bothHalves(job, { engine })).toEqual([
        expect.stringMatching(/^Did not .*cache read denied/),
        expect.stringMatching(/^Did not .*cache write denied/),
      ]);
    });

    test('strict fails the main step and the post step', async ({ github }) => {
      const failure = { exitCode: 1, warnings: [], errors: [expect.stringContaining('"strict" is set')] };
      const inputs = { ...deps, engine, strict: true };
      github.fail('lookup', { effect: 'answer', status: 401, body: { code: 'unauthenticated', msg: 'expired' } });
      expect(await builtJob({ github }).uses('.', inputs)).toMatchObject({ ...failure, outputs: { status: 'error' } });

      const job = builtJob({ github });
      await job.uses('.', inputs);
      github.fail('reserve', { ...answers.overQuota(), times: Infinity });
      expect(await job.finish()).toMatchObject([failure]);
    });
  });
}

test("cache-mode is about GitHub's cache, and no other store", async ({ github }) => {
  const [restore, save] = await bothHalves(builtJob({ github, cacheMode: 'none' }), { store: scratch() });
  expect([restore, save]).toEqual([expect.stringMatching(/^Cache miss/), expect.stringMatching(/^Saved/)]);
});
