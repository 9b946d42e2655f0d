/** @module-tag long */
import { expect, test } from 'vitest';
import type { Clock } from '../../../src/base/clock.ts';
import { ServiceError } from '../../../src/network/call.ts';
import { QueueClient } from '../../../src/runs/queue/client.ts';
import type { RunInfo } from '../../../src/runs/queue/document.ts';
import type { Applicant } from '../../../src/runs/queue/machine.ts';
import type { QueueStore } from '../../../src/runs/queue/queue-store.ts';
import { awaitTurn, keepTurn, removeTicket } from '../../../src/runs/queue/wait.ts';
import { seeded } from '../../support/seed.ts';
import { World } from '../world.ts';

const SECOND = 1000;
const lease = 60 * SECOND;
const never = new Promise<never>(() => {});

interface Variation {
  compares?: boolean;
  /** Gives the runs commits, in any order, and one slot. A run that crashes or is stopped is run again. */
  stale?: 'skip' | 'run';
}

async function simulate(seed: number, { compares = true, stale }: Variation = {}) {
  const world = new World(seed);
  const { random, chance } = world;
  const slots = stale ? 1 : 1 + Math.floor(random() * 3);
  const byJobs = chance(0.3);
  const supersedes = (['nobody', 'nobody', 'group', 'branch'] as const)[Math.floor(random() * 4)];
  const versions: (string | undefined)[] = [undefined];
  const working = new Set<number>();
  const ended = new Set<number>();
  const seen = {
    most: 0,
    fences: [] as number[],
    ends: [] as string[],
    arrived: [] as RunInfo[],
    deployed: [] as RunInfo[],
  };
  const failures: unknown[] = [];
  let runs = 0;
  const start = (runner: RunInfo) => void run(runs++, runner).catch((error) => failures.push(error));

  async function run(number: number, runner: RunInfo): Promise<void> {
    await world.sleep(random() * 200 * SECOND);
    const [skew, origin, drift] = [(random() - 0.5) * 8 * 60 * SECOND, random() * 1e9, 0.95 + random() / 10];
    const [cutFrom, cutFor] = [world.time + random() * 200 * SECOND, chance(0.2) ? random() * 3 * lease : 0];
    const end = (how: string) => {
      if (!ended.has(number)) seen.ends.push(how);
      if (!ended.has(number) && stale && (how === 'crashed' || how === 'stopped')) start(runner);
      ended.add(number);
      working.delete(number);
    };
    if (chance(0.25)) void world.sleep(random() * 150 * SECOND).then(() => end('crashed'));
    const unlessDead = <T>(value: T) => (ended.has(number) ? never : value);
    const clock: Clock = {
      elapsed: () => origin + world.time * drift,
      now: () => 1e12 + skew + world.time,
      sleep: (milliseconds, signal) => world.sleep(milliseconds / drift, signal).then(unlessDead),
      random,
    };
    /** A request takes effect whenever it arrives, even if its sender has given up or died by then. */
    async function request<T>(act: () => T): Promise<T> {
      const leg = async () => {
        await world.sleep(chance(0.01) ? random() * 2 * lease : random() * 300);
        const cut = world.time > cutFrom && world.time < cutFrom + cutFor;
        if (cut || chance(0.04)) throw new ServiceError('transient', 'lost');
      };
      await unlessDead(0);
      await leg();
      const result = act();
      await leg();
      return unlessDead(result);
    }
    const store: QueueStore = {
      pace: { least: 2000, most: 8000 },
      read: () =>
        request(() => {
          const at = Math.max(0, versions.length - 1 - (chance(0.15) ? Math.floor(random() * 4) : 0));
          return { text: versions[at], tag: String(at) };
        }),
      swap: (from, text) =>
        request(() => (!compares || Number(from.tag) === versions.length - 1) && versions.push(text) > 0),
      probe: async () => {},
      isRunning: (job) => request(() => !ended.has(job.run)),
      close() {},
    };
    const line = new QueueClient('group', store, clock);
    const job = byJobs ? { run: number, attempt: 1 } : undefined;
    const me: Applicant = {
      id: `${number}`,
      runner,
      slots,
      supersedes,
      skipsStale: stale === 'skip',
      maxQueue: 50,
      lease,
      job,
    };
    const outcome = await awaitTurn(line, me, {
      wait: 7200 * SECOND,
      signal: new AbortController().signal,
      isDescendant: async (commit) => Number(commit) > Number(runner.commit),
    });
    if (outcome.status !== 'granted') return end(outcome.status);

    seen.most = Math.max(seen.most, working.add(number).size);
    seen.fences.push(outcome.fence);
    seen.deployed.push(runner);
    const done = new AbortController();
    const kept = job ? never : keepTurn(line, { id: me.id, lease, since: outcome.since }, done.signal);
    const lost = await Promise.race([kept, clock.sleep(random() * 2 * lease, done.signal)]);
    done.abort();
    // A run that is told to stop takes its time.
    if (lost) await clock.sleep(lease / 8, new AbortController().signal);
    working.delete(number);
    await removeTicket(line, me.id, 20 * SECOND).catch(() => undefined);
    end(lost ? 'stopped' : 'finished');
  }

  // A run of one branch that replaces another branch's newest commit is doing what "supersede-per: group" asks for.
  const branches = stale && supersedes === 'group' ? 1 : 3;
  for (let number = 0; number < 10; number++) {
    const commit = stale ? String(Math.floor(random() * 12)) : '';
    seen.arrived.push({ title: `${number}`, url: '', lane: `branch-${number % branches}`, commit });
  }
  seen.arrived.forEach(start);
  await world.run();
  expect(failures).toEqual([]);
  return { slots, ...seen };
}

