/** @module-tag long */
import { describe, expect, test } from 'vitest';
import { answers, HOUR, MINUTE } from '../stand-ins/github/index.ts';
import { describeTree, expectSameTree } from '../support/trees.ts';
import { filesOf, forSegment, gitHubScene, savedScene, startStep } from './scene.ts';

/** An entry's first and last 64 KiB are read apart from its segments. */
const ends = 2 * 64 * 1024;
const impatient = { stallTimeout: '1s' };

describe.concurrent('a download', () => {
  test.for([
    ['is cut at one third, three times', { effect: 'cut', at: 1 / 3, times: 3 }],
    ['is cut more often than a request is tried, but moves each time', { effect: 'cut', at: 0.2, times: 8 }],
    ['stalls near its end', { effect: 'stall', at: 0.99 }],
  ] as const)('that %s goes on from where it was', async ([, plan]) => {
    await using scene = await savedScene();
    const fault = scene.github.fail('get-blob', { ...plan, when: forSegment });
    const machine = scene.machine(impatient);
    const outcome = await machine.restore();
    expect(outcome).toMatchObject({ status: 'hit', warnings: [] });
    expect(fault.struck).toBe('times' in plan ? plan.times : 1);
    expect(outcome.bytesTransferred).toBeLessThanOrEqual(scene.entry.size + ends);
    expect(scene.github.transferred().downloaded).toBeLessThan(1.2 * scene.entry.size);
    expectSameTree(scene.original, machine.at('out'));
  });

  test('that breaks for good after one third leaves the target as it was', async () => {
    await using scene = await savedScene();
    const cut = scene.github.fail('get-blob', { effect: 'cut', at: 1 / 3, when: forSegment });
    const reset = scene.github.fail('get-blob', { effect: 'reset', when: forSegment, times: Infinity });
    const machine = scene.machine().write({ 'out/d0/f0': 'old', 'out/other': 'mine' });
    const before = describeTree(machine.workspace);
    const outcome = await machine.restore();
    expect(outcome).toMatchObject({ status: 'error', reason: expect.stringContaining('(5 tries)'), files: 0 });
    expect(outcome.failure).toBeUndefined();
    expect([cut.struck, reset.struck]).toEqual([1, 5]);
    expectSameTree(before, machine.workspace);
    // The entry is not to blame, so it is not replaced.
    expect((await machine.finish()).reason).toBe('The key has an entry already.');
  });

  test('that is slow but moving is left alone', async () => {
    await using scene = await savedScene();
    scene.github.link.bytesPerSecond = 800_000;
    expect((await scene.machine({ stallTimeout: '2s' }).restore()).status).toBe('hit');
    expect(scene.github.requestsOf('get-blob').filter(forSegment)).toHaveLength(1);
  });

  test('whose URL expires halfway gets a new one, and keeps what it has', async () => {
    await using scene = await savedScene();
    const { github } = scene;
    github.fail('get-blob', { effect: 'cut', at: 0.5, when: forSegment });
    const action = () => github.clock.advance(11 * MINUTE);
    github.fail('get-blob', { effect: 'run', action, when: forSegment });
    const machine = scene.machine();
    expect(await machine.restore()).toMatchObject({ status: 'hit', warnings: [] });
    const segment = github.requestsOf('get-blob').filter(forSegment);
    expect(segment.map(({ status }) => status)).toEqual([206, 403, 206]);
    expect(github.requestsOf('lookup')).toHaveLength(2);
    expect(github.transferred().downloaded).toBeLessThan(1.1 * scene.entry.size);
    expectSameTree(scene.original, machine.at('out'));
  });

  test('whose blob goes halfway is a miss', async () => {
    await using scene = await savedScene();
    const { github } = scene;
    github.fail('get-blob', { effect: 'cut', at: 0.5, when: forSegment });
    const action = () => github.entries.remove(scene.entry);
    const fault = github.fail('get-blob', { effect: 'run', action, when: forSegment });
    const machine = scene.machine();
    expect(await machine.restore()).toMatchObject({ status: 'miss', warnings: [expect.stringContaining('404')] });
    expect(fault.struck).toBe(1);
    expect(Object.keys(describeTree(machine.workspace))).toEqual(['.']);
  });

  test('that is given another range than it asked for uses none of it', async () => {
    await using scene = await savedScene();
    const headers = { 'content-range': `bytes 7-9/${scene.entry.size}` };
    const fault = scene.github.fail('get-blob', { effect: 'answer', status: 206, headers, body: 'abc', skip: 1 });
    expect((await scene.machine().restore()).reason).toContain('another range');
    expect(fault.struck).toBe(1);
  });
});

