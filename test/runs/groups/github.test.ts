import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { tsImport } from 'tsx/esm/api';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { parsePlan } from '../../../src/options/tables/plan-options.ts';
import { readContext } from '../../../src/platforms/read-context.ts';
import { planOnGitHub } from '../../../src/runs/groups/github.ts';
import { staticBlock, staticBlockText } from '../../../src/runs/groups/static-block.ts';
import { Groups } from '../../stand-ins/runner/groups.ts';
import { Job } from '../../stand-ins/runner/index.ts';
import { pitlane } from '../../support/command.ts';
import { scratch, writeTree } from '../../support/trees.ts';

const { parseWorkflow, NoOperationTraceWriter } = await tsImport('@actions/workflow-parser', import.meta.url);
const errorsIn = (content) =>
  parseWorkflow({ name: 'ci.yml', content }, new NoOperationTraceWriter()).context.errors.getErrors();
const example = (name) => readFileSync(join(import.meta.dirname, `../../../examples/github/runs-${name}.yml`), 'utf8');
const jobsOf = (name) =>
  Object.values<{ steps: { id?: string; with: Record<string, string> }[] }>(parse(example(name)).jobs);
const wiring = parse(example('database')).jobs.test.concurrency;
const sha = (number) => String(number).padStart(40, 'a');

