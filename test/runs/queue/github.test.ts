/** @module-tag long */
import { expect, test } from 'vitest';
import { ConfigurationError } from '../../../src/base/errors.ts';
import { QueueClient } from '../../../src/runs/queue/client.ts';
import { currentJob, openQueue } from '../../../src/runs/queue/open.ts';
import type { QueueStore } from '../../../src/runs/queue/queue-store.ts';
import { awaitTurn, removeTicket } from '../../../src/runs/queue/wait.ts';
import { contextWith } from '../../keys/run-context.ts';
import { answers, HOUR, MINUTE, SECOND, startGitHub } from '../../stand-ins/github/index.ts';
import { scratch } from '../../support/trees.ts';
import { applicant, World } from '../world.ts';

const { signal } = new AbortController();
const waiting = { signal, wait: 2 * HOUR, isDescendant: async () => false };
const branch = 'refs/heads/pitlane-queue/deploy';

/** The stand-in, in simulated time. The run with a number has one job, whose id is 100 more. */
async function startRepository() {
  const github = await startGitHub();
  const world = new World(1);
  const base = contextWith({}, { env: github.env(), repository: 'github.com/octo/app' });
  const stores: QueueStore[] = [];
  let told = 0;
  async function connect(run: number, permissions = {}) {
    const context = { ...base, build: String(run) };
    const token = github.token({ contents: 'write', actions: 'read', ...permissions });
    const { store } = await world.during(openQueue({ store: 'github', token }, 'deploy', context, {}));
    stores.push(store);
    const timed = { pace: store.pace } as QueueStore;
    for (const method of ['read', 'swap', 'probe', 'isRunning']) {
      timed[method] = (...args) => {
        github.clock.advance(world.time - told);
        told = world.time;
        return world.during(store[method](...args));
      };
    }
    return { context, line: new QueueClient('deploy', timed, world.clock) };
  }
  async function join(run: number, { permissions = {}, checkRunId = String(100 + run) } = {}) {
    github.contents.runs.set(run, { status: 'in_progress' });
    github.contents.jobs.set(100 + run, { run_id: run, status: 'in_progress' });
    const { line, context } = await connect(run, permissions);
    const job = await currentJob(line, context, checkRunId, signal);
    return awaitTurn(line, applicant(`CI #${run}`, { job }), waiting);
  }
  return {
    github,
    world,
    connect,
    join,
    play: async <T>(work: Promise<T>) => (await Promise.all([work, world.run()]))[0],
    async [Symbol.asyncDispose]() {
      for (const store of stores) store.close();
      await github.close();
    },
  };
}

test.for([
  ['behind one long run', HOUR + 10 * MINUTE, MINUTE],
  ['behind one another', 11 * MINUTE, 6 * MINUTE],
] as const)(
  'ten runs that join, wait an hour %s and take their turns use at most 300 counted requests',
  async ([, first, others]) => {
    await using repository = await startRepository();
    const { github, world, join, connect, play } = repository;
    const { jobs } = github.contents;
    const order: number[] = [];
    const busy = (run: number) => ({
      run_id: run,
      status: 'in_progress',
      get steps() {
        return [world.time];
      },
    });
    async function take(run: number) {
      await world.sleep(run * MINUTE);
      expect(await join(run)).toMatchObject({ status: 'granted' });
      order.push(run);
      jobs.set(100 + run, busy(run));
      await world.sleep(run === 0 ? first : others);
      // The post step is another process, which has no ETag.
      await removeTicket((await connect(run)).line, `CI #${run}`, MINUTE);
      jobs.set(100 + run, { run_id: run, status: 'completed' });
    }
    const runs = Array.from({ length: 11 }, (_, run) => run);
    await play(Promise.all(runs.map(take)));
    expect(order).toEqual(runs);
    const counted = github.requests.filter(({ status }) => status !== 304);
    expect(counted.length).toBeLessThanOrEqual(300);
  },
);

