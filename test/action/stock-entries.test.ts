import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { makeKeyPair } from '../../src/cache/entry/signing.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { has } from '../support/tools.ts';
import { scratch, writeTree } from '../support/trees.ts';
import { built, deps, isNative, outcomeOf, seed, seedStock, test } from './fixtures.ts';

describe.concurrent('what "engine: auto" costs', () => {
  test('a hit asks nothing more, and a miss one lookup without starting the toolkit', async ({ github }) => {
    await seed({ github });
    const lookups = async (inputs) => {
      github.clearRequests();
      await new Job({ github }).uses('action/restore', { ...deps, 'restore-keys': 'other-', ...inputs });
      expect(github.requests.every(isNative)).toBe(true);
      return github.requestsOf('lookup').length;
    };
    expect(await lookups({})).toBe(1);
    expect(await lookups({ key: 'new' })).toBe((await lookups({ key: 'new', engine: 'native' })) + 1);
  });

  test.for([
    ['is missing', undefined, '470e252814dbffc9524891b17cf4e5749b26c1b5026e63dd3f00972db2393117'],
    ['answers', '/bin/echo', '7fcda33c1e1d849a13bcc06f49b9ab64efc01ca9dabe4d7a8d0d387feef4fc88'],
  ])('where zstd %s, that lookup has the version of actions/cache', async ([, zstd, version], { github }) => {
    const PATH = scratch();
    if (zstd) symlinkSync(zstd, join(PATH, 'zstd'));
    github.entries.add({ ref: 'main', key: 'k', version }, 'content');
    const inputs = { path: 'node_modules', key: 'k', 'lookup-only': true };
    expect((await new Job({ github, env: { PATH } }).uses('action/restore', inputs)).outputs.status).toBe('hit');
  });
});

describe.skipIf(!has('tar')).concurrent('an entry that actions/cache left', () => {
  test('is a hit, is saved natively at the end, and is then no longer needed', async ({ github }) => {
    const paths = ['# the packages', './deps/', '!absent'];
    const stock = await seedStock(github, { paths });
    const inputs = { path: paths, key: 'DEPS-1' };
    const job = new Job({ github });
    const step = await job.uses('.', inputs);
    expect(step).toMatchObject({ warnings: [], outputs: { 'cache-hit': 'true', 'cache-matched-key': 'deps-1' } });
    expect(outcomeOf(step)).toMatchObject({ engine: 'toolkit', bytesTransferred: stock.size });
    expect(readFileSync(join(job.workspace, 'deps/lib/b.txt'), 'utf8')).toBe('b');
    expect((await job.finish())[0].log).toContain('Saved deps for main');
    expect(readdirSync(job.temp).filter((name) => name.startsWith('pitlane'))).toEqual([]);

    github.entries.remove(stock);
    expect(outcomeOf(await new Job({ github }).uses('.', inputs))).toMatchObject({
      status: 'hit',
      engine: 'native',
      files: 2,
    });
  });

  test('is a fallback by a restore key, even the twelfth, and satisfies fail-on-cache-miss', async ({ github }) => {
    await seedStock(github);
    const restoreKeys = [...Array.from({ length: 11 }, (_, at) => `no,${at}-`), 'deps-'];
    const inputs = { ...deps, key: 'a,b', 'restore-keys': restoreKeys, 'fail-on-cache-miss': true };
    expect(await new Job({ github }).uses('action/restore', inputs)).toMatchObject({
      exitCode: 0,
      outputs: { status: 'fallback', 'cache-hit': 'false', 'cache-matched-key': 'deps-1' },
    });
  });

  test('is not copied by a step that only restores, only looks up or failed', async ({ github }) => {
    await seedStock(github);
    const job = new Job({ github });
    expect((await job.uses('.', { ...deps, 'lookup-only': true })).outputs.status).toBe('hit');
    expect(readdirSync(job.workspace)).toEqual([]);
    expect((await job.uses('action/restore', deps)).outputs.status).toBe('hit');
    await job.finish();
    await job.uses('.', { ...deps, 'save-on-failure': true });
    job.status = 'failure';
    await job.finish();
    expect(github.entries.all()).toHaveLength(1);
  });

  test('is not mixed into a native fallback, and is not read where it would break a promise', async ({ github }) => {
    await seedStock(github, { files: { 'deps/stock': 's' } });
    await seed({ github }, { ...deps, key: 'deps-0' });
    const job = new Job({ github });
    const step = await job.uses('action/restore', { ...deps, 'restore-keys': 'deps-' });
    expect([step.outputs['cache-matched-key'], readdirSync(join(job.workspace, 'deps'))]).toEqual([
      'deps-0',
      ['a.txt', 'lib'],
    ]);

    const { signingKey, verifyKey } = makeKeyPair();
    const options = [
      ...[{ engine: 'native' }, { 'verify-key': verifyKey }, { 'signing-key': signingKey }],
      ...[{ scope: 'workflow' }, { scope: 'build' }, { namespace: 'other' }, { store: scratch() }, {}],
    ];
    const caches = JSON.stringify(options.map((one) => ({ ...deps, 'lookup-only': true, ...one })));
    const { outputs } = await new Job({ github }).uses('action/restore', { caches });
    expect(JSON.parse(outputs.report).caches.map(({ status }) => status)).toEqual([...Array(7).fill('miss'), 'hit']);
  });

  test('that is cut short is an error, leaves no half tree, and gives way to a native one', async ({ github }) => {
    const stock = await seedStock(github, { files: { ...built, 'deps/big': randomBytes(2_000_000) } });
    github.entries.replace(stock, github.entries.read(stock).subarray(0, 1_500_000));
    const job = new Job({ github, workspace: writeTree(scratch(), { mine: 'm' }) });
    const step = await job.uses('.', deps);
    expect([step.exitCode, step.outputs.status, step.outputs['cache-hit']]).toEqual([0, 'error', undefined]);
    expect([step.warnings, readdirSync(job.workspace)]).toEqual([[expect.stringContaining('tar')], ['mine']]);
    writeTree(job.workspace, built);
    await job.finish();
    expect((await new Job({ github }).uses('action/restore', deps)).outputs.status).toBe('hit');
  });
});
