import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { has } from '../../support/tools.ts';
import { scratch } from '../../support/trees.ts';
import { author, first, pipeline, repository, second, slack } from './buildkite-builds.ts';

const hour = 3_600_000;
const at = (commit, more = {}) => ({ env: { BUILDKITE_COMMIT: commit, ...more } });
const refused = { trouble: { 'build cancel': { status: 1 } } };

describe('votes', () => {
  test('the author counts with self-approval', async () => {
    const { answer, started } = await pipeline().start({ 'self-approval': true });
    await answer(author);
    expect(started()).toEqual(['deploy']);
  });

  test.for([
    ['the same account under a new address', { ...first, email: 'new@example.test' }, 'approve', 'decided already'],
    ['a change of mind', first, 'reject', 'decided already'],
    ['an answer from nobody', { id: '', name: '', email: '' }, 'approve', 'not known whose'],
    ['an answer without a decision', second, '', 'held no decision'],
  ] as const)('%s is followed by another block', async ([, person, decision, why]) => {
    const { answer, block } = await pipeline().start({ required: 2 });
    await answer(first);
    await answer(person, decision);
    expect(block()).toMatchObject({ block: 'approval: approval 2 of 2', prompt: expect.stringContaining(why) });
  });

  test('retries of the asking step and of a tally add no step and no vote', async () => {
    const { build, answer, retry } = await pipeline().start({ required: 2 });
    await retry();
    await answer(first);
    const { report } = await retry({ env: { BUILDKITE_UNBLOCKER_ID: second.id } });
    expect([report.approvers, build.uploads.length]).toEqual([['first'], 3]);
  });

  test('a tally step stays small, however long the message and however many votes do not count', async () => {
    const { build, answer, started } = await pipeline().start({ message: 'é'.repeat(100_000) });
    for (let n = 0; n < 60; n++) await answer(author, 'approve', 'x'.repeat(5000));
    expect(JSON.stringify(build.uploads.at(-1)).length).toBeLessThan(50_000);
    await answer(first);
    expect(started()).toEqual(['deploy']);
  });
});

describe('the guarded steps', () => {
  test('may be larger than one value of meta-data', async () => {
    const command = randomBytes(150_000).toString('hex');
    const { build, answer, started } = await pipeline().start({}, { steps: `[{ command: x${command} }]` });
    await answer(first);
    expect(started()).toEqual([`x${command}`]);
    expect(Math.max(...[...build.metaData.values()].map(({ length }) => length))).toBeLessThan(100_000);
  });

  test('are not uploaded if they have changed since the request', async () => {
    const { start } = pipeline();
    const [{ build, answer }, other] = [await start({}), await start({}, { steps: '[{ command: other }]' })];
    const stored = ({ metaData }) => [...metaData].find(([key]) => key.startsWith('pitlane-steps'));
    build.metaData.set(stored(build)[0], stored(other.build)[1]);
    await expect(answer(first)).rejects.toThrow('have changed since the request');
  });
});

describe('expiry', () => {
  test('counts from the opening, not from the last vote', async () => {
    const { start, clock } = pipeline();
    const { answer, started } = await start({ required: 2, expires: '3h' });
    clock.ahead = 2 * hour;
    await answer(first);
    clock.ahead = 4 * hour;
    expect([(await answer(second)).report.status, started()]).toEqual(['expired', []]);
  });

  test('is noticed by the next build at the gate', async ({ onTestFinished }) => {
    const { url, heard } = await slack(onTestFinished);
    const [{ start, clock }, options] = [pipeline(), { store: scratch(), expires: '1h', 'slack-webhook': url }];
    const older = await start(options);
    clock.ahead = 2 * hour;
    await start(options);
    expect([older.build.cancelled, heard()]).toEqual([true, ['#1 pending', '#2 pending', '#1 expired']]);
  });
});

