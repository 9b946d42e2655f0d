import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { HOUR } from '../stand-ins/github/index.ts';
import { directorySite, entryFiles, Machine } from '../support/machine.ts';
import { describeTree, expectSameTree, scratch, writeTree } from '../support/trees.ts';
import { filesOf, gitHubScene, MiB, noise, partialFiles, startStep } from './scene.ts';

const built = { 'out/a': 'a' };
const sameRun = { commit: 'c'.repeat(40), now: () => 1e12 };
const forEntry = ({ body }) => !Buffer.concat(body).includes('claim.');

describe.concurrent('a reservation', () => {
  test.for(['reset', 'stall'] as const)('whose reply is lost by a %s is passed under a new name', async (by) => {
    await using scene = await gitHubScene();
    const fault = scene.github.fail('reserve', { effect: 'lose-reply', by, when: forEntry });
    expect((await scene.machine({ stallTimeout: '2s' }).write(built).save()).status).toBe('saved');
    expect(fault.struck).toBe(1);
    expect(scene.github.requestsOf('reserve').map(({ status }) => status)).toEqual([200, undefined, 409, 200]);
    expect((await scene.machine().restore()).status).toBe('hit');
  });

  test.for<[string, object]>([
    ['its re-run', { attempt: 2 }],
    ['the next commit', { commit: 'd'.repeat(40) }],
    ['the same run, five minutes on', { now: () => 1e12 + 300_000 }],
  ])('of a job that died in its upload does not hold up %s', async ([, later]) => {
    await using scene = await gitHubScene();
    const { github } = scene;
    const death = new AbortController();
    github.fail('put-blob', { effect: 'run', action: () => death.abort(new Error('died')) });
    await expect(scene.machine({}, sameRun).write(built).save({}, { signal: death.signal })).rejects.toThrow('died');
    const dead = github.entries.reservations();
    expect(dead).toHaveLength(2);
    github.clock.advance(23 * HOUR);

    const next = scene.machine({}, { ...sameRun, ...later });
    expect((await next.restore()).status).toBe('miss');
    expect((await next.write(built).finish()).status).toBe('saved');
    expect(github.entries.reservations()).toEqual(expect.arrayContaining(dead));
  });
});

describe.concurrent('jobs that race for one key', () => {
  test('upload once on GitHub, and the losers go on quietly', async () => {
    await using scene = await gitHubScene({ link: { latencyMs: 100 } });
    const savers = Array.from({ length: 6 }, (_, at) => scene.machine({}, sameRun).write(filesOf(`racer ${at}`, 5)));
    const outcomes = await Promise.all(savers.map((saver) => saver.save()));
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['saved', ...Array(5).fill('skipped')]);
    expect(outcomes.flatMap(({ warnings }) => warnings)).toEqual([]);
    expect(scene.github.requestsOf('reserve').some(({ status }) => status === 409)).toBe(true);
    expect(scene.github.transferred().uploaded).toBe(scene.github.entries.all()[0].size);
    const reader = scene.machine();
    await reader.restore();
    expectSameTree(savers[outcomes.findIndex(({ status }) => status === 'saved')].at('out'), reader.at('out'));
  });

  test('all succeed in a directory, and each reader gets one whole version', async () => {
    const site = directorySite();
    const savers = [0, 1, 2].map((at) => new Machine(site).write({ ...filesOf(`racer ${at}`), 'out/id': String(at) }));
    let racing = true;
    const race = Promise.all(savers.map((saver) => startStep('save', site, saver).result)).finally(() => {
      racing = false;
    });
    for (let last = false, hit = false; !last; ) {
      last = !racing;
      const reader = new Machine(site);
      const { status, warnings } = await reader.restore();
      hit ||= last || status === 'hit';
      expect([status, warnings]).toEqual([hit ? 'hit' : 'miss', []]);
      if (hit) expectSameTree(savers[Number(readFileSync(reader.at('out/id')))].at('out'), reader.at('out'));
      else await Promise.race([race, new Promise((resolve) => setTimeout(resolve, 30))]);
    }
    for (const { code, stderr } of await race) expect([code, stderr]).toEqual([0, expect.not.stringMatching(/warn/i)]);
    expect(partialFiles(site.store)).toEqual([]);
  });
});

test.concurrent('an entry that is deleted from a directory under its reader is read to its end', async () => {
  const site = directorySite();
  const saver = new Machine(site).write({ 'out/large': noise('large', 9 * MiB) });
  await saver.save();
  const reader = new Machine(site);
  const [file] = entryFiles(site.store);
  // The first call comes before any segment is read.
  const onProgress = () => rmSync(file, { force: true });
  expect((await reader.restore({}, { onProgress })).status).toBe('hit');
  expect(entryFiles(site.store)).toEqual([]);
  expectSameTree(saver.at('out'), reader.at('out'));
});

test.concurrent('several restores into one folder at once all succeed', async () => {
  const site = directorySite();
  const saver = new Machine(site).write(filesOf('shared', 300, 1000));
  await saver.save();
  const machine = new Machine(site);
  const results = await Promise.all([0, 1, 2].map(() => startStep('restore', site, machine).result));
  expect(results.map(({ stdout }) => JSON.parse(stdout).caches[0].status)).toEqual(['hit', 'hit', 'hit']);
  const contents = (root: string) => Object.entries(describeTree(root)).filter(([, { kind }]) => kind === 'file');
  const comparable = (root: string) => contents(root).map(([name]) => [name, readFileSync(join(root, name), 'hex')]);
  expect(comparable(machine.workspace)).toEqual(comparable(saver.workspace));
});

test.concurrent('a store whose folder cannot be made tells the real fault, and waits for no lock', async () => {
  const site = directorySite(join(writeTree(scratch(), { file: '' }), 'file/store'));
  const { code, stdout, stderr } = await startStep('save', site, new Machine(site).write(built)).result;
  expect(JSON.parse(stdout).caches[0].reason).toMatch(/ENOTDIR.*set "store"/);
  expect([code, stderr]).toEqual([0, expect.not.stringContaining('Trying again')]);
});
