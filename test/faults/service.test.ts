import { describe, expect, test } from 'vitest';
import { answers, type GitHub, MINUTE } from '../stand-ins/github/index.ts';
import { library } from '../support/machine.ts';
import { gitHubScene, savedScene } from './scene.ts';

const built = { 'out/a': 'a' };

/** The milliseconds from each request of a kind to the next. Call it before adding a fault. */
function gapsBetween(github: GitHub, kind: string): () => number[] {
  const times: number[] = [];
  const when = () => times.push(performance.now()) < 0;
  github.fail(kind, { effect: 'reset', when });
  return () => times.slice(1).map((time, at) => time - times[at]);
}

describe.concurrent('a busy service', () => {
  test('is asked again after longer and longer waits, five times in all', async () => {
    await using scene = await savedScene();
    const gaps = gapsBetween(scene.github, 'lookup');
    const fault = scene.github.fail('lookup', { ...answers.unavailable(), times: Infinity });
    expect(await scene.machine().restore()).toMatchObject({ status: 'error', reason: expect.stringContaining('503') });
    expect(fault.struck).toBe(5);
    for (const [at, gap] of gaps().entries()) expect(gap).toBeGreaterThan(120 * 2 ** at);
  });

  test.for<[string, number, () => string, number]>([
    ['in seconds', 429, () => '2', 1990],
    ['as a date', 429, () => new Date(Date.now() + 3000).toUTCString(), 1000],
    ['with a 503', 503, () => '2', 1990],
    ['as a date that has passed', 429, () => new Date(0).toUTCString(), 120],
  ])('is left alone when it gives Retry-After %s', async ([, status, header, least]) => {
    await using scene = await savedScene();
    const gaps = gapsBetween(scene.github, 'lookup');
    const fault = scene.github.fail('lookup', { effect: 'answer', status, headers: { 'retry-after': header() } });
    expect((await scene.machine().restore()).status).toBe('hit');
    expect(fault.struck).toBe(1);
    expect(gaps()[0]).toBeGreaterThan(least);
  });

  test('is reported as throttled, not as a miss, when its wait is past the deadline', async () => {
    await using scene = await savedScene();
    const fault = scene.github.fail('lookup', answers.rateLimited(20));
    const machine = scene.machine({ timeout: '15s', key: 'new' });
    expect(await machine.restore()).toMatchObject({
      status: 'error',
      reason: expect.stringMatching(/throttled.*no time to wait 20/),
    });
    expect(fault.struck).toBe(1);
    expect((await machine.write(built).finish()).status).toBe('saved');
  });

  test('has its long waits announced, and a cancel ends them', async () => {
    await using scene = await savedScene();
    scene.github.fail('lookup', answers.rateLimited(500));
    const cancel = new AbortController();
    const restoring = scene.machine().restore({}, { signal: cancel.signal, onNotice: (text) => cancel.abort(text) });
    await expect(restoring).rejects.toMatch(/^Trying again in 8.*throttled/);
  });

  test('does not use up, by throttling, the tries of a broken connection', async () => {
    await using scene = await savedScene();
    scene.github.fail('lookup', { ...answers.rateLimited(1), times: 4 });
    const reset = scene.github.fail('lookup', { effect: 'reset' });
    expect([(await scene.machine().restore()).status, reset.struck]).toEqual(['hit', 1]);
  });

  test.for(['uploadsPerMinute', 'downloadsPerMinute'])('is waited for at its limit of %s', async (limit) => {
    await using scene = await savedScene();
    const { github } = scene;
    Object.assign(github.switches, { [limit]: 1 });
    github.clock.advance(MINUTE);
    const machine = scene.machine({ key: 'new' }).write(built);
    await machine.restore();
    const refused = () => github.requests.filter(({ status }) => status === 429);
    // The first call of each kind opens a window, which is moved on until three seconds of it are left.
    const kind = limit === 'uploadsPerMinute' ? 'reserve' : 'lookup';
    const action = () => github.clock.advance(MINUTE - 3000);
    github.fail(kind, { effect: 'run', action, skip: kind === 'reserve' ? 1 : 0 });
    expect((await machine.finish()).status).toBe('saved');
    expect(refused().map((request) => request.kind)).toEqual([kind]);
  });
});

describe.concurrent('a refusal', () => {
  test('to write, which comes as a 200, skips the save even under "strict"', async () => {
    await using scene = await gitHubScene({ switches: { denyWrites: true } });
    const outcome = await scene.machine({ strict: true }).write(built).save();
    expect(outcome).toMatchObject({ status: 'skipped', reason: expect.stringContaining('cache write denied') });
    expect(outcome.failure).toBeUndefined();
    expect(scene.github.requestsOf('reserve')).toMatchObject([{ status: 200 }]);
  });

  test('to read, which comes as a 403, skips the restore and not the save', async () => {
    await using scene = await gitHubScene({ switches: { denyReads: true } });
    const machine = scene.machine({ strict: true });
    expect(await machine.restore()).toMatchObject({
      status: 'skipped',
      reason: expect.stringContaining('read denied'),
    });
    expect(scene.github.requestsOf('lookup')).toMatchObject([{ status: 403 }]);
    expect((await machine.write(built).finish()).status).toBe('saved');
  });

  test.for([
    ['reserve', answers.overQuota(), 'over its cache budget'],
    ['finalize', answers.refused('the entry is too large'), 'the entry is too large'],
    ['reserve', { effect: 'answer', status: 200, body: '<html>Sign in</html>' }, 'not with JSON'],
    ['reserve', { effect: 'answer', status: 401 }, "the job's token"],
  ] as const)('of %s is told once, in its own words (%#)', async ([kind, plan, words]) => {
    await using scene = await gitHubScene();
    const fault = scene.github.fail(kind, { ...plan, times: Infinity });
    const outcome = await scene.machine().write(built).save();
    expect(outcome).toMatchObject({ status: 'error', reason: expect.stringContaining(words) });
    expect(fault.struck).toBe(1);
  });
});

