/** After a crash, or on a store that cannot keep runs apart, nobody proceeds. */
import { existsSync, statSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Build } from '../stand-ins/agent/build.ts';
import { Agent, pitlane as plugin } from '../stand-ins/agent/index.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { startGateway } from '../stand-ins/s3/index.ts';
import { startBucket } from '../support/bucket.ts';
import { pitlane } from '../support/command.ts';
import { has } from '../support/tools.ts';
import { scratch, writeTree } from '../support/trees.ts';

const checkoutWithSteps = () => writeTree(scratch(), { 'steps.yml': 'steps: [{ command: deploy }]' });

describe.concurrent('a store that is private to the job is refused', () => {
  const refused = { exitCode: 1, errors: [expect.stringContaining('would not hold back a run on another')] };

  test.for(['ci-cache/app', './queues', '.'])('in the checkout, as %s', async (store) => {
    expect(await new Job().uses('action/turn', { store, group: 'deploy' })).toMatchObject(refused);
  });

  test("in the runner's temporary folder", async () => {
    const temporary = scratch();
    const job = new Job({ env: { RUNNER_TEMP: temporary } });
    expect(await job.uses('action/turn', { store: join(temporary, 'queues'), group: 'deploy' })).toMatchObject(refused);
  });

  test.skipIf(process.platform !== 'linux')("on a hosted runner's own disk", async () => {
    const job = new Job({ env: { RUNNER_ENVIRONMENT: 'github-hosted' } });
    expect(await job.uses('action/turn', { store: scratch(), group: 'deploy' })).toMatchObject(refused);
  });

  test.skipIf(statSync(tmpdir()).dev !== statSync('/').dev)("on a Kubernetes pod's own disk", async () => {
    const env = { BUILDKITE: 'true', BUILDKITE_KUBERNETES_EXEC: 'true' };
    const { code, stderr } = await pitlane(['turn', '--store', scratch(), '--', 'node', '-v'], { cwd: scratch(), env });
    expect([code, stderr]).toEqual([2, expect.stringContaining("this job's own pod")]);
  });

  test('by the command in any CI, but not on a laptop or behind a link to a shared folder', async () => {
    const cwd = scratch();
    symlinkSync(scratch(), join(cwd, 'shared'));
    const turn = (store, env) => pitlane(['turn', '--store', store, '--group', 'g', '--', 'node', '-v'], { cwd, env });
    const inCi = await turn('ci-cache/app', { CI: 'true' });
    expect([inCi.code, inCi.stderr]).toEqual([2, expect.stringContaining('s3://ci-cache/app')]);
    expect([(await turn('ci-cache/app', {})).code, (await turn('./shared', { CI: 'true' })).code]).toEqual([0, 0]);
  });

  test.skipIf(!has('bash')).for(['plan', 'approve'])('by %s on Buildkite', async (task) => {
    const [build, plugins] = [new Build(), [plugin({ [task]: { store: 'records', steps: 'steps.yml' } })]];
    const job = await new Agent().run({ plugins, build, checkout: checkoutWithSteps() });
    expect([job.exitStatus, build.uploads]).toEqual([2, []]);
  });
});

test.for(['plan', 'approve'])('%s refuses a server that ignores conditions', { tags: ['platform'] }, async (task) => {
  await using bucket = await startBucket();
  await using gateway = await startGateway(bucket.endpoint);
  gateway.on('put', ({ headers }) => (headers['if-match'] ? { status: 200, headers: { etag: '"1"' } } : undefined));
  const agent = new Agent({ env: bucket.site({ endpoint: gateway.endpoint }).env() });
  const [build, options] = [new Build(), { store: bucket.options.store, mode: 'superseded', steps: 'steps.yml' }];
  const job = await agent.run({ plugins: [plugin({ [task]: options })], build, checkout: checkoutWithSteps() });
  expect([job.exitStatus, build.uploads, job.log]).toEqual([2, [], expect.stringContaining('ignores If-Match')]);
});

test.skipIf(!has('bash'))(
  'a Node that ends with 0 and does nothing takes no turn, so the command does not run',
  async () => {
    const node = `case $2 in pre-command) exit 0 ;; esac; exec '${process.execPath}' "$@"`;
    const plugins = [plugin({ turn: { store: scratch() } })];
    const job = await new Agent({ scripts: { node } }).run({ plugins, command: 'touch deployed' });
    expect([job.exitStatus, existsSync(join(job.checkout, 'deployed'))]).toEqual([1, false]);
  },
);
