import { expect, test } from 'vitest';
import { ServiceError } from '../../../src/network/call.ts';
import { QueueClient } from '../../../src/runs/queue/client.ts';
import { parseQueue } from '../../../src/runs/queue/document.ts';
import type { Applicant } from '../../../src/runs/queue/machine.ts';
import type { QueueStore } from '../../../src/runs/queue/queue-store.ts';
import { awaitTurn, keepTurn, removeTicket } from '../../../src/runs/queue/wait.ts';
import { applicant, World } from '../world.ts';

const SECOND = 1000;

/** A group in memory. Commits are numbers, each descending from the lower ones. */
function groupIn(world: World) {
  const versions: (string | undefined)[] = [undefined];
  const versionAt = (at: number) => ({ text: versions[at], tag: String(at) });
  const store: QueueStore = {
    pace: { least: 500, most: 2000 },
    read: async () => versionAt(versions.length - 1),
    swap: async ({ tag }, text) => Number(tag) === versions.length - 1 && versions.push(text) > 0,
    probe: async () => {},
    close() {},
  };
  const notices: string[] = [];
  const line = new QueueClient('group', store, world.clock, (notice) => notices.push(notice));
  const log: string[] = [];
  const wait = (me: Applicant, more = {}) =>
    awaitTurn(line, me, {
      wait: 3600 * SECOND,
      signal: new AbortController().signal,
      isDescendant: async (commit) => Number(commit) > Number(me.runner.commit),
      ...more,
    });
  async function take(me: Applicant, seconds: number, more = {}): Promise<boolean> {
    const outcome = await wait(me, more);
    log.push(outcome.status === 'granted' ? `+${me.id}` : `${me.id} ${outcome.status}`);
    if (outcome.status !== 'granted') return false;
    const done = new AbortController();
    const kept = keepTurn(line, { ...me, since: outcome.since }, done.signal);
    await world.sleep(seconds * SECOND);
    done.abort();
    log.push((await kept) ?? `-${me.id}`);
    return removeTicket(line, me.id, SECOND);
  }
  const tickets = () => parseQueue(versions.at(-1)).tickets.map(({ id }) => id);
  return { store, line, log, notices, wait, take, versionAt, tickets };
}

/** Starts each at its second. */
async function play(world: World, starts: [number, () => Promise<unknown>][]) {
  const all = Promise.all(starts.map(([second, start]) => world.sleep(second * SECOND).then(start)));
  return (await Promise.all([all, world.run()]))[0];
}

test('queued runs go one at a time in starting order, each told of its position as that changes', async () => {
  const world = new World(1);
  const { take, log } = groupIn(world);
  const told: string[] = [];
  const onPosition = (position, { runner }) => told.push(`${position} ${runner.url}`);
  await play(world, [
    [0, () => take(applicant('a'), 200)],
    [1, () => take(applicant('b'), 30)],
    [2, () => take(applicant('c'), 30, { onPosition })],
  ]);
  expect(log.join(' ')).toBe('+a -a +b -b +c -c');
  expect(told).toEqual(['2 https://ci.example/b', '1 https://ci.example/b']);
});

test('a waiter that fails or is cancelled leaves at once, and lets the next in', async () => {
  const world = new World(1);
  const { take, wait, log } = groupIn(world);
  const cancel = new AbortController();
  const failing = { isDescendant: () => world.sleep(SECOND).then(() => Promise.reject(new Error('no answer'))) };
  const ends = await play(world, [
    [0, () => take(applicant('a', { commit: '1' }), 10)],
    [1, () => wait(applicant('b'), { signal: cancel.signal }).catch((error) => error)],
    [2, () => wait(applicant('c', { commit: '2', skipsStale: true }), failing).catch((error) => error.message)],
    [4, () => take(applicant('d'), 1).then(() => world.time)],
    [5, async () => cancel.abort('cancelled')],
  ]);
  expect(log.join(' ')).toBe('+a -a +d -d');
  expect(ends.slice(1, 3)).toEqual(['cancelled', 'no answer']);
  expect(ends[3]).toBeLessThan(15 * SECOND);
});

test('a holder that falls silent delays the next for its lease, and no longer', async () => {
  const world = new World(1);
  const { wait } = groupIn(world);
  const [, next] = await play(world, [
    [0, () => wait(applicant('a'))],
    [1, () => wait(applicant('b'))],
  ]);
  expect(next).toMatchObject({ fence: 2, since: expect.toSatisfy((time) => time > 61_000 && time < 64_000) });
});

