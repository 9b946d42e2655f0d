import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { refuserFor } from '../../../src/options/parse-options.ts';
import { parsePlan } from '../../../src/options/tables/plan-options.ts';
import { parsePipeline, pipelineText } from '../../../src/platforms/buildkite/pipeline-file.ts';
import { readContext } from '../../../src/platforms/read-context.ts';
import { planOnBuildkite, successorOf } from '../../../src/runs/groups/buildkite.ts';
import { Build, type ModelJob, Organization } from '../../stand-ins/agent/build.ts';
import { Agent, pitlane } from '../../stand-ins/agent/index.ts';
import { cleanEnvironment } from '../../support/command.ts';
import { has } from '../../support/tools.ts';
import { scratch, writeTree } from '../../support/trees.ts';
import { buildkiteJob } from '../buildkite-job.ts';

const one = 'steps: [{ command: a }]';
const several = 'steps: [{ command: a, key: a }, { command: b }, wait, { command: c, depends_on: [] }]';
const refuse = refuserFor('steps', { front: 'plugin' });
const example = (name) => readFileSync(join(import.meta.dirname, '../../../examples/buildkite', name), 'utf8');
const checkOf = ({ step }: ModelJob) => step.plugins?.[0]?.['pitlane#v1']?.plan.admit;

/** An organization whose agents run pitlane's own steps at once. The user's last until `finish`. */
function organization(cwd = scratch()) {
  const [model, store] = [new Organization(), join(scratch(), 'a$b {{matrix}}')];
  const builds: Build[] = [];
  const started: string[] = [];
  const nameOf = ({ build, step }: ModelJob) => `${builds.indexOf(build) + 1}${step.command}`;
  const contextOf = (env) => readContext({ env: { ...cleanEnvironment(cwd), BUILDKITE: 'true', ...env }, cwd });
  let jobs = 0;

  async function settle() {
    for (let due = model.dispatch(); due.length > 0; due = model.dispatch()) {
      for (const job of due) {
        if (checkOf(job) && (await successorOf(checkOf(job), await contextOf({}), {}))) job.build.cancel();
        else if (job.step.command === 'exit 0') job.state = 'passed';
        else started.push(nameOf(job));
      }
    }
  }
  async function plan(options, file, { env = {}, build = new Build(model) } = {}) {
    if (!builds.includes(build)) builds.push(build);
    const context = await contextOf({
      BUILDKITE_REPO: 'git@git.example.test:octo/app.git',
      BUILDKITE_PIPELINE_SLUG: 'app',
      BUILDKITE_BRANCH: 'main',
      BUILDKITE_BUILD_NUMBER: String(builds.indexOf(build) + 1),
      BUILDKITE_JOB_ID: String(++jobs),
      ...env,
    });
    const settings = parsePlan({ store, ...options }, { front: 'plugin' });
    const planned = await planOnBuildkite(
      settings,
      parsePipeline(file, refuse),
      buildkiteJob(build, context, { source: 'pitlane#v1' }),
    );
    await settle();
    return { ...planned, build };
  }
  const runningJobs = () => model.jobs.filter(({ state }) => state === 'running');
  async function finish(name, state: ModelJob['state'] = 'passed') {
    const [job] = runningJobs().filter((candidate) => nameOf(candidate) === name);
    job.state = state;
    await settle();
  }
  const running = () => runningJobs().map(nameOf);
  async function drain() {
    while (running().length > 0) await finish(running()[0]);
    return started.join(' ');
  }
  return { plan, finish, running, drain, builds };
}

