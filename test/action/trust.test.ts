import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { makeKeyPair } from '../../src/cache/entry/signing.ts';
import { startGitHub } from '../stand-ins/github/index.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { hostileLine, hostileText, leaks, markupIn } from '../support/hostile.ts';
import { has } from '../support/tools.ts';
import { scratch, writeTree } from '../support/trees.ts';
import { builtJob, deps, seed, seedStock, test } from './fixtures.ts';

const saying = (msg) => ({ effect: 'answer', status: 401, body: { code: 'unauthenticated', msg, message: msg } });

/** All that leaves a step, before the runner's own masking where there is any. */
const shownBy = ({ log, summary, outputs, state, commands }) => [
  { log, summary, outputs, state },
  commands.filter(({ name }) => name !== 'add-mask'),
  state.handover && readFileSync(state.handover, 'utf8'),
];

function expectOnlyText(step, warnings) {
  const obeyed = step.commands.filter(({ name }) => name !== 'debug' && name !== 'add-mask');
  expect(obeyed.map(({ name }) => name)).toEqual(['group', 'endgroup', ...Array(warnings).fill('warning')]);
  expect(step.commands.filter(({ name, data }) => name === 'add-mask' && data.length < 20)).toEqual([]);
  expect([markupIn(step.summary), step.log.includes('\x1b')]).toEqual([[], false]);
}

for (const [engine, service] of [
  ['native', 'v2'],
  ['toolkit', 'v2'],
  ['toolkit', 'v1'],
]) {
  describe.skipIf(engine === 'toolkit' && !has('tar')).concurrent(`the ${engine} engine on ${service}`, () => {
    const inputs = { ...deps, engine };
    const lookup = service === 'v1' ? 'v1-lookup' : 'lookup';
    const reserve = service === 'v1' ? 'v1-reserve' : 'reserve';

    test('shows no signature of a URL, even in a debug log', async () => {
      await using github = await startGitHub({ service });
      const env = { RUNNER_DEBUG: '1' };
      const saved = await builtJob({ github, env }).uses('action/save', inputs);
      const restored = await new Job({ github, env }).uses('.', inputs);
      const signatures = github.requests.flatMap(({ url }) => url.searchParams.get('sig') ?? []);
      expect([restored.outputs.status, signatures.length > 0]).toEqual(['hit', true]);
      expect(leaks([...signatures, ...signatures.map(encodeURIComponent)], [saved, restored].map(shownBy))).toEqual([]);
    });

    test('shows no secret that a server repeats, whole or cut short', async () => {
      await using github = await startGitHub({ service });
      const { ACTIONS_RUNTIME_TOKEN } = github.env();
      const [token, password, { signingKey }] = [github.token(), 'pr*xy&pass', makeKeyPair()];
      const secrets = [password, token, signingKey, ACTIONS_RUNTIME_TOKEN];
      github.fail(reserve, { ...saying(secrets.join(' ')), times: Infinity });
      const env = { ACTIONS_RUNTIME_TOKEN, https_proxy: `http://ci:${password}@127.0.0.1:1`, RUNNER_DEBUG: '1' };
      const step = await builtJob({ github, env }).uses('action/save', { ...inputs, token });
      expect(step.outputs.report).toContain('*** *** *** ***');
      expect(leaks(secrets, shownBy(step))).toEqual([]);
    });

    test("keeps branch names, keys, cache names and a server's words as text", async () => {
      await using github = await startGitHub({ service });
      const job = builtJob({ github, ref: 'a##[error]<h1>`b`', env: { PART: hostileText, RUNNER_DEBUG: '1' } });
      github.fail(lookup, saying(hostileText));
      const main = await job.uses('.', { ...inputs, name: hostileLine, key: 'k-{{ env "PART" }}' });
      const [post] = await job.finish();
      expect([main.outputs.status, post.summary]).toEqual(['error', expect.stringContaining('saved')]);
      expectOnlyText(main, 1);
      expectOnlyText(post, 0);
    });
  });
}

describe.concurrent('file names stay text', () => {
  test('in the parts of a key and in warnings', async ({ github }) => {
    const name = hostileText.replaceAll('/', '');
    const job = new Job({ github, workspace: writeTree(scratch(), { [`locks/${name}`]: 'a' }) });
    symlinkSync(hostileText, join(job.workspace, 'deps'));
    const step = await job.uses('action/save', { path: 'deps', key: '{{ checksum "locks" }}' });
    expect(step.log).toContain('add-mask');
    expectOnlyText(step, 1);
  });

  test.skipIf(!has('tar'))("in the output of the toolkit's tar", async ({ github }) => {
    const name = '::add-mask::short ##[error]b <h1>';
    await seedStock(github, { paths: ['*'], files: { [name]: 'a' } });
    // A file cannot take the place of a folder that holds something, and tar names it.
    const job = new Job({
      github,
      env: { RUNNER_DEBUG: '1' },
      workspace: writeTree(scratch(), { [`${name}/a`]: 'a' }),
    });
    const step = await job.uses('action/restore', { ...deps, path: '*' });
    expect([step.outputs.status, step.warnings]).toEqual(['error', [expect.stringMatching(/add-mask.*short.*<h1>/)]]);
    expectOnlyText(step, 1);
  });
});

describe.concurrent('a signing key', () => {
  const { signingKey } = makeKeyPair();

  test('is masked, and is not handed to the post step', async ({ github }) => {
    const inputs = { ...deps, 'signing-key': signingKey };
    await seed({ github }, inputs);
    const job = new Job({ github });
    const step = await job.uses('.', inputs);
    expect([step.outputs.status, job.masks.has(signingKey), leaks([signingKey], shownBy(step))]).toEqual([
      'hit',
      true,
      [],
    ]);
  });

  test.for([
    ['verify-key', signingKey],
    ['engine', signingKey],
    ['caches', `- { path: deps, signing-key: ${signingKey} ]`],
    ['caches', `- { path: deps, signing-key ${signingKey} }`],
  ])('is not quoted by an error about %s (%#)', async ([input, value], { github }) => {
    const step = await new Job({ github }).uses('.', { ...deps, [input]: value });
    expect([step.exitCode, leaks([signingKey], shownBy(step))]).toEqual([1, []]);
  });
});
