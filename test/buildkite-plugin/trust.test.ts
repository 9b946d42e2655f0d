import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { makeKeyPair } from '../../src/cache/entry/signing.ts';
import { Agent, pitlane } from '../stand-ins/agent/index.ts';
import { answers, startGitHub } from '../stand-ins/github/index.ts';
import { hostileLine, hostileText, leaks, markupIn } from '../support/hostile.ts';
import { has } from '../support/tools.ts';
import { scratch, writeTree } from '../support/trees.ts';

const deps = { path: 'deps', key: 'deps-1', store: 'github' };
const build = 'mkdir deps && echo a >deps/a';
const saying = (msg) => ({ effect: 'answer', status: 401, body: { code: 'unauthenticated', msg } });

describe.concurrent.skipIf(!has('bash'))('the plugin', () => {
  test('under strict, fails before the command if the restore does', async () => {
    await using github = await startGitHub();
    github.fail('lookup', saying('expired'));
    const agent = new Agent({ env: github.env() });
    const job = await agent.run({ plugins: [pitlane({ ...deps, strict: true })] });
    expect([job.exitStatus, job.env, readdirSync(agent.temp)]).toEqual([1, undefined, []]);
    expect([job.log, job.annotations]).toMatchObject([
      expect.stringContaining('Error: deps: "strict"'),
      [{ style: 'error' }],
    ]);
  });

  test.for([
    [0, 2],
    [7, 7],
  ])('under strict, a failed save turns the status %i into %i', async ([status, exitStatus]) => {
    await using github = await startGitHub();
    github.fail('reserve', { ...answers.overQuota(), times: Infinity });
    const plugins = [pitlane({ ...deps, strict: true, 'save-on-failure': true })];
    const job = await new Agent({ env: github.env() }).run({ plugins, command: `${build}; exit ${status}` });
    expect([job.exitStatus, job.log]).toEqual([exitStatus, expect.stringContaining('deps: "strict" is set')]);
  });

  test.for([true, false])('shows and keeps no secret that a server repeats, with the Job API %s', async (jobApi) => {
    await using github = await startGitHub();
    const [password, { signingKey }] = ['pr*xy&pass', makeKeyPair()];
    const env = { ...github.env(), PITLANE_SIGNING_KEY: signingKey, https_proxy: `http://ci:${password}@127.0.0.1:1` };
    const secrets = [password, signingKey, env.ACTIONS_RUNTIME_TOKEN];
    github.fail('lookup', saying(secrets.join(' ')));
    const refusal = answers.refused('');
    const action = ({ url }) => {
      secrets.push(url.searchParams.get('sig'));
      Object.assign(refusal.body, { message: `not at ${url}` });
    };
    github.fail('put-blob', { effect: 'run', action });
    github.fail('finalize', refusal);
    const command = `${build}; cat "$TMPDIR"/pitlane-*.json`;
    const job = await new Agent({ env, jobApi }).run({ plugins: [pitlane(deps)], command });
    expect(job.annotations[0].body).toMatch(/REDACTED.*REDACTED.*REDACTED.*sig=&#91;REDACTED/s);
    expect(job.log).toContain('"unsaved"');
    const forms = [...secrets, ...secrets.map(encodeURIComponent)];
    expect(leaks(forms, [job.log, job.annotations, job.calls])).toEqual([]);
    expect(job.secrets).toEqual(jobApi ? expect.arrayContaining(secrets) : []);
  });

  test("keeps branch names, keys, cache names, file names and a server's words as text", async () => {
    await using github = await startGitHub();
    github.fail('lookup', saying(hostileText));
    const checkout = writeTree(scratch(), { [`locks/${hostileText.replaceAll('/', '')}`]: 'a' });
    const job = await new Agent({ env: github.env() }).run({
      plugins: [pitlane({ ...deps, name: `--- ${hostileLine}`, key: '{{ branch }}{{ checksum "locks" }}' })],
      branch: hostileText,
      env: { BUILDKITE_LABEL: hostileText },
      checkout,
      command: build,
    });
    expect(job.groups.join('\n')).toMatch(/^Failed to restore .*\npitlane: restore\nSaved .*$/);
    expect(job.log).not.toContain('\x1b');
    expect(job.annotations[0].body).toMatch(/error.*saved/s);
    expect(markupIn(job.annotations[0].body)).toEqual([]);
  });
});