describe('several builds', () => {
  test.for([
    [{}, [0, 1, 2], 'approved approved approved'],
    [{}, [1, 0, 2], 'approved superseded approved'],
    [{ stale: 'run' }, [2, 0, 1], 'approved approved approved'],
    [{ mode: 'parallel' }, [2, 1, 0], 'approved approved approved'],
    [{ mode: 'superseded' }, [0, 1, 2], 'superseded superseded approved'],
    [{ mode: 'superseded', stale: 'run' }, [0, 1, 2], 'superseded superseded approved'],
  ] as const)('with %j, approved in the order %j where none can be cancelled, end %s', async ([given, order, ends]) => {
    const [{ start }, options] = [pipeline(), { store: scratch(), ...given }];
    const builds = [await start(options, refused), await start(options, refused), await start(options, refused)];
    const statuses: string[] = [];
    for (const n of order) {
      const { status } = (await builds[n].answer(first, 'approve', '', refused)).report;
      expect(builds[n].started()).toEqual(status === 'approved' ? ['deploy'] : []);
      statuses.push(status);
    }
    expect(statuses.join(' ')).toBe(ends);
  });

  test('Slack hears once of a superseded request', async ({ onTestFinished }) => {
    const { url, heard } = await slack(onTestFinished);
    const [{ start }, options] = [pipeline(), { store: scratch(), mode: 'superseded', 'slack-webhook': url }];
    const older = await start(options);
    await start(options, refused);
    await older.answer(first);
    expect(heard()).toEqual(['#1 pending', '#2 pending', '#1 superseded']);
  });

  test('neither a build that has passed nor one at another gate is cancelled', async () => {
    const [{ start, model }, options] = [pipeline(), { store: scratch(), mode: 'superseded' }];
    await (await start(options)).answer(first);
    await start({ ...options, name: 'other' });
    await start(options);
    expect(model.builds.map(({ cancelled }) => cancelled)).toEqual([false, false, false]);
  });

  test('a store that has lost the request opens nothing', async () => {
    const store = scratch();
    const { answer } = await pipeline().start({ store });
    rmSync(store, { recursive: true });
    await expect(answer(first)).rejects.toThrow('one that every agent shares');
  });
});

describe.skipIf(!has('git'))('an old commit', () => {
  test.for([
    ['skip', 'superseded', {}, {}],
    ['run', 'pending', {}, {}],
    ['skip', 'superseded', { BUILDKITE_TAG: 'v2' }, { BUILDKITE_TAG: 'v1' }],
  ] as const)('rebuilt with stale: %s is %s, and supersedes nobody (%j)', async ([stale, status, newTag, oldTag]) => {
    const { cwd, older, newer } = repository();
    const [{ start }, options] = [pipeline({ cwd }), { store: scratch(), mode: 'superseded' }];
    const latest = await start(options, at(newer, newTag));
    expect((await start({ ...options, stale }, at(older, oldTag))).opened.report.status).toBe(status);
    await latest.answer(first);
    expect(latest.started()).toEqual(['deploy']);
  });

  test('that came later to a queued gate may pass before the newer one, but not after it', async () => {
    const { cwd, older, newer } = repository();
    const [{ start }, options] = [pipeline({ cwd }), { store: scratch() }];
    const latest = await start(options, at(newer));
    await (await start(options, at(older))).answer(first);
    expect((await latest.answer(first)).report.status).toBe('approved');
    expect((await start(options, at(older))).opened.report.status).toBe('superseded');
  });

  test('without a store is refused once its branch has moved on, unless overridden', async () => {
    const { cwd, origin, older, newer, push } = repository();
    const { start } = pipeline({ cwd });
    const [late, rollback] = [await start({}, at(older)), await start({ stale: 'run' }, at(older))];
    push(newer);
    const [latest, unlucky] = [await start({}, at(newer)), await start({}, at(newer))];
    for (const { answer } of [latest, late, rollback]) await answer(first);
    expect([latest, late, rollback].map(({ started }) => started())).toEqual([['deploy'], [], ['deploy']]);
    rmSync(origin, { recursive: true });
    await expect(unlucky.answer(first)).rejects.toThrow('could not tell whether main has moved on');
    execFileSync('git', ['init', '-q', '--bare', origin]);
    await expect(unlucky.retry()).rejects.toThrow('cannot find main on origin');
  });
});

test.for([
  [{ mode: 'superseded' }, {}, 'Set "store"'],
  [{ approvers: 'Release Team' }, {}, "a team's slug"],
  [{ approvers: 'b50084ea-4ed1-405e-a204-58bde987f52b' }, {}, 'by its slug'],
  [{ 'slack-webhook': 'hooks.example.test/x' }, {}, 'not an https:// address'],
  [{}, { PITLANE_SLACK_WEBHOOK: 'nonsense' }, 'not an https:// address'],
  [{}, { PITLANE_HELD_GROUPS: 'deploy' }, 'cannot sit inside a concurrency gate'],
] as const)('%j with %j is refused', async ([options, env, problem]) => {
  await expect(pipeline().start(options, { env })).rejects.toThrow(problem);
});

test('a second gate of the same name in one build is refused', async () => {
  const { retry } = await pipeline().start({});
  await expect(retry({ env: { BUILDKITE_STEP_ID: 'another' } })).rejects.toThrow('Give each a "name"');
});
