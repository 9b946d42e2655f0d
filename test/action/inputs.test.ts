import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { Job } from '../stand-ins/runner/index.ts';
import { pitlane } from '../support/command.ts';
import { entryFiles } from '../support/machine.ts';
import { scratch, writeTree } from '../support/trees.ts';
import { built, builtJob, deps, seed, test } from './fixtures.ts';

const quiet = { exitCode: 0, warnings: [], errors: [], notices: [] };

/** An input whose expression gives one value in the main step and another in the post step. */
function changing(...values: string[]) {
  return () => values.shift() ?? '';
}

describe.concurrent("the job's own variables", () => {
  const env = { INPUT_VERSION: '1', INPUT_PATHS: 'x', INPUT_SAVE: 'nonsense' };

  test('are no inputs of a cache step', async ({ github }) => {
    const job = builtJob({ github, env });
    expect([await job.uses('.', deps), ...(await job.finish())]).toMatchObject([quiet, quiet]);
    expect(await job.uses('action/restore', deps)).toMatchObject({ ...quiet, outputs: { 'cache-hit': 'true' } });
  });

  test('nor of the other steps, which still refuse a slip for one of their own', async ({ github }) => {
    const store = scratch();
    expect((await new Job({ github, env }).uses('action/prune', { store })).exitCode).toBe(0);
    expect((await new Job({ github }).uses('action/prune', { store, dry_run: true })).errors).toEqual([
      'Unknown input "dry_run". Did you mean "dry-run"?',
    ]);
  });
});

describe.concurrent('a post step whose inputs the runner has lost', () => {
  const nested = { GITHUB_ACTION_PATH: '/actions/inner' };

  test.for([
    ['empty', {}, ''],
    ['wrong', nested, 'true'],
  ] as const)('does not save if "save" was false and is now %s', async ([, env, later], { github }) => {
    const job = builtJob({ github, env });
    await job.uses('.', { ...deps, save: changing('false', later) });
    expect(await job.finish()).toMatchObject([quiet]);
    expect(github.entries.all()).toEqual([]);
  });

  test("saves the main step's paths to the main step's store, signed with its key", async ({ github }) => {
    const { signingKey, verifyKey } = JSON.parse((await pitlane(['keygen', '--json'], { cwd: scratch() })).stdout);
    const store = scratch();
    const given = { path: 'deps\n!deps/none', key: 'k', store, 'signing-key': signingKey };
    const job = builtJob({ github, env: nested });
    await job.uses('.', Object.fromEntries(Object.entries(given).map(([name, value]) => [name, changing(value)])));
    expect(await job.finish()).toMatchObject([quiet]);
    expect([github.entries.all().length, entryFiles(store).length]).toEqual([0, 1]);
    const reader = await new Job({ github }).uses('action/restore', {
      path: given.path,
      key: 'k',
      store,
      'verify-key': verifyKey,
    });
    expect(reader.outputs['cache-hit']).toBe('true');
  });

  test('saves nothing unsigned if a signing key that it did not keep is lost', async ({ github }) => {
    const { signingKey } = JSON.parse((await pitlane(['keygen', '--json'], { cwd: scratch() })).stdout);
    const job = builtJob({ github });
    await job.uses('.', { ...deps, 'signing-key': changing(signingKey) });
    expect(await job.finish()).toMatchObject([{ exitCode: 0, warnings: [expect.stringContaining('"signing-key"')] }]);
    expect(github.entries.all()).toEqual([]);
  });

  test('outside a composite action, "save" may still be decided by a later step', async ({ github }) => {
    const job = builtJob({ github });
    await job.uses('.', { ...deps, save: changing('false', 'true') });
    await job.finish();
    expect(github.entries.all()).toHaveLength(1);
  });
});

describe.concurrent('an expression that comes out empty', () => {
  const project = { ...built, 'package-lock.json': '{}', 'cache/_cacache/content-v2/x': 'x' };
  async function secondRun(github, inputs) {
    const jobs = [0, 1].map(
      () => new Job({ github, workspace: writeTree(scratch(), project), env: { npm_config_cache: 'cache' } }),
    );
    await jobs[0].uses('.', inputs);
    await jobs[0].finish();
    return jobs[1].uses('.', inputs);
  }

  test.for([
    ['key', { path: 'deps', key: '' }],
    ['key', { path: 'deps', key: '', engine: 'toolkit' }],
    ['key', { caches: '- path: deps\n  key: \n' }],
    ['path', { path: '', key: 'k' }],
  ] as const)(
    'in "%s" is named by a warning, and never gives an exact hit (%j)',
    async ([name, inputs], { github }) => {
      expect(await secondRun(github, inputs)).toMatchObject({
        exitCode: 0,
        outputs: { 'cache-hit': 'false', status: 'fallback' },
        warnings: [expect.stringContaining(`"${name}" was given and is empty`)],
      });
    },
  );

  test.for([{ path: 'deps' }, { key: 'k' }])(
    'is not what leaving the input out is (%j)',
    async (inputs, { github }) => {
      expect(await secondRun(github, inputs)).toMatchObject({ ...quiet, outputs: { 'cache-hit': 'true' } });
    },
  );
});

describe.concurrent('a plain step is as quiet as actions/cache', () => {
  test.for([{ key: 'Linux-deps-' }, { 'upload-chunk-size': '32' }, { 'upload-chunk-size': '0' }])(
    'with %j',
    async (inputs, { github }) => {
      const job = builtJob({ github });
      expect([await job.uses('.', { ...deps, ...inputs }), ...(await job.finish())]).toMatchObject([quiet, quiet]);
      expect(github.entries.all()).toHaveLength(1);
    },
  );

  test('with a folder that stays empty', async ({ github }) => {
    const job = new Job({ github, workspace: writeTree(scratch(), { 'deps/': '' }) });
    expect(await job.uses('action/save', deps)).toMatchObject(quiet);
  });
});

describe.concurrent('a store that is most likely a slip', () => {
  test.for([
    ['my-bucket', 'For a bucket, write s3://my-bucket. If you do mean that folder, write ./my-bucket.'],
    ['%TEMP%\\x', 'pitlane expands no variable there, so %TEMP% is part'],
    ['$RUNNER_TEMP/x', 'so $RUNNER_TEMP is part'],
  ])('%s gives one warning', async ([store, text], { github }) => {
    const job = builtJob({ github });
    const steps = [await job.uses('.', { ...deps, store }), ...(await job.finish())];
    expect(steps.flatMap(({ warnings }) => warnings)).toEqual([expect.stringContaining(text)]);
  });

  test('./my-folder gives none, and neither does a laptop', async ({ github }) => {
    expect(await builtJob({ github }).uses('action/save', { ...deps, store: './my-folder' })).toMatchObject(quiet);
    const cwd = writeTree(scratch(), built);
    expect((await pitlane(['save', '--path', 'deps', '--store', 'my-folder'], { cwd })).stderr).toBe('');
  });
});

test('what the manual gives in place of "gh cache list --key" finds an entry', async ({ github }) => {
  await seed({ github }, { path: 'deps', key: 'Linux-ccache-1' });
  const manual = readFileSync(join(import.meta.dirname, '../../docs/reference/github.md'), 'utf8');
  const [, advice = ''] = /gh cache list --key.*`pitlane (list [^`]+)`/.exec(manual.split('## What differs')[1]) ?? [];
  const env = { ...github.env(), GITHUB_ACTIONS: 'true', GH_TOKEN: github.token() };
  expect((await pitlane(advice.split(' '), { cwd: scratch(), env })).stdout).toContain('Linux-ccache-1');
});