test.for([
  ['its job', '101'],
  ["its run, where the job's id is unknown,", ''],
])('a silent holder keeps its slot until %s has ended', async ([, checkRunId]) => {
  await using repository = await startRepository();
  const { github, world, join, play } = repository;
  const { jobs, runs } = github.contents;
  await play(join(1, { checkRunId }));
  const set = (status: string) => (checkRunId ? jobs.set(101, { run_id: 1, status }) : runs.set(1, { status }));
  // As a run shows between two of its jobs.
  set('queued');
  void world.sleep(MINUTE).then(() => (checkRunId ? jobs.delete(101) : runs.delete(1)));
  void world.sleep(2 * MINUTE).then(() => github.fail(['get-job', 'get-run'], answers.unavailable()));
  void world.sleep(4 * MINUTE).then(() => set('completed'));
  expect(await play(join(2))).toMatchObject({
    fence: 2,
    since: expect.toSatisfy((time) => time >= 4 * MINUTE && time < 6 * MINUTE + 20 * SECOND),
  });
});

test('a ticket lives by its job, else by its run, else by a heartbeat', async () => {
  await using repository = await startRepository();
  const { github, connect } = repository;
  const { line, context } = await connect(1);
  const jobOf = (id: string, changes = {}) => currentJob(line, { ...context, ...changes }, id, signal);
  expect(await jobOf('101')).toBeUndefined();
  github.contents.runs.set(1, { status: 'in_progress' });
  github.contents.jobs.set(101, { run_id: 1, status: 'in_progress' }).set(102, { run_id: 2, status: 'in_progress' });
  expect(await jobOf('101')).toEqual({ run: 1, attempt: 1, id: 101 });
  expect(await jobOf('102')).toEqual({ run: 1, attempt: 1 });
  expect(await jobOf('101', { platform: 'buildkite' })).toBeUndefined();
  const elsewhere = await openQueue({ store: scratch() }, 'deploy', context, {});
  expect(await currentJob(elsewhere, context, '101', signal)).toBeUndefined();
});

test.for([
  [{ contents: 'read' }, 'contents: write'],
  [{ contents: 'none' }, 'contents: write'],
  [{ actions: 'none' }, 'actions: read'],
] as const)('a token with %j is told that it needs %s', async ([permissions, needed]) => {
  await using repository = await startRepository();
  await expect(repository.play(repository.join(1, { permissions }))).rejects.toThrow(`"${needed}"`);
});

test('a ruleset is named, and not taken for a lost race', async () => {
  await using repository = await startRepository();
  const { github, join, play } = repository;
  await play(join(1));
  github.contents.history.ruled = /^refs\/heads\//;
  await expect(play(join(2))).rejects.toThrow(/Exclude pitlane-queue\/\* from the repository's rulesets/);
});

test('a server that does not insist on a fast-forward is refused every time', async () => {
  await using repository = await startRepository();
  const { github, join, play, connect } = repository;
  github.contents.history.checksFastForward = false;
  await expect(play(join(1))).rejects.toThrow(ConfigurationError);
  await expect(play(removeTicket((await connect(1)).line, 'any', MINUTE))).rejects.toThrow(ConfigurationError);
  await expect(play(join(2))).rejects.toThrow(/no fast-forward/);
});

test('a grant whose reply is lost is made once', async () => {
  await using repository = await startRepository();
  const fault = repository.github.fail('update-ref', { effect: 'lose-reply', skip: 1 });
  expect(await repository.play(repository.join(1))).toMatchObject({ status: 'granted', fence: 1 });
  expect(fault.struck).toBe(1);
});

test('the branch starts no build and mentions no issue, and a commit by hand does not empty the queue', async () => {
  await using repository = await startRepository();
  const { github, join, play } = repository;
  const { history } = github.contents;
  await play(join(1));
  for (const { message } of history.commits.values()) expect(message).toMatch(/^.*\[skip ci]\n\n[^#@]+$/);
  expect([...history.trees.values()]).toEqual([['README.md']]);
  history.tips.set(branch, history.add('Edit the README', [history.tips.get(branch)]));
  await expect(play(join(2))).rejects.toThrow(/damaged/);
});
