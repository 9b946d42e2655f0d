import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, vi } from 'vitest';
import { makeKeyPair } from '../../src/cache/entry/signing.ts';
import { answers, startGitHub } from '../stand-ins/github/index.ts';
import { toolkit } from '../stand-ins/github/tests/published-client.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { has, runtimes } from '../support/tools.ts';
import { expectSameTree, scratch, writeTree } from '../support/trees.ts';
import { built, builtJob, deps, isNative, outcomeOf, seed, seedStock, test } from './fixtures.ts';

const inputs = { ...deps, engine: 'toolkit' };
const refuse = (status, message = 'No.') => ({ effect: 'answer', status, body: { message, msg: message } });
const lookUp = async (options, more) =>
  (await new Job(options).uses('action/restore', { ...inputs, 'lookup-only': true, ...more })).outputs;
const leftovers = (job) => readdirSync(job.temp).filter((name) => name.startsWith('pitlane-toolkit'));

describe.skipIf(!has('tar')).concurrent.for(['v1', 'v2'])('the toolkit engine on %s', (service) => {
  const kinds =
    service === 'v1'
      ? ['v1-lookup', 'v1-reserve', 'v1-upload', 'v1-commit']
      : ['lookup', 'reserve', 'put-blob', 'finalize'];
  const [lookup, reserve, upload, commit] = kinds;
  const node = runtimes.findLast(({ missing }) => !missing).path;

  test('saves after a miss what actions/cache can read, and then hits', async () => {
    await using github = await startGitHub({ service });
    const given = service === 'v1' ? deps : inputs;
    const first = builtJob({ github, node });
    expect(await first.uses('.', given)).toMatchObject({ warnings: [], outputs: { status: 'miss' } });
    expect(await first.finish()).toMatchObject([
      { warnings: [], log: expect.stringMatching(/Saved deps for main.*engine +toolkit/s) },
    ]);
    expect((await toolkit(github, {}, scratch(), `restoreCache(['deps'], 'deps-1')`)).result).toBe('deps-1');

    const second = new Job({ github, ref: 'refs/pull/7/merge' });
    const hit = await second.uses('.', given);
    expect([hit.outputs['cache-hit'], outcomeOf(hit).bytesTransferred]).toEqual(['true', github.entries.all()[0].size]);
    expectSameTree(join(first.workspace, 'deps'), join(second.workspace, 'deps'));
    await second.finish();
    const native = github.requests.filter((request) => isNative(request) && request.kind !== 'list-caches');
    expect([github.requestsOf(reserve).length, native, leftovers(second)]).toEqual([1, [], []]);
  });

  test('tells a taken key from a denial, a limit and a failure', async () => {
    await using github = await startGitHub({ service });
    const save = async (key) => outcomeOf(await builtJob({ github }).uses('action/save', { ...inputs, key }));
    await seed({ github }, inputs);
    expect(await save('deps-1')).toMatchObject({ status: 'skipped', reason: expect.stringContaining('already') });
    for (const [kind, fault, reason] of [
      [reserve, answers.rateLimited(20), 'throttled'],
      [reserve, refuse(401, 'Bad token.'), 'Bad token'],
      [upload, refuse(400), 'toolkit gave up'],
      [commit, service === 'v1' ? refuse(400) : answers.refused('Too large.'), service === 'v1' ? '400' : 'Too large'],
    ]) {
      github.fail(kind, fault);
      expect(await save(`${kind}-${reason}`)).toMatchObject({
        status: 'error',
        reason: expect.stringContaining(reason),
      });
    }
    github.switches.denyWrites = true;
    expect(await save('denied')).toMatchObject({
      status: 'skipped',
      reason: expect.stringContaining('cache write denied'),
    });
  });

  test('tells a miss from a denial and a failure', async () => {
    await using github = await startGitHub({ service });
    github.fail(lookup, refuse(401));
    const failed = await new Job({ github }).uses('action/restore', { ...inputs, strict: true });
    expect(failed).toMatchObject({
      exitCode: 1,
      outputs: { status: 'error' },
      errors: [expect.stringContaining('401')],
    });
    github.switches.denyReads = true;
    const denied = await new Job({ github }).uses('action/restore', { ...inputs, strict: true });
    expect(denied).toMatchObject({ exitCode: 0, warnings: [], outputs: { status: 'skipped' } });
    expect(denied.log).toContain('This run may not restore: cache read denied');
  });
});