test('under crashes, lost replies, skewed clocks and stale reads, no more than `slots` run and nobody is stranded', async () => {
  const { seed, numRuns } = seeded(150);
  const ends = new Set<string>();
  for (let round = seed; round < seed + numRuns; round++) {
    const result = await simulate(round);
    expect(result.most, `seed ${round}`).toBeLessThanOrEqual(result.slots);
    expect(new Set(result.fences).size, `seed ${round}`).toBe(result.fences.length);
    if (result.slots === 1) expect(result.fences, `seed ${round}`).toEqual(result.fences.toSorted((a, b) => a - b));
    expect(result.ends, `seed ${round}`).toHaveLength(10);
    for (const end of result.ends) ends.add(end);
  }
  expect([...ends].sort()).toEqual(['crashed', 'finished', 'stopped', 'superseded']);
});

test('the simulation catches a store that does not compare', async () => {
  const results = [];
  for (let seed = 0; seed < 10; seed++) results.push(await simulate(seed, { compares: false }));
  expect(results.some(({ most, slots }) => most > slots)).toBe(true);
});

function commitsByBranch(runners: RunInfo[]): number[][] {
  const commitsOf = (lane: string) => runners.filter((one) => one.lane === lane).map(({ commit }) => Number(commit));
  return [0, 1, 2].map((branch) => commitsOf(`branch-${branch}`));
}

const isInOrder = (commits: number[]) => commits.every((commit, at) => at === 0 || commit >= commits[at - 1]);

test('with stale: skip, no commit has its turn after a newer one, and the newest always has one', async () => {
  const { seed, numRuns } = seeded(150);
  for (let round = seed; round < seed + numRuns; round++) {
    const { arrived, deployed, most } = await simulate(round, { stale: 'skip' });
    const newest = commitsByBranch(arrived).map((commits) => commits.toSorted((a, b) => a - b).at(-1));
    expect([most, commitsByBranch(deployed).every(isInOrder)], `seed ${round}`).toEqual([1, true]);
    expect(
      commitsByBranch(deployed).map((commits) => commits.at(-1)),
      `seed ${round}`,
    ).toEqual(newest);
  }
});

test('the simulation catches commits out of order, which stale: run allows', async () => {
  const results = [];
  for (let seed = 0; seed < 5; seed++) results.push(await simulate(seed, { stale: 'run' }));
  expect(results.some(({ deployed }) => !commitsByBranch(deployed).every(isInOrder))).toBe(true);
});