/** A repository whose commits are numbered along one line, and the part of the API that a plan reads. */
async function repository() {
  const [runs, methods, groups] = [
    [] as { branch: string; head_sha: string; jobs: object[] }[],
    new Set(),
    new Groups(),
  ];
  const state = { denied: /^$/, holders: {} as Record<string, object> };
  const numberOf = (commit) => Number(commit.replace(/^a+/, ''));
  const routes: [RegExp, (match: string, query: URLSearchParams) => unknown][] = [
    [/git\/ref\/(.+)/, () => ({ object: { sha: sha(Math.max(...runs.map((run) => numberOf(run.head_sha)))) } })],
    [
      /compare\/(.+)/,
      (pair) => ({
        status:
          pair
            .split('...')
            .map(numberOf)
            .reduce((a, b) => b - a) > 0
            ? 'ahead'
            : 'behind',
      }),
    ],
    [/concurrency_groups\/(.+)/, (name) => state.holders[name] && { group_members: [state.holders[name]] }],
    [/runs\/(\d+)\/jobs/, (id) => ({ total_count: 1, jobs: runs[Number(id) - 1].jobs })],
    [
      /workflows\/(7)\/runs/,
      (_, query) => ({ workflow_runs: runs.filter((run) => run.branch === query.get('branch')).reverse() }),
    ],
    [/runs\/(\d+)$/, () => ({ workflow_id: 7 })],
  ];
  const server = createServer((request, response) => {
    methods.add(request.method);
    const url = new URL(request.url ?? '', 'http://127.0.0.1');
    const path = decodeURIComponent(url.pathname);
    const [pattern, handle] = routes.find(([one]) => one.test(path)) ?? [];
    const body = handle?.(pattern?.exec(path)?.[1] ?? '', url.searchParams);
    const status = state.denied.test(path) ? 403 : body ? 200 : 404;
    response.writeHead(status, { 'content-type': 'application/json' });
    response.end(JSON.stringify(status === 200 ? body : { message: 'No' }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const api = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  function push(commit, { branch = 'main', source = 'octo/app', payload = {}, env = {} } = {}) {
    const id = runs.length + 1;
    const run = { id, branch, event: 'push', name: 'CI', run_number: id, head_sha: sha(commit), jobs: [] as object[] };
    runs.push(Object.assign(run, { head_repository: { full_name: source } }));
    const folder = writeTree(scratch(), { 'event.json': JSON.stringify(payload) });
    const variables = {
      GITHUB_ACTIONS: 'true',
      GITHUB_API_URL: api,
      GITHUB_REPOSITORY: 'octo/app',
      GITHUB_EVENT_NAME: 'push',
      GITHUB_EVENT_PATH: join(folder, 'event.json'),
      GITHUB_REF: `refs/heads/${branch}`,
      GITHUB_SHA: sha(commit),
      GITHUB_WORKFLOW: 'CI',
      GITHUB_JOB: 'plan',
      GITHUB_RUN_ID: String(id),
      RUNNER_NAME: 'one',
      HOME: folder,
      ...env,
    };
    const begin = (name = 'Plan') => {
      run.jobs = [
        ...run.jobs.map((job) => ({ ...job, status: 'completed', conclusion: 'success' })),
        { name, status: 'in_progress', runner_name: 'one' },
      ];
    };
    const plan = async (inputs, name?) => {
      begin(name);
      const context = await readContext({ env: variables, cwd: folder });
      return planOnGitHub(parsePlan({ token: 'dummy', ...inputs }, { front: 'action' }), context, {});
    };
    const enter = async (inputs, name = String(commit)) => {
      const { group, cancelInProgress, queue } = await plan(inputs, inputs.stage);
      const outputs = { group, queue, 'cancel-in-progress': String(cancelInProgress) };
      return groups.enter(name, wiring, { needs: { plan: { outputs } } });
    };
    return { run, variables, begin, plan, enter };
  }
  return { push, groups, methods, state };
}

describe('modes', () => {
  test.for([
    ['queued', ['1'], ['2', '3'], []],
    ['superseded', ['1'], ['3'], ['2']],
    ['preempt', ['3'], [], ['1', '2']],
    ['parallel', ['1', '2', '3'], [], []],
  ])('%s, when three runs arrive', async ([mode, ...expected]) => {
    const { push, groups } = await repository();
    for (const commit of [1, 2, 3]) await push(commit).enter({ mode });
    expect((['running', 'pending', 'cancelled'] as const).map((state) => groups.named(state))).toEqual(expected);
  });

  describe.for(['preempt', 'superseded'])('%s', (mode) => {
    test.for([
      [['project'], 1],
      [['environment'], 2],
      [['branch', 'environment'], 4],
    ] as const)('per %s, two branches and two environments make %i groups', async ([per, count]) => {
      const { push, groups } = await repository();
      let commit = 0;
      for (const round of ['first', 'second', 'last'])
        for (const branch of ['Fix', 'fix'])
          for (const environment of ['Prod', 'prod'])
            await push(++commit, { branch }).enter({ mode, per, environment }, round);
      const each = (name) => Array(count).fill(name);
      expect(groups.named('running')).toEqual(each(mode === 'preempt' ? 'last' : 'first'));
      expect(groups.named('pending')).toEqual(mode === 'preempt' ? [] : each('last'));
    });
  });

  test.for([
    ['queued', '1234567'],
    ['superseded', '17'],
  ])('seven %s runs pass the stages of the example in order, one in each', async ([mode, deployed]) => {
    const { push, groups } = await repository();
    const stages = jobsOf('stages').flatMap(({ steps }) => steps[0].with ?? []);
    const runs = [1, 2, 3, 4, 5, 6, 7].map((commit) => push(commit));
    const enter = (run, stage) => runs[run - 1].enter({ ...stages[stage], mode }, `${stage}${run}`);
    for (let run = 1; run <= 7; run++) await enter(run, 0);
    const order: string[] = [];
    while (groups.named('running').length > 0) {
      const running = groups.members.filter(({ state }) => state === 'running');
      expect(new Set(running.map(({ name }) => name[0])).size).toBe(running.length);
      for (const member of running) {
        groups.finish(member);
        const [stage, run] = [...member.name].map(Number);
        if (stage === 2) order.push(String(run));
        else await enter(run, stage + 1);
      }
    }
    expect(order.join('')).toBe(deployed);
  });

  test.for([
    [{ slots: '2' }, {}],
    [{ mode: 'superseded', 'supersede-per': 'branch' }, {}],
    [{ 'max-queue': '5' }, {}],
    [{}, { GITHUB_SERVER_URL: 'https://git.example.test' }],
  ])('%j is refused with a pointer to turn', async ([inputs, env]) => {
    await expect((await repository()).push(1, { env }).plan(inputs)).rejects.toThrow('Use "turn"');
  });
});

describe('an old commit that comes late', () => {
  test.for([
    ['preempt', {}, true],
    ['superseded', { stale: 'run' }, false],
    ['queued', { stale: 'skip' }, true],
    ['queued', {}, false],
  ] as const)('in %s with %j is stale, and neither cancels, replaces nor overlaps', async ([mode, more, skip]) => {
    const { push, groups, methods } = await repository();
    const slow = push(1);
    for (const commit of [2, 3]) await push(commit).enter({ mode });
    const before = [groups.named('running'), groups.named('cancelled')];
    expect(await slow.plan({ mode, ...more })).toMatchObject({ newer: { title: 'CI #3' }, skip, warnings: [] });
    await slow.enter({ mode, ...more });
    expect([groups.named('running'), groups.named('cancelled')]).toEqual(before);
    expect([...methods]).toEqual(['GET']);
  });

  test('is stale even with the higher number, and by the record in a store', async () => {
    for (const inputs of [{}, { store: scratch() }]) {
      const { push } = await repository();
      expect((await push(2).plan({ mode: 'preempt', ...inputs })).skip).toBe(false);
      expect((await push(1).plan({ mode: 'preempt', ...inputs })).skip).toBe(true);
      expect((await push(2).plan({ mode: 'preempt', ...inputs })).skip).toBe(false);
    }
  });

  test("is not stale for a commit that is still in its tests, a fork's, or another branch's", async () => {
    const { push } = await repository();
    const first = push(1);
    push(2).begin('Test');
    push(3, { source: 'fork/app' }).begin();
    push(4, { branch: 'next' }).begin();
    expect(await first.plan({ mode: 'superseded' })).toMatchObject({ newer: undefined, warnings: [] });
  });

  test('is known by the commit that was pushed, under workflow_run', async () => {
    const { push } = await repository();
    Object.assign(push(2).run, { conclusion: 'success' });
    const head_repository = { full_name: 'octo/app' };
    const payload = { workflow_run: { workflow_id: 7, head_branch: 'main', head_sha: sha(1), head_repository } };
    const late = push(2, { payload, env: { GITHUB_EVENT_NAME: 'workflow_run' } });
    expect((await late.plan({ mode: 'superseded' })).skip).toBe(true);
  });

  test('is judged by the head of the branch without actions: read, and fails the step if nothing can be read', async () => {
    const { push, state } = await repository();
    const [first] = [push(1), push(2)];
    state.denied = /actions/;
    const { skip, warnings } = await first.plan({ mode: 'preempt' });
    expect([skip, warnings.at(-1)]).toEqual([true, expect.stringContaining('"actions: read"')]);
    state.denied = /./;
    await expect(first.plan({ mode: 'preempt' })).rejects.toThrow('"contents: read"');
    expect((await first.plan({ mode: 'queued' })).queue).toBe('max');
  });
});

test('two pull requests under pull_request_target do not cancel each other', async () => {
  const { push, groups } = await repository();
  for (const number of [1, 2]) {
    const payload = {
      pull_request: { number, head: { ref: 'main', sha: sha(number), repo: { full_name: `fork${number}/app` } } },
    };
    await push(number, { payload, env: { GITHUB_EVENT_NAME: 'pull_request_target' } }).enter({
      mode: 'preempt',
      per: 'branch',
    });
  }
  expect(groups.named('running')).toEqual(['1', '2']);
});

test.for([
  ['Deploy', 'running'],
  [undefined, 'running'],
  ['Sibling', 'pending'],
])(
  "a reusable workflow enters its caller's group again, but not another job's: held by %s",
  async ([job_name, expected]) => {
    const { push, state } = await repository();
    const run = push(1);
    state.holders[(await run.enter({})).group] = { run_id: 1, job_name, status: 'in_progress' };
    const { group, queue } = await run.plan({}, 'Deploy / Plan');
    const groups = new Groups();
    groups.enter('caller', { group: Object.keys(state.holders)[0] });
    expect(groups.enter('called', { group, queue }).state).toBe(expected);
  },
);

test('the action sets its outputs and says why a run is stale', async () => {
  const { push } = await repository();
  const slow = push(1);
  slow.begin();
  push(2).begin();
  const step = await new Job({ env: slow.variables }).uses('action/plan', { mode: 'preempt', token: 'dummy-token' });
  const group = expect.stringMatching(/^app\/ci--\w{12}$/);
  expect(step.outputs).toEqual({ group, 'cancel-in-progress': 'false', queue: 'max', stale: 'true', skip: 'true' });
  expect(step.log).toMatch(/^Planned the group app.*: this run is stale, and is to be skipped\n +outputs +group: /);
  expect(step.log).toContain('This run is stale: CI #2');
});

test.for(['database', 'deploy', 'stages'])('the example %s is a valid workflow with valid inputs', (name) => {
  expect(errorsIn(example(name))).toEqual([]);
  const steps = jobsOf(name).flatMap((job) => job.steps);
  const modes = steps.filter(({ id }) => id === 'plan').map((step) => parsePlan(step.with, { front: 'action' }).mode);
  expect(modes).toContain(name === 'deploy' ? 'superseded' : 'queued');
});

describe('the static block', () => {
  const blockFor = async (flags) =>
    staticBlock(
      parsePlan(flags, { front: 'command' }),
      await readContext({ env: { HOME: scratch() }, cwd: scratch() }),
    );

  test.for([
    ['queued', []],
    ['superseded', ['2']],
    ['preempt', ['1', '2']],
  ])('for %s is a valid workflow that gives the mode', async ([mode, cancelled]) => {
    const text = staticBlockText(
      await blockFor({ mode, per: ['branch', 'environment'], environment: "it's ${{ x" }),
    ).join('\n');
    expect(
      errorsIn(`${text}\n${stringify({ on: 'push', jobs: { a: { 'runs-on': 'x', steps: [{ run: 'make' }] } } })}`),
    ).toEqual([]);
    const groups = new Groups();
    for (const [name, ref] of Object.entries({ 1: 'main', 2: 'main', 3: 'main', 4: 'next' }))
      groups.enter(name, parse(text).concurrency, { github: { ref } });
    expect(groups.named('cancelled')).toEqual(cancelled);
    expect(text).toContain('differ only in case');
  });

  test.for([
    { platform: 'ghes' },
    { platform: 'github', slots: '3' },
    { platform: 'buildkite', mode: 'superseded' },
    { wait: '5m' },
  ])('%j is refused with a pointer to turn', async (flags) => {
    await expect(async () => blockFor(flags)).rejects.toThrow('"turn"');
  });

  test('is printed by the command', async () => {
    const { stdout } = await pitlane(['plan', '--platform', 'buildkite', '--slots', '2', '--group', 'db'], {
      cwd: scratch(),
    });
    expect(parse(stdout)).toEqual({ concurrency: 2, concurrency_group: 'db' });
  });
});

test('in the mode parallel, two calls of one workflow in one run get a group each', async () => {
  const { plan } = (await repository()).push(1);
  const [first, second] = [await plan({ mode: 'parallel' }), await plan({ mode: 'parallel' })];
  expect(first.group).not.toBe(second.group);
});