describe.skipIf(!has('tar')).concurrent('the toolkit engine', () => {
  test("a failed job's entry is only a fallback, and the next good job takes the key", async ({ github }) => {
    const failed = builtJob({ github });
    failed.status = 'failure';
    await failed.uses('action/save', inputs);
    const job = new Job({ github });
    expect((await job.uses('.', inputs)).outputs).toMatchObject({
      'cache-hit': 'false',
      'cache-matched-key': 'deps-1',
    });
    await job.finish();
    expect((await lookUp({ github })).status).toBe('hit');
  });

  test('rolls a key by saving under a new ending each time', async ({ github }) => {
    const seen = [];
    for (const run of ['1', '2', '3']) {
      const job = new Job({ github });
      const { outputs } = await job.uses('.', { path: 'out', engine: 'toolkit' });
      const { log } = await job.run(
        `mkdir -p out; echo ${run} >> out/runs; echo "runs: $(cat out/runs | tr -d '\\n')"`,
      );
      seen.push([outputs.status, /runs: (\d+)/.exec(log)[1]]);
      await job.finish();
    }
    expect(seen).toEqual([
      ['miss', '1'],
      ['hit', '12'],
      ['hit', '123'],
    ]);
  });

  test('takes keys with commas or of any length, without mixing them up', async ({ github }) => {
    const key = `fix/a,b-${'x'.repeat(1000)}`;
    await seed({ github }, { ...inputs, key: `${key}1` });
    expect(await lookUp({ github }, { key: `${key}1` })).toMatchObject({
      status: 'hit',
      'cache-matched-key': `${key}1`,
    });
    const restoreKeys = [...Array.from({ length: 9 }, (_, at) => `no-${at}`), 'fix/a,'];
    expect((await lookUp({ github }, { key: `${key}2` })).status).toBe('miss');
    expect((await lookUp({ github }, { key: `${key}2`, 'restore-keys': restoreKeys })).status).toBe('fallback');
  });

  test('keeps scopes and namespaces apart', async ({ github }) => {
    await seed({ github }, { ...inputs, scope: 'workflow' });
    const found = await Promise.all([
      lookUp({ github, ref: 'topic' }, { scope: 'workflow' }),
      lookUp({ github, env: { GITHUB_WORKFLOW: 'Other' } }, { scope: 'workflow' }),
      lookUp({ github }, { scope: 'workflow', namespace: 'other' }),
      lookUp({ github }),
    ]);
    expect(found.map(({ status }) => status)).toEqual(['hit', 'miss', 'miss', 'miss']);
  });

  test.for([
    ['a run that only reads', { event: 'workflow_run' }, {}, built, 'only reads'],
    ['"save"', { ref: 'topic' }, { save: 'default-branch' }, built, '"save" is default-branch'],
    ['a failed job', { status: 'failure' }, {}, built, '"save-on-failure" is false'],
    ['an empty tree', {}, {}, { 'deps/lib/': '' }, 'empty tree'],
  ])('is not started for %s', async ([, { status = 'success', ...run }, more, files, reason], { github }) => {
    const job = new Job({ github, ...run, workspace: writeTree(scratch(), files) });
    expect((await job.uses('.', { ...inputs, restore: false, ...more })).outputs.status).toBe('skipped');
    job.status = status;
    expect((await job.finish())[0].log).toContain(reason);
    expect(github.requests).toEqual([]);
  });

  test('works beside a native cache, and fails a miss under fail-on-cache-miss', async ({ github }) => {
    await seed({ github });
    const caches = JSON.stringify([{ ...inputs, 'fail-on-cache-miss': true }, deps]);
    const step = await new Job({ github }).uses('action/restore', { caches });
    expect([step.exitCode, JSON.parse(step.outputs.report).caches]).toMatchObject([
      1,
      [
        { name: 'deps', engine: 'toolkit', status: 'miss' },
        { name: 'deps (2)', engine: 'native', status: 'hit' },
      ],
    ]);
  });

  test.for(['timeout', 'cancel', 'kill'])('and its tar end with a %s', async (end, { github }) => {
    await seedStock(github);
    const bin = scratch();
    const ids = join(bin, 'ids');
    const script = `#!/bin/sh\necho $$ $PPID >'${ids}.new'; mv '${ids}.new' '${ids}'; exec sleep 100`;
    writeFileSync(join(bin, 'tar'), script, { mode: 0o755 });
    const preload = `require('node:fs').appendFileSync(${JSON.stringify(join(bin, 'nodes'))}, process.pid + ' ')`;
    writeFileSync(join(bin, 'preload.cjs'), preload);
    const env = { PATH: bin + delimiter + process.env.PATH, NODE_OPTIONS: `--require=${join(bin, 'preload.cjs')}` };
    const job = new Job({ github, env });
    const running = job.uses('.', { ...inputs, timeout: end === 'timeout' ? '4s' : '1m' });
    if (end !== 'timeout') await vi.waitUntil(() => existsSync(ids), 60_000);
    if (end === 'cancel') job.cancel();
    if (end === 'kill') process.kill(Number.parseInt(readFileSync(join(bin, 'nodes'), 'utf8'), 10), 'SIGKILL');
    const step = await running;
    const said = { timeout: [expect.stringContaining('"timeout"')], cancel: ['The step was cancelled.'], kill: [] };
    expect([...step.warnings, ...step.errors]).toEqual(said[end]);
    if (end !== 'kill') expect(leftovers(job)).toEqual([]);
    // A busy machine may reach the deadline before tar has started.
    const started = readFileSync(existsSync(ids) ? ids : join(bin, 'nodes'), 'utf8')
      .trim()
      .split(' ');
    await vi.waitUntil(() => !started.some(isRunning), 20_000);
  });
});

