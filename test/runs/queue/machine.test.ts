import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { emptyQueue, parseQueue } from '../../../src/runs/queue/document.ts';
import { type Applicant, advance, holdersOf, release } from '../../../src/runs/queue/machine.ts';
import { applicant } from '../world.ts';

function group(queue = emptyQueue('deploy')) {
  return {
    step(me: Applicant, facts = {}) {
      const known = { now: 0, expires: 1e6, dead: new Map(), descendants: new Set<string>(), beat: true, ...facts };
      const step = advance(queue, me, known);
      queue = parseQueue(JSON.stringify(step.queue));
      return step.result;
    },
    release(id: string) {
      queue = release(queue, id);
    },
    holders: () => holdersOf(queue.tickets).map(({ id }) => id),
    ticket: (id: string) => queue.tickets.find((ticket) => ticket.id === id),
  };
}

test('with 50 waiting, the next is refused, and gets in once there is room', () => {
  const { step, release, ticket } = group();
  const standings = Array.from({ length: 52 }, (_, at) => step(applicant(`${at}`)));
  expect(standings.slice(50)).toMatchObject([{ position: 50 }, { status: 'full', waiting: 50 }]);
  expect(ticket('51')).toBeUndefined();
  release('7');
  expect(step(applicant('51'))).toMatchObject({ position: 50 });
});

test('with N slots the N oldest run, and the rest see their position and the run ahead', () => {
  const { step, release, holders } = group();
  const runs = [...'abcde'].map((id) => applicant(id, { slots: 3 }));
  expect(runs.map((run) => step(run))).toMatchObject([
    { fence: 1 },
    { fence: 2 },
    { fence: 3 },
    { position: 1, ahead: { id: 'a' } },
    { position: 2, ahead: { id: 'd' } },
  ]);
  release('b');
  expect([step(runs[4]), step(runs[3]), step(runs[4])]).toMatchObject([{ position: 2 }, { fence: 4 }, { position: 1 }]);
  expect(holders()).toEqual(['a', 'c', 'd']);
});

test('a ticket that holds the group enters again, with the same fence', () => {
  const { step } = group();
  for (const id of 'ab') step(applicant(id));
  expect(step(applicant('a'))).toEqual({ status: 'granted', fence: 1 });
});

test('fewer slots evict no holder, and the newcomer waits until it would be alone', () => {
  const { step, release, holders } = group();
  for (const id of 'ab') step(applicant(id, { slots: 2 }));
  expect(step(applicant('c')).status).toBe('waiting');
  expect(holders()).toEqual(['a', 'b']);
  release('a');
  expect(step(applicant('c')).status).toBe('waiting');
  release('b');
  expect(step(applicant('c')).status).toBe('granted');
});

test('more slots count once the runs that expect to be alone have gone', () => {
  const { step, release, holders } = group();
  const wide = [...'bc'].map((id) => applicant(id, { slots: 2 }));
  for (const run of [applicant('a'), ...wide]) step(run);
  expect(holders()).toEqual(['a']);
  release('a');
  for (const run of wide) step(run);
  expect(holders()).toEqual(['b', 'c']);
});

test('a change of mode loses no holder, and replaces only waiters that came in superseded mode', () => {
  const { step, ticket } = group();
  const modes = { a: 'group', b: 'nobody', c: 'group', d: 'group', e: 'nobody' } as const;
  for (const [id, supersedes] of Object.entries(modes)) step(applicant(id, { supersedes }));
  expect([...'abcde'].map((id) => ticket(id).state)).toEqual([
    'holding',
    'waiting',
    'superseded',
    'waiting',
    'waiting',
  ]);
});

test("an older commit that arrives late does not replace a newer one's waiter", () => {
  const { step, ticket } = group();
  const run = (commit: string) => applicant(commit, { commit, supersedes: 'group', skipsStale: true });
  for (const commit of '13') step(run(commit));
  expect(step(run('2'), { descendants: new Set('3') })).toMatchObject({ status: 'superseded', by: { commit: '3' } });
  expect(ticket('3').state).toBe('waiting');
});

test("a rollback waits behind a newer commit's waiter, and replaces only an older one's", () => {
  const { step, ticket } = group();
  const run = (commit: string, lane = 'main') => applicant(commit, { commit, lane, supersedes: 'branch' });
  for (const commit of '13') step(run(commit));
  expect(step(run('2'), { descendants: new Set('3') })).toMatchObject({ position: 2, ahead: { id: '3' } });
  step(run('4'));
  expect([...'324'].map((id) => ticket(id).state)).toEqual(['superseded', 'superseded', 'waiting']);
});

test('jobs of one build do not replace each other, and a newer build replaces them all', () => {
  const { step, ticket } = group();
  const job = (id: string, build: string) => ({ ...applicant(build, { supersedes: 'group' }), id });
  for (const id of 'abc') step(job(id, 'older'));
  expect([...'bc'].map((id) => ticket(id).state)).toEqual(['waiting', 'waiting']);
  step(job('d', 'newer'));
  expect([...'bc'].map((id) => ticket(id).state)).toEqual(['superseded', 'superseded']);
});

test('a holder is not dropped on the word of a clock', () => {
  const { step, ticket } = group();
  for (const id of 'ab') step(applicant(id));
  expect(step(applicant('c'), { now: 1e15 })).toMatchObject({ position: 1, ahead: { id: 'a' } });
  expect(ticket('b')).toBeUndefined();
});

test('a waiter that was dropped and now holds the slot is not taken for its silent self', () => {
  const { step, release, ticket, holders } = group();
  for (const id of 'abc') step(applicant(id));
  const dead = new Map([['b', ticket('b').beat]]);
  for (const id of 'abc') release(id);
  step(applicant('b'));
  expect(step(applicant('c'), { dead }).status).toBe('waiting');
  expect(holders()).toEqual(['b']);
});

const stored = readFileSync(new URL('../../fixtures/queue-format-1/queue.json', import.meta.url), 'utf8');

test('a stored queue of format 1 goes on where it was', () => {
  const { step, release } = group(parseQueue(stored));
  expect(step(applicant('b'))).toMatchObject({ status: 'superseded', by: { title: 'CI #43, deploy' } });
  expect(step(applicant('c'))).toMatchObject({ position: 1, ahead: { job: { run: 41, id: 410 } } });
  release('a');
  expect(step(applicant('c'))).toEqual({ status: 'granted', fence: 4 });
});

test('a document that cannot be read is never taken for an empty one', () => {
  for (const text of ['', 'null', '{}', stored.slice(0, 200), stored.replace('"holding"', '"held"')])
    expect(() => parseQueue(text)).toThrow(/damaged/);
  expect(() => parseQueue(stored.replace('"format":1', '"format":2'))).toThrow(/newer release/);
});
