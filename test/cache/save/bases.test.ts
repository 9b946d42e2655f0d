import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { directorySite, Machine } from '../../support/machine.ts';
import { onEveryStore } from '../../support/sites.ts';
import { expectSameTree } from '../../support/trees.ts';

const files = (from, to) =>
  Object.fromEntries(Array.from({ length: to - from }, (_, at) => [`out/${from + at}`, randomBytes(5000)]));
const pull = { branch: 'topic', pullRequest: { number: 1 } };

async function build(site, key, run, changes) {
  const machine = new Machine(site, { key, restoreKeys: 'k-' }, run);
  await machine.restore();
  return { machine, saved: await machine.write(changes).finish() };
}

test('with a fifth changed, a pull request saves a delta and the default branch a new base', async () => {
  const site = directorySite();
  await build(site, 'k-1', {}, files(0, 20));
  expect((await build(site, 'k-2', pull, files(0, 4))).saved.base?.key).toBe('k-1');
  expect((await build(site, 'k-3', {}, files(0, 4))).saved.reason).toContain('a full entry');
});

onEveryStore(({ start }) => {
  test.for([
    ["moves to the default branch's new base once it has that branch's changes", 4, true, 'k-main'],
    ['does so too where it would have saved a full entry', 10, true, 'k-main'],
    ['stays on its base while that gives the smaller delta', 4, false, 'k-1'],
  ])('a pull request %s', async ([, count, merges, base]) => {
    await using site = await start();
    await build(site, 'k-1', {}, files(0, 20));
    await build(site, 'k-2', pull, files(19, 20));
    const gained = files(0, count);
    await build(site, 'k-main', {}, gained);
    const { machine, saved } = await build(site, 'k-3', pull, { ...(merges && gained), ...files(18, 19) });
    expect(saved).toMatchObject({ base: { key: base }, reason: expect.stringContaining('2 changed') });
    const next = new Machine(site, { key: 'k-3' }, pull);
    await next.restore();
    expectSameTree(machine.at('out'), next.at('out'));
  });
});
