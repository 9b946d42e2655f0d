/**
 * Retries, crashes and credentials of `plan`, `turn` and `approve`, on Buildkite's own agent.
 * @module-tag platform
 */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { Organization } from '../stand-ins/agent/build.ts';
import { startBucket } from '../support/bucket.ts';
import { commandPath, pitlane } from '../support/command.ts';
import { crashingNode, sweep } from '../support/crash-sweep.ts';
import { scratch, writeTree } from '../support/trees.ts';
import { agentProgram, buildOf, pluginRepository, pluginSource, RealAgent, remotesWith, tagged } from './agent.ts';

const stepWith = (options, command = 'true') => ({ command, plugins: [{ [pluginSource]: options }] });

describe.skipIf(agentProgram.missing).concurrent("on Buildkite's agent", () => {
  let plugin: string;
  beforeAll(() => {
    plugin = pluginRepository();
  });

  test.for(['kill', 'lose'] as const)('a plan job that is retried after its upload adds nothing: %s', async (how) => {
    const journal = join(scratch(), 'journal');
    const steps = `steps:\n  - command: echo $$BUILDKITE_BUILD_NUMBER >>${journal}\n`;
    const agent = new RealAgent({ remotes: remotesWith(plugin, { 'steps.yml': steps }) });
    const start = (store: string, organization?: Organization) =>
      buildOf({ steps: [stepWith({ store, plan: { mode: 'superseded', steps: 'steps.yml' } })] }, organization);
    const undisturbed = crashingNode({ at: 0, how });
    await agent.start(start(scratch()).jobs[0], { PITLANE_NODE: undisturbed.node }).result;
    const upload = undisturbed.steps().indexOf('pipeline upload') + 1;

    const [store, organization] = [scratch(), new Organization()];
    const older = start(store, organization);
    organization.dispatch();
    const { node } = crashingNode({ at: how === 'kill' ? upload + 1 : upload, how });
    await agent.start(older.jobs[0], { PITLANE_NODE: node }).result;
    start(store, organization);
    await agent.drain(organization);
    expect(older.jobs[0].state).toBe('failed');
    const { exitStatus, log } = await agent.start(older.jobs[0], { BUILDKITE_RETRY_COUNT: '1' }).result;
    expect([exitStatus, older.uploads.length, log]).toEqual([0, 2, expect.stringContaining('nothing changes')]);
    expect(readFileSync(journal, 'utf8')).toMatch(/^(1\n)?2\n$/);
  });

  test.for([
    ['plan', { mode: 'superseded' }],
    ['approve', {}],
  ] as const)(
    'the steps that %s adds reach a bucket through the credentials plugin of the asking step',
    async ([task, more]) => {
      await using bucket = await startBucket();
      const { AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY, AWS_ENDPOINT_URL, ...env } = bucket.site().env();
      const hook = `export AWS_ACCESS_KEY_ID=${AWS_ACCESS_KEY_ID} AWS_SECRET_ACCESS_KEY=${AWS_SECRET_ACCESS_KEY}`;
      const role = tagged(writeTree(scratch(), { 'hooks/environment': hook, 'plugin.yml': 'name: Role' }), 'v1');
      const journal = join(scratch(), 'journal');
      const files = {
        'steps.yml': JSON.stringify([1, 2].map(() => ({ command: `echo "key:$$AWS_ACCESS_KEY_ID" >>${journal}` }))),
      };
      const remote = 'github.com/buildkite-plugins/aws-assume-role-with-web-identity-buildkite-plugin';
      const agent = new RealAgent({ remotes: { ...remotesWith(plugin, files), [remote]: role }, env });
      const { command, plugins } = stepWith({ [task]: { store: bucket.options.store, steps: 'steps.yml', ...more } });
      const placement = { image: 'node:24', agents: { os: 'linux' } };
      const asking = { command, ...placement, env: { AWS_ENDPOINT_URL_S3: AWS_ENDPOINT_URL } };
      const build = buildOf({
        steps: [{ ...asking, plugins: [{ 'aws-assume-role-with-web-identity#v1': { 'role-arn': 'ci' } }, ...plugins] }],
      });
      // Without the asking step's own variable, a request goes nowhere.
      const drain = () => agent.drain(build.organization, { AWS_ENDPOINT_URL: 'http://127.0.0.1:1' });
      const jobs = await drain();
      if (task === 'approve')
        build.unblock({ id: 'first', name: 'first', email: 'first@example.test' }, { Decision: 'approve' });
      jobs.push(...(await drain()));
      expect(jobs.filter(({ exitStatus }) => exitStatus !== 0)).toEqual([]);
      expect(readFileSync(journal, 'utf8')).toBe('key:\nkey:\n');
      expect(build.uploads[1].steps.find((step) => step.plugins)).toMatchObject(placement);
    },
  );

  test('at whichever step a turn crashes, the command runs only with the slot, and a retry gets it', {
    timeout: 600_000,
  }, async () => {
    const remotes = remotesWith(plugin);
    const steps = await sweep(async (crash) => {
      const [store, seen] = [scratch(), join(scratch(), 'seen')];
      const command = `node ${commandPath} queue --store ${store} --json >${seen}; test -n "$PITLANE_TURNS"`;
      const { node, steps } = crashingNode(crash);
      const pipeline = { steps: [stepWith({ turn: { store, group: 'deploy', lease: '8s' } }, command)] };
      const { exitStatus } = await new RealAgent({ remotes }).run(pipeline, { PITLANE_NODE: node });
      if (existsSync(seen)) expect(JSON.parse(readFileSync(seen, 'utf8')).groups[0].holders).toHaveLength(1);
      expect(exitStatus === 0).toBe(existsSync(seen));
      const retry = await pitlane(['turn', '--store', store, '--group', 'deploy', '--wait', '2m', '--', 'true'], {
        cwd: scratch(),
      });
      expect(retry.code, retry.stderr).toBe(0);
      return steps();
    }, 4);
    expect(steps).toEqual(expect.arrayContaining(['write the store', 'start the keeper', 'write the job record']));
  });
});
