import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { answers } from '../stand-ins/github/index.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { runtimes } from '../support/tools.ts';
import { expectSameTree, scratch, writeTree } from '../support/trees.ts';
import { built, deps, seed, test } from './fixtures.ts';

async function lookUp(options, inputs = deps) {
  return (await new Job(options).uses('action/restore', { ...inputs, 'lookup-only': true })).outputs.status;
}

describe.concurrent('the root action', () => {
  for (const node of runtimes) {
    test.skipIf(node.missing)(
      `saves after a miss, and then hits, on ${node.name}`,
      { tags: node.tags },
      async ({ github }) => {
        const first = new Job({ github, node: node.path });
        const miss = await first.uses('.', deps);
        expect(miss).toMatchObject({ exitCode: 0, warnings: [], outputs: { status: 'miss' } });
        expect(miss.outputs).not.toHaveProperty('cache-hit');
        writeTree(first.workspace, built);
        const [saved] = await first.finish();
        expect(saved).toMatchObject({
          exitCode: 0,
          warnings: [],
          log: expect.stringContaining('Saved deps for main: 2 files'),
        });
        expect(saved.commands.map(({ name }) => name).slice(-2)).toEqual(['group', 'endgroup']);
        expect(miss.summary).toBe('');
        expect(saved.summary).toMatch(/deps<.*miss<\/b>.*saved<\/b>: 2 files/);
        expect(readdirSync(first.temp).filter((name) => name.startsWith('pitlane'))).toEqual([]);

        github.clearRequests();
        const second = new Job({ github, node: node.path });
        const hit = await second.uses('.', deps);
        expect(hit.outputs).toMatchObject({
          'cache-hit': 'true',
          'cache-primary-key': 'deps-1',
          'cache-matched-key': 'deps-1',
          status: 'hit',
        });
        expect(JSON.parse(hit.outputs.report).caches).toMatchObject([{ name: 'deps', status: 'hit', files: 2 }]);
        expect(hit.log).toMatch(/^Restored deps from main: 2 files/);
        expectSameTree(join(first.workspace, 'deps'), join(second.workspace, 'deps'));
        expect(await second.finish()).toMatchObject([{ exitCode: 0, warnings: [] }]);
        expect(github.requestsOf('reserve')).toEqual([]);
      },
    );
  }

  test('a fallback sets cache-hit to false, and the job saves its own key', async ({ github }) => {
    await seed({ github });
    const job = new Job({ github });
    const { outputs } = await job.uses('.', { path: 'deps', key: 'deps-2', 'restore-keys': ['other-', 'deps-'] });
    expect(outputs).toMatchObject({ 'cache-hit': 'false', 'cache-matched-key': 'deps-1', status: 'fallback' });
    await job.finish();
    expect(await lookUp({ github }, { path: 'deps', key: 'deps-2' })).toBe('hit');
  });

  test.for([
    ['native', 'error'],
    // The toolkit takes over, and has no entry.
    ['auto', 'miss'],
  ])(
    'with engine %s, a refused download is never a hit, and never fails the step',
    async ([engine, status], { github }) => {
      await seed({ github });
      const fault = github.fail('get-blob', { effect: 'answer', status: 400, times: Infinity });
      const job = new Job({ github });
      const step = await job.uses('.', { ...deps, engine });
      expect(fault.struck).toBeGreaterThan(0);
      expect([step.exitCode, step.outputs['cache-hit'], step.outputs.status]).toEqual([0, undefined, status]);
      expect(step.warnings).not.toEqual([]);
      expect(readdirSync(job.workspace)).toEqual([]);
    },
  );

  test('a failed save is a warning', async ({ github }) => {
    const job = new Job({ github, workspace: writeTree(scratch(), built) });
    await job.uses('.', deps);
    github.fail('reserve', { ...answers.overQuota(), times: Infinity });
    expect(await job.finish()).toMatchObject([
      { exitCode: 0, errors: [], warnings: [expect.stringMatching(/^deps: /)] },
    ]);
  });

  test('the key is computed once, whatever the build does to the lock files', async ({ github }) => {
    const inputs = { path: 'deps', key: 'deps-{{ checksum "**/lock" }}' };
    const job = new Job({ github, workspace: writeTree(scratch(), { lock: 'before' }) });
    await job.uses('.', inputs);
    writeTree(job.workspace, { ...built, lock: 'after', 'deps/lock': 'another match' });
    await job.finish();
    expect(await lookUp({ github, workspace: writeTree(scratch(), { lock: 'before' }) }, inputs)).toBe('hit');
  });

  test('the key is kept though the runner evaluates its expression again', async ({ github }) => {
    let evaluations = 0;
    const job = new Job({ github, workspace: writeTree(scratch(), built) });
    await job.uses('.', { path: 'deps', key: () => `deps-${++evaluations}` });
    await job.finish();
    expect([evaluations, await lookUp({ github })]).toEqual([2, 'hit']);
  });

  test('a separate save step computes its own key', async ({ github }) => {
    const inputs = { path: 'deps', key: 'deps-{{ checksum "lock" }}' };
    const job = new Job({ github, workspace: writeTree(scratch(), { lock: 'before' }) });
    await job.uses('action/restore', inputs);
    writeTree(job.workspace, { ...built, lock: 'after' });
    await job.uses('action/save', inputs);
    expect(await job.finish()).toEqual([]);
    expect(await lookUp({ github, workspace: job.workspace }, inputs)).toBe('hit');
  });

  test.for([
    ['failure', false, 'miss'],
    ['failure', true, 'fallback'],
    ['cancelled', true, 'miss'],
  ])('after %s with save-on-failure %s, the next job gets a %s', async ([status, saveOnFailure, next], { github }) => {
    const job = new Job({ github, workspace: writeTree(scratch(), built) });
    await job.uses('.', { ...deps, 'save-on-failure': saveOnFailure });
    job.status = status;
    await job.finish();
    expect(await lookUp({ github }, { ...deps, 'restore-keys': 'deps-' })).toBe(next);
  });

  test('several caches hit only if all do', async ({ github }) => {
    await seed({ github });
    const caches = ['- { path: deps, key: deps-1 }', '- { path: out, key: out-1 }'];
    const { outputs } = await new Job({ github }).uses('.', { caches });
    expect(outputs).toMatchObject({ 'cache-hit': 'false', status: 'miss' });
    expect(JSON.parse(outputs.report).caches.map(({ status }) => status)).toEqual(['hit', 'miss']);
  });

  test('two uses in one job each save their own cache', async ({ github }) => {
    const out = { path: 'out', key: 'out-1' };
    const job = new Job({ github, workspace: writeTree(scratch(), { ...built, 'out/c': 'c' }) });
    await job.uses('.', deps);
    await job.uses('.', out);
    await job.finish();
    expect([await lookUp({ github }), await lookUp({ github }, out)]).toEqual(['hit', 'hit']);
  });

  test('legs of a matrix get their own default keys', async ({ github }) => {
    const keyOf = async (matrix) =>
      (await new Job({ github, matrix }).uses('.', { path: 'deps' })).outputs['cache-primary-key'];
    expect(await keyOf({ node: 20 })).not.toBe(await keyOf({ node: 24 }));
  });

  test('a run that may only read writes no store, and says why', async () => {
    const store = scratch();
    const job = new Job({ event: 'pull_request_target', workspace: writeTree(scratch(), built) });
    await job.uses('.', { ...deps, store });
    expect((await job.finish())[0].log).toMatch(/Did not save .*started by pull_request_target/);
    expect(await lookUp({}, { ...deps, store })).toBe('miss');
  });

  test('a wiped temporary folder costs a warning, not the save', async ({ github }) => {
    const job = new Job({ github, workspace: writeTree(scratch(), built) });
    await job.uses('.', deps);
    await job.run('rm "$RUNNER_TEMP"/pitlane-*');
    expect((await job.finish())[0].warnings).toEqual([expect.stringContaining('computed again')]);
    expect(await lookUp({ github })).toBe('hit');
  });
});

