/** Cache services that are not GitHub's, each as the stand-in with that service's rules. */
import { randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { answers, startGitHub } from '../stand-ins/github/index.ts';
import { toolkit } from '../stand-ins/github/tests/published-client.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { gitHubSite, Machine } from '../support/machine.ts';
import { has } from '../support/tools.ts';
import { expectSameTree, scratch, textsIn, writeTree } from '../support/trees.ts';
import { built, builtJob, deps, isNative, outcomeOf, seed, test } from './fixtures.ts';

const services = {
  "falcondev's cache server": { ranges: 'ignored', sdkBlockIds: true, takenIsNotOk: true },
  'omni-cache': { ranges: 'unlabelled', sdkBlockIds: true, exactPrimaryKey: true },
  'a service that redirects downloads': { redirectsDownloads: true },
};
const inSeveralBlocks = { uploadChunkSize: 2 ** 20 };

describe.concurrent.for(Object.keys(services))('on %s', (service) => {
  const start = () => startGitHub({ switches: services[service] });

  test.skipIf(!has('tar'))('the published client works', async () => {
    await using github = await start();
    await toolkit(github, {}, writeTree(scratch(), built), `saveCache(['deps'], 'k')`);
    const workspace = scratch();
    await toolkit(github, {}, workspace, `restoreCache(['deps'], 'k')`);
    expect(textsIn(workspace)).toEqual(built);
  });

  test.for([10, 3_000_000])('a branch gets its own entry of %i bytes back, and then a delta on it', async (size) => {
    await using github = await start();
    const onBranch = () => new Machine(gitHubSite(github), { update: 'on-change' }, { branch: 'feature' });
    await new Machine(gitHubSite(github)).write({ 'out/main': 'main' }).save();
    const first = onBranch().write({ 'out/large': randomBytes(size) });
    expect(await first.save(inSeveralBlocks)).toMatchObject({ status: 'saved', warnings: [] });

    const second = onBranch();
    expect(await second.restore()).toMatchObject({ status: 'hit', scope: 'branch feature', warnings: [] });
    expect((await second.write({ 'out/new': 'new' }).finish()).status).toBe('saved');
    const third = onBranch();
    expect((await third.restore()).status).toBe('hit');
    expectSameTree(second.at('out'), third.at('out'));
    expectSameTree(first.at('out/large'), third.at('out/large'));
  });

  test('of two jobs that save one key, neither fails', async () => {
    await using github = await start();
    const machines = [0, 1].map(() =>
      new Machine(gitHubSite(github), {}, { commit: 'c0ffee' }).write({ 'out/a': 'a' }),
    );
    for (const machine of machines) await machine.restore();
    const outcomes = await Promise.all(machines.map((machine) => machine.finish()));
    expect(outcomes.map(({ status }) => status)).not.toContain('error');
    expect(github.entries.all()).toHaveLength(1);
  });
});

describe.concurrent('a service without ranges', () => {
  async function savedOnIt() {
    const github = await startGitHub({ switches: { ranges: 'ignored' } });
    const saver = new Machine(gitHubSite(github)).write({ 'out/large': randomBytes(20_000_000) });
    await saver.save();
    return Object.assign(github, { saver });
  }

  test('is read once, and nothing of the download is left', async () => {
    await using github = await savedOnIt();
    const temporary = scratch();
    const restorer = new Machine(gitHubSite(github), {}, { env: { RUNNER_TEMP: temporary } });
    expect((await restorer.restore()).status).toBe('hit');
    expectSameTree(github.saver.at('out'), restorer.at('out'));
    expect([github.requestsOf('get-blob').length, readdirSync(temporary)]).toEqual([1, []]);
  });

  test('is read from the start again after a cut', async () => {
    await using github = await savedOnIt();
    github.fail('get-blob', { effect: 'cut', at: 0.5 });
    const restorer = new Machine(gitHubSite(github));
    expect(await restorer.restore()).toMatchObject({ status: 'hit', warnings: [] });
    expectSameTree(github.saver.at('out'), restorer.at('out'));
  });
});

describe.concurrent('a redirect', () => {
  test('of a renamed repository is followed, for listing and for deleting', async () => {
    await using github = await startGitHub({ switches: { formerRepository: 'octo/old' } });
    const save = (key) =>
      new Machine(gitHubSite(github), { key, restoreKeys: ['k-'], keep: 1 }, { repository: 'github.com/octo/old' })
        .write({ 'out/a': randomBytes(1000) })
        .save();
    await save('k-1');
    expect(await save('k-2')).toMatchObject({ status: 'saved', warnings: [] });
    expect(github.entries.all().map(({ key }) => /k-\d/.exec(key)[0])).toEqual(['k-2']);
  });

  test('to another server does not take the token along', async ({ github }) => {
    await using other = await startGitHub();
    github.fail('lookup', { effect: 'answer', status: 307, headers: { location: `${other.url}/elsewhere` } });
    await new Machine(gitHubSite(github)).restore();
    expect(other.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  });

  test('in a circle ends', async ({ github }) => {
    await new Machine(gitHubSite(github)).write({ 'out/a': 'a' }).save();
    github.fail('get-blob', { effect: 'answer', status: 302, headers: { location: '?again' }, times: Infinity });
    const { status, reason } = await new Machine(gitHubSite(github)).restore();
    expect([status, reason]).toEqual(['error', expect.stringContaining('redirects')]);
  });
});

describe.skipIf(!has('tar')).concurrent('"engine: auto"', () => {
  test("uses act's v1 service, which comes without a token", async () => {
    await using github = await startGitHub({ service: 'v1', switches: { tokenless: true } });
    await seed({ github });
    expect(outcomeOf(await new Job({ github }).uses('action/restore', deps))).toMatchObject({
      status: 'hit',
      engine: 'toolkit',
    });
  });

  const refusal = (status, body = {}) => ({ effect: 'answer', status, body, when: isNative, times: Infinity });

  test.for([
    ['a reservation with 400', 'reserve', refusal(400, { code: 'invalid_argument', msg: 'No colons.' })],
    ['a reservation with a message', 'reserve', refusal(200, { ok: false, message: 'No colons.' })],
    ['an upload', 'put-blob', refusal(400)],
    ['the end of an upload', 'finalize', refusal(200, { ok: false })],
    ['a download', 'get-blob', refusal(400)],
    ['to name the key that it found', 'lookup', refusal(200, { ok: true, signed_download_url: 'http://127.0.0.1:1' })],
  ])('gets its hits from the toolkit on a service that refuses %s', async ([, kind, fault], { github }) => {
    github.fail(kind, fault);
    const runJob = async () => {
      const job = new Job({ github });
      const step = await job.uses('.', { ...deps, strict: true });
      if (step.outputs['cache-hit'] !== 'true') writeTree(job.workspace, built);
      await job.finish();
      expect([job.status, textsIn(join(job.workspace, 'deps'))]).toEqual([
        'success',
        { 'a.txt': 'a', 'lib/b.txt': 'b' },
      ]);
      return outcomeOf(step);
    };
    await runJob();
    // Where only downloads are refused, the first job cannot know, and the second saves for the toolkit.
    if (kind === 'get-blob') await runJob();
    expect(await runJob()).toMatchObject({ status: 'hit', engine: 'toolkit' });
  });

  test.for([
    ['a budget', 'reserve', answers.overQuota()],
    ['a limit', 'finalize', refusal(200, { ok: false, message: 'cache size exceeds the limit' })],
  ])('does not upload a second time past %s', async ([, kind, fault], { github }) => {
    github.fail(kind, { ...fault, times: Infinity });
    const step = await builtJob({ github }).uses('action/save', deps);
    expect(outcomeOf(step)).toMatchObject({ status: 'error', engine: 'native' });
    expect(github.requests.every(isNative)).toBe(true);
  });
});
