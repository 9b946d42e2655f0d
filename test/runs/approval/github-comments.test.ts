import { describe, expect, test, vi } from 'vitest';
import { HOUR } from '../../stand-ins/github/index.ts';
import { repositoryWithGate } from './github-fixtures.ts';

const repository = (gate = {}) =>
  repositoryWithGate({ votes: 'comments', wait: '0s', ...gate }, { issues: 'write', contents: 'read' });
const logs = ({ lines }, words) => vi.waitFor(() => expect(lines.join('\n')).toContain(words), { timeout: 30_000 });

describe('a gate with votes from comments', { timeout: 90_000 }, () => {
  test('opens for enough different people who may vote, and records them', async () => {
    await using repo = await repository({ required: 2 });
    const { people, step } = repo;
    for (const login of ['committer', 'proposer', 'rerunner']) people.access.set(login, 'write');
    people.authors.set(repo.commits[1], 'committer');
    const run = {
      env: { GITHUB_TRIGGERING_ACTOR: 'rerunner' },
      payload: { pull_request: { user: { login: 'proposer' } } },
    };
    await step(1, {}, run);
    const [issue] = people.issues;
    for (let filler = 0; filler < 100; filler++) issue.comment('reader', 'Any news?');
    for (const login of ['pusher', 'committer', 'proposer', 'rerunner', 'reader', 'stranger', 'some-app[bot]'])
      issue.comment(login, '/approve');
    issue.comment('reader', '/reject');
    for (const body of ['I do not approve', '> approve']) issue.comment('writer-b', body);
    issue.edit(issue.comment('writer-c', 'Hm'), 'approve');
    const first = issue.comment('writer-a', 'Approved.\nLooks <b>good</b>');
    issue.comment('writer-a', '/approve');
    expect(await step(1, {}, run)).toMatchObject({
      exitCode: 1,
      outputs: { status: 'pending', approvers: 'writer-a' },
    });

    issue.edit(first, 'reject');
    issue.comment('writer-b', 'Approve');
    const passed = await step(1, {}, run);
    expect(passed).toMatchObject({ exitCode: 0, outputs: { status: 'approved', approvers: 'writer-a,writer-b' } });
    expect(passed.summary).toContain('they started this re-run');
    expect(passed.summary).toContain('Looks &#60;b&#62;good');
    expect((await step(1, {}, { env: { GITHUB_TRIGGERING_ACTOR: 'writer-a' } })).exitCode).toBe(0);
    expect(people.issues.map(({ state }) => state)).toEqual(['closed']);
    expect(repo.heard()).toEqual(['1 pending', '1 approved']);
    expect(repo.slack.bodies[0]).toContain('/issues/1');
  });

  test('answers a near miss once, and stays shut until the word stands alone', async () => {
    await using repo = await repository();
    await repo.step(1);
    const [issue] = repo.people.issues;
    for (const body of ['/approve cancel', 'Approve this and we take prod down']) issue.comment('writer-a', body);
    expect([await repo.status(1), await repo.status(1)]).toEqual(['pending', 'pending']);
    const replies = issue.comments.filter(({ user }) => user.login === 'github-actions[bot]');
    expect(replies.map(({ body }) => body)).toEqual([expect.stringMatching(/^@writer-a, that is not counted/)]);
    issue.comment('writer-a', '/approve');
    expect(await repo.status(1)).toBe('approved');
  });

  test.for(['I approve', '`/approve`'])('answers %s, which is no vote', async (body) => {
    await using repo = await repository();
    await repo.step(1);
    repo.people.issues[0].comment('writer-a', body);
    expect([await repo.status(1), repo.people.issues[0].comments.length]).toEqual(['pending', 2]);
  });

  test('counts a comment that GitHub stamps as updated a second after it was made', async () => {
    await using repo = await repository();
    await repo.step(1);
    const comment = repo.people.issues[0].comment('writer-a', '/approve');
    comment.updated_at = new Date(Date.parse(comment.created_at) + 1000).toISOString().replace(/\.\d+/, '');
    expect(await repo.status(1)).toBe('approved');
  });

  test('counts only the named, and the author with self-approval', async () => {
    await using repo = await repository({ required: 2, approvers: ['@Reader', 'pusher'], 'self-approval': true });
    await repo.step(1);
    for (const login of ['writer-a', 'reader', 'pusher']) repo.people.issues[0].comment(login, 'approve');
    expect((await repo.step(1)).outputs).toEqual({ status: 'approved', approvers: 'reader,pusher' });
  });

  test('stays rejected when every trace that can be removed is gone', async () => {
    await using repo = await repository();
    await repo.step(1);
    const [issue] = repo.people.issues;
    const { title } = issue;
    issue.comment('writer-b', 'approve');
    issue.comment('writer-a', '/reject too risky');
    expect(await repo.step(1)).toMatchObject({ exitCode: 1, summary: expect.stringContaining('too risky') });
    issue.comments.length = 0;
    issue.update('writer-b', { title, state: 'open' });
    issue.comment('writer-b', 'approve');
    expect(await repo.status(1)).toBe('rejected');
    expect(issue.state).toBe('closed');
    expect(repo.heard()).toEqual(['1 pending', '1 rejected']);
  });

  test('takes closing for a rejection, even if the issue is then reopened and approved', async () => {
    await using repo = await repository();
    await repo.step(1);
    const [issue] = repo.people.issues;
    issue.update('writer-a', { state: 'closed' });
    repo.github.clock.advance(2000);
    issue.update('writer-b', { state: 'open' });
    issue.comment('writer-b', 'approve');
    const { outputs, errors } = await repo.step(1);
    expect(outputs.status).toBe('rejected');
    expect(errors.join()).toContain('writer-a closed the issue');
  });

  test('expires from its first opening, and a later run closes one that was left', async () => {
    await using repo = await repository({ expires: '1h', mode: 'parallel' });
    repo.github.clock.advance(-2 * HOUR);
    expect(await repo.status(1)).toBe('expired');
    repo.github.clock.advance(2 * HOUR);
    repo.people.issues[0].comment('writer-a', 'approve');
    expect(await repo.status(1)).toBe('expired');
    await repo.step(2, { expires: '2s' });
    await new Promise((resolve) => setTimeout(resolve, 2000));
    expect(await repo.status(3)).toBe('pending');
    expect(repo.people.issues.map(({ state }) => state)).toEqual(['closed', 'closed', 'open']);
    expect(repo.heard().sort()).toEqual(['1 expired', '1 pending', '2 expired', '2 pending', '3 pending']);
  });

  test("takes up neither an outsider's copy nor the request of another gate, however it is renamed", async () => {
    await using repo = await repository();
    await repo.step(1);
    const [real] = repo.people.issues.splice(0);
    await repo.step(1, { name: 'other' });
    const [other] = repo.people.issues;
    other.update('writer-a', { title: real.title });
    other.body = real.body;
    for (const issue of [other, repo.people.openIssue('stranger', real)]) issue.comment('writer-a', 'approve');
    expect(await repo.status(1)).toBe('pending');
    expect(repo.people.issues).toHaveLength(3);
  });

  test('trims a huge message and keeps it text, and only warns when Slack fails', async () => {
    await using repo = await repository();
    repo.slack.status = 500;
    const { outputs, warnings } = await repo.step(1, {
      message: `\`\`\`\`\`\n@writer-a <!here> ${'x'.repeat(100_000)}`,
    });
    expect(outputs.status).toBe('pending');
    expect(warnings).toEqual([expect.stringContaining('Slack')]);
    const parts = repo.people.issues[0].body.split('```');
    expect(parts.map((part) => part.includes('@writer-a'))).toEqual([false, true, false]);
    expect(repo.slack.bodies[0]).not.toContain('<!here>');
  });

  test('waits through API trouble with conditional reads, and asks only once', async () => {
    await using repo = await repository({ wait: '1m' });
    const { github } = repo;
    const lost = github.fail('create-issue', { effect: 'lose-reply' });
    const waiting = repo.start(1);
    await logs(waiting, 'Waiting for votes');
    const faults = [
      github.fail('list-comments', { effect: 'answer', status: 403, headers: { 'retry-after': '1' }, body: {} }),
      github.fail('list-issue-events', { effect: 'answer', status: 401, body: { message: 'Bad credentials' } }),
      github.fail('get-permission', { effect: 'answer', status: 502, body: {} }),
      github.fail('update-issue', { effect: 'lose-reply' }),
    ];
    repo.people.issues[0].comment('writer-a', 'approve');
    expect((await waiting.result).outputs.status).toBe('approved');
    expect([lost, ...faults].map(({ struck }) => struck)).toEqual([1, 1, 1, 1, 1]);
    expect(github.requestsOf('list-issue-events').map(({ status }) => status)).toContain(304);
    expect(repo.people.issues).toHaveLength(1);
    expect(repo.heard()).toEqual(['1 pending', '1 approved']);
  });

  test('is closed by a cancel, and taken up again by a re-run', async () => {
    await using repo = await repository();
    const waiting = repo.start(1, { wait: '1m' });
    await logs(waiting, 'Waiting for votes');
    waiting.job.cancel();
    await waiting.result;
    expect(repo.people.issues[0].state).toBe('closed');
    expect(await repo.status(1)).toBe('pending');
    expect(repo.people.issues.map(({ state }) => state)).toEqual(['open']);
    expect(repo.heard()).toEqual(['1 pending']);
  });

  test('superseded: a late approval, an old commit and an approved run that was replaced ship nothing', async () => {
    await using repo = await repository({ mode: 'superseded' });
    const { issues } = repo.people;
    await repo.step(1);
    await repo.step(2);
    expect(issues.map(({ state }) => state)).toEqual(['closed', 'open']);
    for (const issue of issues) issue.comment('writer-a', 'approve');
    expect([await repo.status(1), await repo.status(0), await repo.status(2)]).toEqual([
      'superseded',
      'superseded',
      'approved',
    ]);
    await repo.step(3);
    expect(await repo.status(2)).toBe('superseded');
    expect(repo.heard().join()).toBe('1 pending,2 pending,1 superseded,2 approved,3 pending,2 superseded');
  });

  test('queued: runs pass in order, and an unanswered request blocks nobody for long', async () => {
    await using repo = await repository();
    const { issues } = repo.people;
    for (const run of [0, 1, 2]) await repo.step(run);
    issues[1].comment('writer-a', 'approve');
    const second = repo.start(1, { wait: '1m' });
    await logs(second, 'waiting for the older https://github.com/octo/app/issues/1');
    issues[0].comment('writer-a', 'approve');
    expect([await repo.status(0), (await second.result).outputs.status]).toEqual(['approved', 'approved']);

    await repo.step(3);
    issues[3].comment('writer-a', 'approve');
    expect(await repo.status(3)).toBe('approved');
    issues[2].comment('writer-a', 'approve');
    expect([await repo.status(2), await repo.status(1)]).toEqual(['superseded', 'superseded']);
  });

  test('asks nobody when it is set up wrongly, and says what to change', async () => {
    await using repo = await repository();
    for (const [inputs, words] of [
      [{ required: 2, approvers: 'writer-a' }, '"required" is 2'],
      [{ token: repo.github.token({ issues: 'read', contents: 'read' }) }, '"issues: write"'],
      [{ token: repo.github.token({ issues: 'write' }) }, '"contents: read"'],
    ] as const) {
      const { outputs, errors } = await repo.step(1, inputs);
      expect([outputs.status, errors.join()]).toEqual(['error', expect.stringContaining(words)]);
    }
    expect([repo.people.issues, repo.heard()]).toEqual([[], []]);
    repo.people.tokenLogin = 'writer-a';
    expect((await repo.step(1)).errors.join()).toContain('Leave "token"');
    expect(repo.people.issues[0].state).toBe('closed');
  });
});
