import { describe, expect, test } from 'vitest';
import { causesOf, DAY, listed, plant, pull, startScene } from './scene.ts';

async function closedPull(count: number) {
  const scene = await startScene();
  scene.github.contents.pulls.set(2, 'closed');
  plant(scene.github, [
    listed('main'),
    ...Array.from({ length: count }, (_, at) => listed(`k${at}`, { scope: pull(2) })),
  ]);
  return scene;
}

describe.concurrent("on GitHub's store", () => {
  test('all 250 entries of a closed pull request go, by id, once every page has been listed', async () => {
    await using scene = await closedPull(250);
    const { github } = scene;
    github.switches.shiftListOrder = true;
    // Time passes on both clocks, so that the test need not wait for the limit.
    github.fail('delete-cache', { effect: 'run', action: () => github.clock.advance(400), times: Infinity });
    const report = await scene.prune({}, { now: () => github.clock.now() });
    expect([report.status, report.deleted.length, github.entries.all().length]).toEqual(['complete', 250, 1]);
    const kinds = github.requests.map(({ kind }) => kind);
    expect(kinds).toEqual([
      ...Array(3).fill('list-caches'),
      'list-pulls',
      'get-pull',
      ...Array(250).fill('delete-cache'),
    ]);
  });

  test('deletes stay under the limit for a minute, and what there is no time for is reported', async () => {
    await using scene = await closedPull(200);
    const report = await scene.prune({ timeout: '30s' });
    expect(report).toMatchObject({
      status: 'incomplete',
      reason: expect.stringContaining('40 entries that should go are left'),
    });
    expect(scene.github.requestsOf('delete-cache').map(({ status }) => status)).toEqual(Array(160).fill(204));
  });

  test('it waits for the next minute where there is time', async () => {
    await using scene = await closedPull(161);
    const { github } = scene;
    let time = Date.now();
    github.fail('delete-cache', { effect: 'run', action: () => (time += 57_900), skip: 159 });
    const notices: string[] = [];
    const report = await scene.prune({}, { now: () => time }, { onNotice: (notice: string) => notices.push(notice) });
    expect([report.status, notices]).toEqual(['complete', [expect.stringContaining('Going on in 2.1 s')]]);
  });

  test("the last of the hour's requests are left to other jobs", async () => {
    await using scene = await closedPull(60);
    scene.github.switches.restRequestsPerHour = 50;
    expect(await scene.prune()).toMatchObject({
      status: 'incomplete',
      reason: expect.stringContaining('left to other jobs'),
    });
    expect(scene.github.requests).toHaveLength(45);
  });

  test('"timeout" ends a request that hangs, and the report has what went until then', async () => {
    await using scene = await closedPull(5);
    scene.github.fail('delete-cache', { effect: 'stall', skip: 2 });
    const { reason, deleted, left } = await scene.prune({ timeout: '3s' });
    expect([reason, deleted.length, left.length]).toEqual([expect.stringContaining('"timeout"'), 2, 3]);
  });

  test('a token that may not delete is tried once, and the permission is named', async () => {
    await using scene = await closedPull(5);
    const report = await scene.prune({ token: scene.github.token({ actions: 'read', 'pull-requests': 'read' }) });
    expect(report).toMatchObject({
      status: 'incomplete',
      deleted: [],
      reason: expect.stringContaining('"actions: write"'),
    });
    expect(scene.github.requestsOf('delete-cache')).toHaveLength(1);
  });

  test('an entry that was evicted meanwhile is no failure', async () => {
    await using scene = await closedPull(1);
    const { github } = scene;
    github.fail('delete-cache', { effect: 'run', action: () => github.entries.remove(github.entries.all()[1]) });
    expect((await scene.prune()).status).toBe('complete');
    expect(github.requestsOf('delete-cache')).toMatchObject([{ status: 404 }]);
  });

  test('a base stays if the delete of its delta fails', async () => {
    await using scene = await closedPull(1);
    const full = listed('full', { scope: pull(2), age: DAY });
    plant(scene.github, [full, listed('delta', { scope: pull(2), on: full })]);
    const id = scene.github.entries.all().at(-1)?.id;
    scene.github.fail('delete-cache', {
      effect: 'answer',
      status: 400,
      when: ({ url }) => url.pathname.endsWith(`/${id}`),
    });
    expect((await scene.prune()).left.map(({ key }) => key)).toEqual(['delta', 'full']);
    expect(await scene.keys()).toEqual(['delta', 'full', 'main']);
  });

  test("a base that another job's delete moves up a page is still seen", async () => {
    await using scene = await closedPull(99);
    const { github } = scene;
    const full = listed('full', { age: DAY, family: 'a'.repeat(10) });
    plant(github, [full, listed('delta', { on: full, family: 'a'.repeat(10) })]);
    github.fail('list-caches', {
      effect: 'run',
      action: () => github.entries.remove(github.entries.all()[1]),
      skip: 1,
    });
    expect((await scene.prune({ dryRun: true })).kept.map(({ key }) => key).sort()).toEqual(['delta', 'full', 'main']);
  });

  test('other tools\' entries show in the usage, and go only under "foreign"; other namespaces\' never do', async () => {
    await using scene = await closedPull(0);
    const { github } = scene;
    github.contents.refs.add('refs/tags/v1');
    const stock = (ref: string, key: string) =>
      github.entries.add({ ref, key, version: 'a'.repeat(64) }, Buffer.alloc(1000));
    stock('refs/pull/2/merge', 'Linux-npm-0000000a');
    stock('refs/tags/v1', 'Linux-npm-0000000b');
    stock('main', 'Linux-npm-0000000c').createdAt -= DAY;
    stock('main', 'Linux-npm-0000000d');
    plant(github, [listed('theirs', { scope: pull(2), size: 50 })], 'another');

    const { deleted, usage } = await scene.prune({ keep: 1, maxSize: '1KB' });
    expect(deleted).toEqual([]);
    expect(usage.byCache.map(({ label, after }) => [label, after])).toEqual([
      ['Linux-npm-* (another tool)', 4000],
      ['main', 100],
      ['other namespaces', 50],
    ]);
    expect(causesOf((await scene.prune({ foreign: true, keep: 1 })).deleted)).toEqual({
      'Linux-npm-0000000a': 'closed-pull-request',
    });
    const trimmed = await scene.prune({ foreign: true, maxSize: '1KB' });
    expect(trimmed.deleted.map(({ key }) => key)).toEqual(['Linux-npm-0000000b', 'Linux-npm-0000000c']);
    expect(github.entries.all()).toHaveLength(3);
  });
});