describe.concurrent('as in actions/cache', () => {
  test('lookup-only downloads nothing, and does not stop the save', async ({ github }) => {
    const first = new Job({ github, workspace: writeTree(scratch(), built) });
    await first.uses('.', { ...deps, 'lookup-only': 'TRUE', 'save-always': true, enableCrossOsArchive: false });
    await first.finish();
    const second = new Job({ github });
    expect((await second.uses('.', { ...deps, 'lookup-only': true })).outputs['cache-hit']).toBe('true');
    expect(readdirSync(second.workspace)).toEqual([]);
  });

  test('fail-on-cache-miss fails only if nothing matched', async ({ github }) => {
    await seed({ github });
    const inputs = { path: 'deps', key: 'deps-2', 'fail-on-cache-miss': true };
    const miss = await new Job({ github }).uses('action/restore', inputs);
    expect(miss).toMatchObject({ exitCode: 1, errors: [expect.stringContaining('fail-on-cache-miss')] });
    expect(miss.outputs['cache-primary-key']).toBe('deps-2');
    expect((await new Job({ github }).uses('action/restore', { ...inputs, 'restore-keys': 'deps-' })).exitCode).toBe(0);
  });

  test('a path that does not exist does not fail the save', async ({ github }) => {
    expect(await new Job({ github }).uses('action/save', deps)).toMatchObject({
      exitCode: 0,
      outputs: { status: 'skipped' },
    });
  });

  test('without a cache service, cache-hit is false and the job goes on', async () => {
    const job = new Job({ workspace: writeTree(scratch(), built) });
    const step = await job.uses('.', deps);
    expect(step).toMatchObject({ exitCode: 0, outputs: { 'cache-hit': 'false', status: 'skipped' } });
    expect(step.warnings).toHaveLength(1);
    expect(await job.finish()).toMatchObject([{ exitCode: 0 }]);
  });

  test('without GITHUB_REF, it says so and does nothing', async ({ github }) => {
    const job = new Job({ github, env: { GITHUB_REF: undefined }, workspace: writeTree(scratch(), built) });
    const step = await job.uses('.', deps);
    expect([step.exitCode, step.outputs]).toEqual([0, { status: 'skipped', report: '{"caches":[]}' }]);
    expect(step.log).toContain('GITHUB_REF');
    expect(await job.finish()).toMatchObject([{ exitCode: 0, warnings: [] }]);
    expect(github.requests).toEqual([]);
  });

  test('an older runner gets its outputs and state as commands', async ({ github }) => {
    const env = { GITHUB_OUTPUT: undefined, GITHUB_STATE: undefined, GITHUB_STEP_SUMMARY: undefined };
    const job = new Job({ github, env, workspace: writeTree(scratch(), built) });
    expect((await job.uses('.', { path: 'deps', key: '100%0A' })).outputs['cache-primary-key']).toBe('100%0A');
    expect((await job.finish())[0].log).toContain('Saved ');
  });
});