describe('modes', () => {
  test.for([
    ['queued', one, '1a 2a 3a'],
    ['queued', several, '1a 1b 1c 2a 2b 2c 3a 3b 3c'],
    ['superseded', one, '1a 3a'],
    ['superseded', several, '1a 1b 1c 3a 3b 3c'],
  ])('%s, when three builds arrive with %s', async ([mode, file, order]) => {
    const { plan, running, drain, builds } = organization();
    for (let n = 0; n < 3; n++) await plan({ mode }, file);
    expect(running().filter((name) => name[0] !== '1')).toEqual([]);
    expect(await drain()).toBe(order);
    expect(builds.map(({ cancelled }) => cancelled)).toEqual([false, mode === 'superseded', false]);
  });

  test.for([
    [{ mode: 'preempt' }, one, '3a'],
    [{ mode: 'parallel' }, one, '1a 2a 3a'],
    [{ slots: 2 }, one, '1a 2a'],
    [{ slots: 2 }, 'steps: [{ trigger: other, command: a }]', '1a 2a'],
  ] as const)('%j with %s leaves %s running', async ([options, file, expected]) => {
    const { plan, running } = organization();
    for (let n = 0; n < 3; n++) await plan(options, file);
    expect(running().join(' ')).toBe(expected);
  });

  test('a failed step keeps the gate shut only until the others have ended', async () => {
    const { plan, finish, running } = organization();
    const file = 'steps: [{ command: a }, { group: g, steps: [{ command: b, depends_on: ~ }] }, wait, { command: c }]';
    for (let n = 0; n < 2; n++) await plan({}, file);
    await finish('1a', 'failed');
    expect(running()).toEqual(['1b']);
    await finish('1b');
    expect(running()).toEqual(['2a', '2b']);
  });

  test("with supersede-per: branch, a build replaces only its own branch's waiter", async () => {
    const { plan, drain } = organization();
    for (const BUILDKITE_BRANCH of ['main', 'a', 'b', 'b', 'c'])
      await plan({ mode: 'superseded', 'supersede-per': 'branch' }, one, { env: { BUILDKITE_BRANCH } });
    expect(await drain()).toBe('1a 2a 4a 5a');
  });

  describe.for(['preempt', 'superseded'])('%s', (mode) => {
    test.for([
      [['project'], [1], [12]],
      [['environment'], [1, 2], [11, 12]],
      [
        ['branch', 'environment'],
        [1, 2, 3, 4],
        [9, 10, 11, 12],
      ],
    ])('per %s', async ([per, first, last]) => {
      const { plan, running, drain } = organization();
      for (let round = 0; round < 3; round++)
        for (const BUILDKITE_BRANCH of ['Fix', 'fix'])
          for (const environment of ['Prod', 'prod'])
            await plan({ mode, per, environment }, one, { env: { BUILDKITE_BRANCH } });
      const ran = mode === 'preempt' ? running().join(' ') : await drain();
      expect(ran).toBe([...(mode === 'preempt' ? [] : first), ...last].map((build) => `${build}a`).join(' '));
    });
  });

  test.for([
    ['queued', '1234567'],
    ['superseded', '17'],
  ])('seven %s builds pass the stages of the example in order, one in each', async ([mode, deployed]) => {
    const { plan, running, finish, builds } = organization();
    const stages = parse(example('runs-stages.yml')).steps.filter((step) => step !== 'wait');
    const enter = ({ env, plugins }, build?) =>
      plan({ ...Object.values<{ plan: object }>(plugins[0])[0].plan, mode }, example('steps/stage.yml'), {
        env,
        build,
      });
    for (let n = 0; n < 7; n++) await enter(stages[0]);
    let order = '';
    for (let now = running(); now.length > 0; now = running()) {
      expect(new Set(now.map((name) => name.slice(1))).size).toBe(now.length);
      for (const name of now) {
        await finish(name);
        const next = stages[stages.findIndex(({ env }) => name.endsWith(env.STAGE)) + 1];
        if (next) await enter(next, builds[Number(name[0]) - 1]);
        else order += name[0];
      }
    }
    expect(order).toBe(deployed);
  });

  test.for([
    ['database', '1make fixtures 1make integration-test SHARD="$BUILDKITE_PARALLEL_JOB"'],
    ['deploy', '1./deploy.sh staging 1./deploy.sh production'],
  ])('the example %s runs', async ([name, commands]) => {
    const { plan, drain, builds } = organization();
    for (const { env, plugins } of parse(example(`runs-${name}.yml`)).steps.filter((step) => step.plugins)) {
      const { store: _, ...options } = Object.values<{ plan: Record<string, string> }>(plugins[0])[0].plan;
      await plan(options, example(options.steps.replace('.buildkite/', '')), { env, build: builds[0] });
    }
    expect(await drain()).toBe(commands);
  });

  test('a plan inside a gate of the same group does not wait for that gate', async () => {
    const { plan, running } = organization();
    const { build } = await plan({}, 'steps: [{ command: a, plugins: [{ pitlane: { plan: {} } }] }, { command: b }]');
    await plan({}, 'steps: [{ command: c }]', { build, env: build.jobs[1].step.env });
    expect(running()).toEqual(['1a', '1b', '1c']);
  });

  test('no waiter steps aside for a build whose upload failed', async () => {
    const { plan, drain } = organization();
    for (let n = 0; n < 2; n++) await plan({ mode: 'superseded' }, one);
    await expect(plan({ mode: 'superseded' }, 'steps: [{ command: a, key: "no good" }]')).rejects.toThrow('invalid');
    expect(await drain()).toBe('1a 2a');
  });

  test.for([
    [{ mode: 'preempt' }, several, 'Use "turn"'],
    [{ mode: 'preempt' }, 'steps: [{ command: a, parallelism: 2 }]', 'Use "turn"'],
    [{ mode: 'preempt', slots: 2 }, one, 'Use "turn"'],
    [{ lease: '1m' }, one, 'Use "turn"'],
    [{ mode: 'superseded', store: undefined }, one, 'Set "store"'],
    [{}, 'steps: [{ command: a }, block]', 'block or input'],
    [{}, 'steps: [{ command: a, plugins: [{ pitlane: { approve: { steps: b.yml } } }] }]', 'Ask first'],
    [{ group: 'db' }, 'steps: [{ command: a, concurrency: 1, concurrency_group: DB }]', 'its own gate'],
    [{}, '', 'has no steps'],
    [{}, 'steps: [5]', 'as step 1'],
    [{}, 'steps:\n\t- command: a', 'line 2'],
    [{}, 'steps: &a [{ group: g, steps: *a }]', 'not valid YAML'],
  ] as const)('%j with %j is refused', async ([options, file, message]) => {
    await expect(organization().plan(options, file)).rejects.toThrow(message);
  });
});

