import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pipelineOf } from '../../stand-ins/agent/build.ts';
import { has } from '../../support/tools.ts';
import { scratch } from '../../support/trees.ts';
import { author, first, pipeline, slack, source, user } from './buildkite-builds.ts';

const example = (name) => readFileSync(join(import.meta.dirname, '../../../examples/buildkite', name), 'utf8');
const down = { status: 1, stderr: 'fatal: 503\n' };

describe.skipIf(!has('bash')).concurrent("the plugin's approve", () => {
  test('opens for two different approvers, once, and says why other votes did not count', async (context) => {
    const { url, posts, heard } = await slack(context.onTestFinished);
    const message = 'costs $HOME <b>x</b> [a](b) <!channel>\n- command: "evil"';
    const approvers = ['ops', 'Named@example.test'];
    const { build, opened, answer, retry, block, started } = await pipeline({
      bundled: true,
      env: { HOOK: url },
    }).start(
      { required: 2, approvers, message, name: 'to $HOME', 'slack-webhook': url },
      { steps: 'steps: [{ command: deploy $TARGET $$LATER }]', stepEnv: { TARGET: 'eu' } },
    );
    expect(opened.exitStatus, opened.log).toBe(0);
    expect(block()).toMatchObject({ block: 'to $HOME: approval 1 of 2', blocked_state: 'running' });
    expect(block().prompt).toContain('costs $HOME < b>x< /b> [a] (b) < !channel>\n- command: "evil"');

    await answer(first, 'approve', '<img src=x> $HOME');
    for (const [person, why] of [
      [first, 'they had decided already'],
      [author, 'they are the author'],
      [user('outsider', 'sales'), 'they are not among the approvers'],
    ] as const) {
      await answer(person);
      expect(block().prompt).toContain(`The vote of ${person.name} did not count, because ${why}`);
    }
    expect(started()).toEqual([]);

    const last = await answer(user('named'));
    expect(started()).toEqual(['deploy eu $LATER']);
    expect(last.groups).toEqual([expect.stringContaining('approved by first, named')]);
    expect(last.annotations[0].body).toContain('approved by first, named');
    expect(last.annotations[0].body).toContain('&#60;img src=x&#62; &#36;HOME');
    expect(last.annotations[0].context).toBe(opened.annotations[0].context);
    expect(heard()).toEqual([...Array(5).fill('#1 pending'), '#1 approved']);
    expect(JSON.stringify(posts[0])).toContain('<https://buildkite.example.test/builds/1|Approve or reject>');
    expect(JSON.stringify(posts)).not.toContain('<!channel>');
    const records = build.jobs.slice(1).map(({ step }) => step.plugins?.[0][source].approve.tally ?? '');
    const decoded = records.map((record) => Buffer.from(record, 'base64url').toString());
    expect(JSON.stringify([build.uploads.slice(1), decoded, [...build.metaData], last.log])).not.toContain(
      'hidden-path',
    );

    // As if the job had died between the upload and its note of it.
    for (const key of build.metaData.keys()) if (key.endsWith('-outcome')) build.metaData.delete(key);
    expect((await retry()).exitStatus).toBe(0);
    expect(started()).toEqual(['deploy eu $LATER']);
    (build.jobs.at(-1) ?? build.jobs[0]).state = 'passed';
    build.organization.dispatch();
    expect(started()).toEqual(['later']);
  }, 60_000);

  test('takes trouble for no decision, and a rejection for final', async (context) => {
    const { url, heard } = await slack(context.onTestFinished, 500);
    const { start } = pipeline({ bundled: true, env: { PITLANE_SLACK_WEBHOOK: url } });
    const { build, opened, answer, retry, block, started } = await start({});
    expect([opened.exitStatus, opened.log]).toEqual([0, expect.stringContaining('Warning: Slack was not told')]);
    expect(opened.log).not.toContain('hidden-path');
    const troubled = await answer(first, 'reject', 'not today', { trouble: { 'meta-data get': down } });
    expect([troubled.exitStatus, troubled.annotations]).toEqual([1, []]);
    expect(troubled.log).toContain('nothing is decided. Retry this job');
    const rejected = await retry();
    expect(rejected.annotations).toMatchObject([{ style: 'error', body: expect.stringContaining('not today') }]);
    for (const key of build.metaData.keys()) if (key.endsWith('-decision')) build.metaData.set(key, 'approve');
    expect([rejected.exitStatus, (await retry()).exitStatus, block(), started()]).toEqual([1, 1, undefined, []]);
    expect(heard()).toEqual(['#1 pending', '#1 rejected']);
  }, 60_000);

  test('ships nothing once the request has expired', async () => {
    const { start, clock } = pipeline({ bundled: true });
    const { answer, started } = await start({ expires: '1h' });
    clock.ahead = 3_600_000;
    const { exitStatus, log } = await answer(first);
    expect([exitStatus, started(), log]).toEqual([1, [], expect.stringContaining('has expired')]);
  }, 60_000);

  test('lets a build pass an unanswered one, whose late approval ships nothing', async () => {
    const [{ start }, store] = [pipeline({ bundled: true }), scratch()];
    const [older, newer] = [await start({ store }), await start({ store })];
    const passed = await newer.answer(first, 'approve', '', { trouble: { 'build cancel': down } });
    expect([newer.started(), passed.log]).toEqual([['deploy'], expect.stringContaining('could not be cancelled')]);
    const late = await older.answer(first);
    expect([late.exitStatus, older.started(), older.build.cancelled]).toEqual([1, [], true]);
    expect(late.log).toMatch(/superseded.*app #2.*has passed the gate.*"stale: run"/);
  }, 60_000);

  test('in the mode superseded cancels the build that was asking', async () => {
    const [{ start }, options] = [pipeline({ bundled: true }), { store: scratch(), mode: 'superseded' }];
    const [older, newer] = [await start(options), await start(options)];
    expect([older.build.cancelled, newer.build.cancelled, newer.block().block]).toEqual([
      true,
      false,
      'approval: approval 1 of 1',
    ]);
  }, 60_000);

  test.for([
    [{ required: 2, approvers: ['a@example.test', 'A@example.test'] }, undefined, 'names only 1 person'],
    [{}, 'steps: []', 'steps.yml, which has no steps'],
    [{}, 'steps: [{ command: a, key: a }, { command: b, key: a }]', 'gives two steps the key "a"'],
    [{}, `steps: [{ plugins: [{ "${source}": { turn: { mode: qeued } } }] }]`, '"mode" in "turn" of steps.yml'],
  ] as const)('refuses %j with %s before anyone is asked', { timeout: 60_000 }, async ([options, steps, problem]) => {
    const { opened, build } = await pipeline({ bundled: true }).start(options, { steps });
    expect([opened.exitStatus, build.uploads.length]).toEqual([2, 1]);
    expect(opened.log).toContain(problem);
  });

  test("asks for the example's two approvals from its team, and takes no slot meanwhile", async () => {
    const asking = pipelineOf(example('approval.yml'), {}).steps.find(({ key }) => key === 'approval');
    const options = { ...asking.plugins[0][source].approve, store: scratch(), steps: 'steps.yml' };
    const { build, block } = await pipeline({ bundled: true }).start(options, {
      steps: example('steps/production.yml'),
    });
    expect(block()).toMatchObject({ block: 'production: approval 1 of 2', allowed_teams: ['release-managers'] });
    expect(build.jobs.filter(({ limit }) => limit)).toEqual([]);
  }, 60_000);
});