/** An orphan that has ended stays a zombie in a container whose first process reaps none. */
function isRunning(pid) {
  try {
    process.kill(Number(pid), 0);
    return !existsSync('/proc/self') || !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
  } catch {
    return false;
  }
}

describe.skipIf(!has('tar')).concurrent('the choice of engine', () => {
  const unknownToNative = { effect: 'answer', status: 200, body: '<html>', when: isNative };

  test('falls on the toolkit if the first answer is unknown, and holds for the post step', async ({ github }) => {
    const fault = github.fail('lookup', unknownToNative);
    const job = builtJob({ github });
    const step = await job.uses('.', { ...deps, strict: true });
    expect([step.exitCode, step.warnings, outcomeOf(step)]).toMatchObject([
      0,
      [],
      { status: 'miss', engine: 'toolkit' },
    ]);
    await job.finish();
    expect([fault.struck, github.entries.all().map(({ key }) => key)]).toEqual([1, ['deps-1']]);
  });

  test('is made by a save step too', async ({ github }) => {
    github.fail('*', { ...unknownToNative, times: Infinity });
    expect(outcomeOf(await builtJob({ github }).uses('action/save', deps))).toMatchObject({
      status: 'saved',
      engine: 'toolkit',
    });
  });

  const { signingKey, verifyKey } = makeKeyPair();

  test.for([
    [{ 'verify-key': verifyKey }, {}],
    [{ 'signing-key': signingKey }, {}],
    [{}, { PITLANE_SIGNING_KEY: signingKey }],
  ])('of the toolkit is wrong with a key to sign or verify (%#)', async ([more, env], { github }) => {
    const step = await new Job({ github, env }).uses('.', { ...inputs, ...more });
    expect(step).toMatchObject({ exitCode: 1, errors: [expect.stringContaining('"engine" is toolkit')] });
    expect(github.requests).toEqual([]);
  });

  test('is never the toolkit under verify-key, whatever the service answers', async ({ github }) => {
    github.fail('lookup', unknownToNative);
    const step = await new Job({ github }).uses('action/restore', { ...deps, 'verify-key': verifyKey });
    expect([step.outputs.status, github.requests.every(isNative)]).toEqual(['error', true]);
  });

  test.for([
    [{ engine: 'native' }, '"engine: auto"'],
    [{ 'verify-key': verifyKey }, 'cannot sign or verify'],
  ])('leaves none for v1 where the toolkit is ruled out (%#), and says so', async ([more, advice]) => {
    await using github = await startGitHub({ service: 'v1' });
    const step = await new Job({ github }).uses('action/restore', { ...deps, ...more });
    expect([step.outputs.status, step.warnings, github.requests]).toEqual([
      'skipped',
      [expect.stringContaining(advice)],
      [],
    ]);
  });
});
