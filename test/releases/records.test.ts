/** Release 1.0.0 wrote these records of `plan` and `approve`. Never change them. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { moveAtGate } from '../../src/runs/approval/buildkite/order.ts';
import { successorOf } from '../../src/runs/groups/buildkite.ts';
import { folderNameFor } from '../../src/stores/naming/escape.ts';
import { startSite } from '../runs/github-site.ts';
import { Machine } from '../support/machine.ts';
import { scratch, writeTree } from '../support/trees.ts';

function storeWith(kind: string) {
  const text = readFileSync(new URL(`../fixtures/queue-format-1-records/${kind}.json`, import.meta.url), 'utf8');
  const { group, served } = JSON.parse(text);
  const store = writeTree(scratch(), { [`.queues/${folderNameFor(group)}/1.json`]: text });
  return { store, group: group.split(' ')[0], served, context: new Machine({ options: {} }).context };
}

test('of two plans, the first steps aside for the second', async () => {
  const { store, group, served, context } = storeWith('planned');
  const check = async (runner) => {
    const admit = Buffer.from(JSON.stringify({ group, store, supersedePer: 'group', runner })).toString('base64url');
    return (await successorOf(admit, context, {}))?.title;
  };
  expect([await check(served[0]), await check(served[1])]).toEqual(['app #2, Job', undefined]);
});

test('at a gate on Buildkite, a rollback passes and an older commit that came later does not', async () => {
  const { store, group, served, context } = storeWith('gate');
  const [, rollback, late] = served;
  const pass = async (own) =>
    (await moveAtGate({ store, group }, { ...own, state: 'passed' }, context, {})).successor?.title;
  expect([await pass(rollback), await pass(late)]).toEqual([undefined, 'app #4, Job']);
});

test('at a gate on GitHub, the newer approval and the rejection stand', async () => {
  const { store } = storeWith('reviews');
  await using site = await startSite();
  const statuses = [];
  for (const run of [1, 2, 3]) {
    site.vote(run);
    statuses.push(await site.approve(run, run, { store }));
  }
  expect(statuses).toEqual(['superseded', 'approved', 'rejected']);
});