describe.skipIf(!has('git'))('an old commit that comes late', () => {
  test.for([
    [{ mode: 'preempt' }, true, '1a'],
    [{ mode: 'preempt', stale: 'run' }, false, '1a 2a'],
    [{ mode: 'superseded', stale: 'run' }, false, '1a 2a'],
  ] as const)('with %j cancels nobody', async ([options, skip, order]) => {
    const cwd = scratch();
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=ci', '-c', 'user.email=ci@example.test', ...args], {
        cwd,
        env: cleanEnvironment(),
        encoding: 'utf8',
      });
    git('init', '-q');
    for (const message of ['old', 'new']) git('commit', '-q', '--allow-empty', '-m', message);
    const [newer, older] = git('rev-list', 'HEAD').split('\n');
    const { plan, running, drain } = organization(cwd);
    await plan(options, one, { env: { BUILDKITE_COMMIT: newer } });
    const stale = expect.stringContaining(`has the later commit ${newer.slice(0, 7)}`);
    expect(await plan(options, one, { env: { BUILDKITE_COMMIT: older } })).toMatchObject(
      skip ? { status: 'skipped', reason: stale } : { status: 'uploaded', warnings: [stale] },
    );
    expect(running()).toEqual(['1a']);
    expect(await drain()).toBe(order);
  });
});

describe('the steps file', () => {
  const file = `
env: { REGION: "$HOME_REGION", PRICE: "$$5" }
common: &common
  timeout_in_minutes: 5
  soft_fail: true
  agents: { queue: big }
steps:
  - <<: *common
    key: build
    command: |
      echo "$REGION" $$LATER \\$ALSO \${BUILDKITE_BRANCH}
      echo café: '#'
  - { <<: *common, key: test, depends_on: [{ step: build, allow_failure: true }], command: "true", env: { NODE: 20.10, MODE: "010" } }
`;
  const utf16 = Buffer.from(`\uFEFF${file}`, 'utf16le');
  const env = {
    HOME_REGION: 'eu',
    BUILDKITE_BRANCH: 'x$HOME_REGION": {a',
    BUILDKITE_AGENT_META_DATA_QUEUE: 'q$HOME_REGION',
  };

  test.for(
    Object.entries({
      plain: file,
      'BOM and CRLF': `\uFEFF${file.replaceAll('\n', '\r\n')}`,
      'UTF-16LE': utf16,
      'UTF-16BE': Buffer.from(utf16).swap16(),
    }),
  )('saved as %s means in a gate what it means uploaded alone', async ([, saved]) => {
    const alone = new Build();
    alone.upload(file, env);
    const { build, group } = await organization().plan({ mode: 'superseded', per: 'branch' }, Buffer.from(saved), {
      env,
    });
    const [enter, check, ...rest] = build.uploads[0].steps;
    const expected = alone.uploads[0].steps.map((step) => ({
      ...step,
      depends_on: [...(step.depends_on ?? []), check.key],
      retry: { manual: expect.objectContaining({ allowed: false }) },
    }));
    expect({ ...build.uploads[0], steps: rest.slice(0, -1) }).toEqual({ ...alone.uploads[0], steps: expected });
    expect(rest[0].command).toContain('echo "eu" $LATER $ALSO x$HOME_REGION": {a');
    expect(enter).toMatchObject({ concurrency_group: group, agents: { queue: 'q$HOME_REGION' } });
  });

  test('keeps the spelling of numbers', () => {
    expect(pipelineText(parsePipeline(file, refuse))).toMatch(/NODE"?: 20\.10\n.*MODE"?: "010"/);
  });
});

test.skipIf(!has('bash'))('the plugin uploads the steps, and a superseded one runs nothing and says so', async () => {
  const [agent, checkout] = [new Agent(), writeTree(scratch(), { 'steps.yml': one })];
  const plugins = [pitlane({ store: scratch(), plan: { mode: 'superseded', steps: 'steps.yml' } })];
  const builds = [new Build(), new Build()];
  for (const build of builds) expect((await agent.run({ plugins, checkout, build })).exitStatus).toBe(0);
  const [older, newer] = await Promise.all(
    builds.map((build) =>
      agent.run({ plugins: [pitlane(build.jobs[0].step.plugins[0]['github.com/OWNER/pitlane#v1.0.0'])], build }),
    ),
  );
  expect([older.exitStatus, older.env, builds[0].cancelled]).toEqual([1, undefined, true]);
  expect(older.annotations).toMatchObject([{ scope: 'build', body: expect.stringContaining('superseded by app') }]);
  expect([newer.exitStatus, builds[1].cancelled, builds[1].uploads.length]).toEqual([0, false, 1]);
});