describe.concurrent('one bad answer', () => {
  const troubles = Object.entries({
    'a reset': { effect: 'reset' },
    'a stall': { effect: 'stall' },
    "a gateway's page": answers.unavailable(),
    'a lost reply': { effect: 'lose-reply' },
    'a 429': answers.rateLimited(0),
  } as const);

  for (const kind of ['lookup', 'reserve', 'put-blob', 'put-block', 'put-block-list', 'finalize', 'get-blob']) {
    test.for(troubles)(`to ${kind}, %s, costs nothing but time`, async ([, plan]) => {
      await using scene = await gitHubScene();
      const fault = scene.github.fail(kind, plan);
      const options = { ...impatient, ...(kind.startsWith('put-block') && { uploadChunkSize: '1MiB' }) };
      const saver = scene.machine(options).write(filesOf('one', 3, 400_000));
      expect(await saver.save()).toMatchObject({ status: 'saved', warnings: [] });
      const restorer = scene.machine(options);
      expect(await restorer.restore()).toMatchObject({ status: 'hit', warnings: [] });
      expect([fault.struck, scene.github.entries.all().length]).toEqual([1, 1]);
      expectSameTree(saver.at('out'), restorer.at('out'));
    });
  }
});

describe.concurrent('an upload', () => {
  test('sends again only the part that was throttled', async () => {
    await using scene = await gitHubScene();
    const fault = scene.github.fail('put-block', { ...answers.rateLimited(1), skip: 1 });
    const saver = scene.machine({ uploadChunkSize: '1MiB' }).write(filesOf('parts'));
    expect((await saver.save()).status).toBe('saved');
    const ids = scene.github.requestsOf('put-block').map(({ url }) => url.searchParams.get('blockid'));
    expect([fault.struck, ids.length, new Set(ids).size]).toEqual([1, 4, 3]);
  });

  test('is finalized again when the service does not see it yet', async () => {
    await using scene = await gitHubScene();
    const fault = scene.github.fail('finalize', answers.notFoundYet());
    expect((await scene.machine().write({ 'out/a': 'a' }).save()).status).toBe('saved');
    expect([fault.struck, scene.github.requestsOf('put-blob').length]).toEqual([1, 1]);
  });

  test('whose URL expires says so, and leaves no entry', async () => {
    await using scene = await gitHubScene();
    const fault = scene.github.fail('put-blob', { effect: 'run', action: () => scene.github.clock.advance(2 * HOUR) });
    expect((await scene.machine().write({ 'out/a': 'a' }).save()).reason).toContain('its URL has expired');
    expect([fault.struck, scene.github.entries.all()]).toEqual([1, []]);
  });
});

describe.concurrent('"timeout"', () => {
  test.for([
    ['restore', 'lookup'],
    ['restore', 'get-blob'],
    ['save', 'reserve'],
    ['save', 'put-blob'],
    ['save', 'finalize'],
  ] as const)('ends a %s whose %s never answers, and its process', async ([half, kind]) => {
    await using scene = await savedScene();
    const when = kind === 'get-blob' ? forSegment : undefined;
    const fault = scene.github.fail(kind, { effect: 'stall', when, times: Infinity });
    const machine = scene.machine().write({ 'out/a': 'mine' });
    const before = describeTree(machine.workspace);
    const flags = ['--key', half === 'save' ? 'new' : 'k', '--timeout', '4s', '--stall-timeout', '1h'];
    const { code, stdout } = await startStep(half, scene.site, machine, flags).result;
    expect(JSON.parse(stdout).caches).toMatchObject([
      { status: 'error', reason: expect.stringContaining('"timeout"') },
    ]);
    expect([code, fault.struck, scene.github.entries.all().length]).toEqual([0, 1, 1]);
    expectSameTree(before, machine.workspace);
  });

  test('fails the step under "strict"', async () => {
    await using scene = await savedScene();
    scene.github.fail('lookup', { effect: 'stall' });
    const flags = ['--key', 'k', '--timeout', '1s', '--strict'];
    expect((await startStep('restore', scene.site, scene.machine(), flags).result).code).toBe(1);
  });
});