describe.concurrent('bad input', () => {
  test.for([
    ['action/save', { key: 'deps-1' }, 'Found no lock file'],
    ['.', { ...deps, 'lookup-only': 'ture' }, '"lookup-only"'],
    ['.', { path: 'deps', key: '{{ checksum "absent.lock" }}' }, 'absent.lock'],
  ])('%s with %j gets one message', async ([action, inputs, message], { github }) => {
    const job = new Job({ github });
    const step = await job.uses(action, inputs);
    expect(step).toMatchObject({ exitCode: 1, errors: [expect.stringContaining(message)] });
    expect(step.log).toBe(`Error: ${step.errors[0]}`);
    for (const post of await job.finish()) expect(post).toMatchObject({ exitCode: 0, errors: [], warnings: [] });
    expect(github.requests).toEqual([]);
  });

  test('inputs that have gone wrong by the post step do not fail the job', async ({ github }) => {
    const values = ['true', 'maybe'];
    const job = new Job({ github });
    await job.uses('.', { ...deps, save: () => values.shift() });
    expect(await job.finish()).toMatchObject([
      { exitCode: 0, warnings: [expect.stringContaining('"save"')], summary: expect.stringContaining('miss') },
    ]);
  });

  test('a summary that cannot be written is a warning', async ({ github }) => {
    const step = await new Job({ github, env: { GITHUB_STEP_SUMMARY: scratch() } }).uses('action/restore', deps);
    expect(step).toMatchObject({ exitCode: 0, warnings: [expect.stringContaining('job summary')] });
  });
});

describe.concurrent('the log', () => {
  test('names cannot issue workflow commands', async ({ github }) => {
    const name = '::error::a ##[error]b <h1>c';
    const env = { PART: 'x\n::error::d\nstatus=hit' };
    const job = new Job({ github, env, ref: 'topic-##[error]e', workspace: writeTree(scratch(), built) });
    const steps = [await job.uses('.', { path: 'deps', name, key: 'k-{{ env "PART" }}' }), ...(await job.finish())];
    expect(steps[0].outputs.status).toBe('miss');
    expect(steps[1].log).toContain('Saved ');
    expect(steps.flatMap(({ errors }) => errors)).toEqual([]);
    expect(steps.map(({ summary }) => summary).join()).not.toContain('<h1>');
  });

  test("the signatures of the service's URLs are masked", async ({ github }) => {
    await seed({ github });
    const signatures = [];
    github.fail('get-blob', { effect: 'run', action: ({ url }) => signatures.push(url.searchParams.get('sig')) });
    const job = new Job({ github });
    await job.uses('action/restore', deps);
    expect(signatures).toHaveLength(1);
    expect(job.masks).toContain(signatures[0]);
  });

  test('the post step is handed no secret', async ({ github }) => {
    await seed({ github });
    const job = new Job({ github });
    const kept = readFileSync((await job.uses('.', deps)).state.handover, 'utf8');
    expect([...job.masks].filter((secret) => kept.includes(secret))).toEqual([]);
  });
});

describe.concurrent('a cancel', () => {
  test('stops a restore and leaves nothing behind', async ({ github }) => {
    await seed({ github });
    const job = new Job({ github });
    github.fail('get-blob', { effect: 'stall', times: Infinity, when: () => job.cancel() });
    const step = await job.uses('.', deps);
    expect(step).toMatchObject({ exitCode: 1, errors: ['The step was cancelled.'] });
    expect([step.outputs, readdirSync(job.workspace), await job.finish()]).toEqual([{}, [], []]);
  });

  test('stops a save and leaves no entry', async ({ github }) => {
    const job = new Job({ github, workspace: writeTree(scratch(), built) });
    github.fail(['put-blob', 'put-block'], { effect: 'stall', when: () => job.cancel() });
    expect((await job.uses('action/save', deps)).errors).toEqual(['The step was cancelled.']);
    expect([await lookUp({ github }), existsSync(join(job.workspace, 'deps/a.txt'))]).toEqual(['miss', true]);
  });
});