test('a stale read does not stop a holder, but being released by hand does', async () => {
  const world = new World(1);
  const { take, store, line, log, versionAt } = groupIn(world);
  const { read } = store;
  const staleOnce = async () => {
    store.read = read;
    return versionAt(0);
  };
  await play(world, [
    [0, () => take(applicant('a'), 40)],
    [1, async () => Object.assign(store, { read: staleOnce })],
    [50, () => take(applicant('b'), 40)],
    [51, () => removeTicket(line, 'b', SECOND)],
  ]);
  expect(log).toEqual(['+a', '-a', '+b', 'its ticket was taken out of the queue']);
});

test('the deadline interrupts a back-off, which is visible, and a request that hangs', async () => {
  const throttled = () => Promise.reject(new ServiceError('throttled', 'throttled', 700 * SECOND));
  for (const read of [throttled, () => new Promise<never>(() => {})]) {
    const world = new World(1);
    const { wait, store, notices } = groupIn(world);
    store.read = read;
    expect(await play(world, [[0, () => wait(applicant('a'), { wait: 600 * SECOND })]])).toMatchObject([
      { status: 'timed-out' },
    ]);
    expect(world.time).toBeLessThanOrEqual(605 * SECOND);
    expect(notices[0]).toMatch(/^Trying the queue again in/);
  }
});

test('a run whose wait is over names the run ahead, and leaves', async () => {
  const world = new World(1);
  const { wait, tickets } = groupIn(world);
  const [, late] = await play(world, [
    [0, () => wait(applicant('a'))],
    [1, () => wait(applicant('b'), { wait: 10 * SECOND })],
  ]);
  expect(late).toMatchObject({ status: 'timed-out', ahead: { id: 'a' } });
  expect(tickets()).toEqual(['a']);
});

async function pipeline(supersedes: Applicant['supersedes'], arrivals: number[], seconds: number[]) {
  const world = new World(1);
  const stages = seconds.map(() => groupIn(world));
  const flying = { now: 0, most: 0 };
  const run = async (id: string) => {
    flying.most = Math.max(flying.most, ++flying.now);
    for (const [at, { take }] of stages.entries()) if (!(await take(applicant(id, { supersedes }), seconds[at]))) break;
    flying.now--;
  };
  await play(
    world,
    arrivals.map((second, at) => [second, () => run(`${at + 1}`)]),
  );
  return { most: flying.most, logs: stages.map(({ log }) => log.join(' ')) };
}

test('seven runs are in flight in three queued stages: each stage holds one, and none overtakes', async () => {
  const inOrder = [1, 2, 3, 4, 5, 6, 7].map((id) => `+${id} -${id}`).join(' ');
  expect(await pipeline('nobody', [0, 1, 2, 3, 4, 5, 6], [10, 30, 60])).toEqual({
    most: 7,
    logs: [inOrder, inOrder, inOrder],
  });
});

test("in superseded stages each stage's newest waiter replaces the others, and no running stage is interrupted", async () => {
  expect((await pipeline('group', [0, 20, 40, 60, 120, 123, 126], [10, 45, 300])).logs).toEqual([
    '+1 -1 +2 -2 +3 -3 +4 -4 +5 6 superseded -5 +7 -7',
    '+1 2 superseded -1 +3 -3 +4 5 superseded -4 +7 -7',
    '+1 3 superseded 4 superseded -1 +7 -7',
  ]);
});

test('with `supersede-per: branch`, 1 (a), 2 (b), 3 (b) and 4 (c) run as 1, 3 and 4', async () => {
  const world = new World(1);
  const { take, log } = groupIn(world);
  await play(
    world,
    [...'aabbc'].map((lane, at) => [at, () => take(applicant(`${at}`, { lane, supersedes: 'branch' }), 30)]),
  );
  expect(log.join(' ')).toBe('+0 2 superseded -0 +1 -1 +3 -3 +4 -4');
});

test.for([
  ['skip', 'main', '+2 -2 1 superseded'],
  ['run', 'main', '+2 -2 +1 -1'],
  ['skip', 'other', '+2 -2 +1 -1'],
])('with `stale: %s`, an older commit of %s after a newer of main gives %s', async ([stale, lane, expected]) => {
  const world = new World(1);
  const { take, log } = groupIn(world);
  await play(world, [
    [0, () => take(applicant('2', { commit: '2' }), 5)],
    [10, () => take(applicant('1', { commit: '1', lane, skipsStale: stale === 'skip' }), 5)],
  ]);
  expect(log.join(' ')).toBe(expected);
});

test('an older commit that waits behind a newer one steps aside when that gets its turn', async () => {
  const world = new World(1);
  const { take, log } = groupIn(world);
  await play(
    world,
    [...'132'].map((commit, at) => [at, () => take(applicant(commit, { commit, skipsStale: true }), 30)]),
  );
  expect(log.join(' ')).toBe('+1 -1 +3 2 superseded -3');
});