describe.concurrent("the service's own matching", () => {
  test('by scope first does not put a fallback of the branch before an exact entry of main', async () => {
    await using scene = await savedScene();
    await scene.machine({ key: 'k-old' }, { branch: 'topic' }).write(built).save();
    const outcome = await scene.machine({ restoreKeys: 'k-' }, { branch: 'topic' }).restore();
    expect(outcome).toMatchObject({ status: 'hit', scope: 'branch main' });
    expect(scene.github.entries.all().map(({ ref }) => ref)).toEqual(['refs/heads/main', 'refs/heads/topic']);
  });

  test('of the key as a prefix finds no longer key', async () => {
    await using scene = await gitHubScene();
    expect((await scene.machine({ key: 'k2' }).write(built).save()).status).toBe('saved');
    expect((await scene.machine().restore()).status).toBe('miss');
  });

  test.for([
    [{ tag: 'v1', branch: 'v1' }, 'refs/heads/refs/tags/v1'],
    [{ branch: 'gh-readonly-queue/main/pr-7-abc' }, 'refs/heads/gh-readonly-queue/main/pr-7-abc'],
  ] as const)('lets %j read main, and main nothing of it', async ([run, ref]) => {
    await using scene = await savedScene();
    expect(await scene.machine({}, run).restore()).toMatchObject({ status: 'hit', scope: 'branch main' });
    await scene.machine({ key: 'own' }, run).write(built).save();
    expect(scene.github.entries.all().at(-1)?.ref).toBe(ref);
    expect((await scene.machine({ key: 'own' }, run).restore()).status).toBe('hit');
    expect((await scene.machine({ key: 'own' }).restore()).status).toBe('miss');
  });
});

describe.concurrent('a service that lags', () => {
  test('behind a save gives a miss and then a hit, and the same job does not upload twice', async () => {
    await using scene = await gitHubScene({ switches: { visibilityDelayMs: MINUTE } });
    const saver = scene.machine({}, { now: () => 1e12 }).write(built);
    expect([(await saver.save()).status, (await saver.save()).status]).toEqual(['saved', 'skipped']);
    expect((await scene.machine().restore()).status).toBe('miss');
    scene.github.clock.advance(MINUTE);
    expect((await scene.machine().restore()).status).toBe('hit');
  });

  test('behind a delete gives a miss, and the key is saved again', async () => {
    await using scene = await savedScene();
    scene.github.clock.advance(2 * MINUTE);
    scene.github.switches.visibilityDelayMs = MINUTE;
    scene.github.entries.remove(scene.entry);
    const machine = scene.machine();
    expect(await machine.restore()).toMatchObject({ status: 'miss', warnings: [expect.stringContaining('404')] });
    expect((await machine.write(built).finish()).status).toBe('saved');
  });
});

describe.concurrent('a listing', () => {
  async function crowdedScene(behind = 0) {
    const scene = await gitHubScene();
    scene.github.clock.advance(-behind);
    await scene.machine().write(built).save({ keep: 'all' });
    const [entry] = scene.github.entries.all();
    for (let at = 0; at < 249; at++) {
      scene.github.entries.add({ ...entry, key: entry.key.replace('ok.k@', `ok.k${at}@`) }, 'x');
    }
    const list = async () => (await library.list(scene.site.options, scene.machine().context)).entries;
    return { ...scene, list };
  }

  test('has each entry once though their order shifts between pages', async () => {
    await using scene = await crowdedScene();
    scene.github.switches.shiftListOrder = true;
    const keys = (await scene.list()).map(({ key }) => key);
    expect([keys.length, new Set(keys).size, scene.github.requestsOf('list-caches').length]).toEqual([250, 250, 3]);
  });

  test.for([
    ['restRequestsPerHour', 60 * MINUTE],
    ['restPointsPerMinute', MINUTE],
  ] as const)('waits out the limit of %s, and goes on from the same page', async ([limit, window]) => {
    // The window opens in the past, so that its end agrees with the `Date` header, which tells the real time.
    await using scene = await crowdedScene(window - 3000);
    const { github } = scene;
    github.switches[limit] = 2;
    github.fail('list-caches', { effect: 'run', action: () => github.clock.advance(window - 3000), skip: 2 });
    expect(await scene.list()).toHaveLength(250);
    expect(github.requestsOf('list-caches').map(({ status }) => status === 200)).toEqual([true, true, false, true]);
  });
});
