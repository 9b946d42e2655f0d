import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { tsImport } from 'tsx/esm/api';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { repositoryWithGate } from './github-fixtures.ts';

const example = (name) =>
  readFileSync(join(import.meta.dirname, `../../../examples/github/approve-${name}.yml`), 'utf8');

async function repository(gate = {}) {
  const repo = await repositoryWithGate({ name: 'production', ...gate }, { actions: 'write', contents: 'write' });
  const review = (run, by, environment = 'production-1', state = 'approved') =>
    repo.people.reviews.push({ run, by, environment, state, comment: `by ${by}` });
  return { ...repo, review, request: (run, more = {}) => repo.step(run, { 'request-only': true, ...more }) };
}

/** A job of an example, with its own inputs and no more than its own permissions. */
function asIn(name, job, { github }) {
  const { steps, permissions } = parse(example(name)).jobs[job];
  const { 'slack-webhook': _, message: __, ...inputs } = steps[0].with;
  return { ...inputs, token: github.token(permissions) };
}

describe('a gate with votes from environments', { timeout: 90_000 }, () => {
  test('as in the example, counts different people of its own run and environments, then checks again', async () => {
    await using repo = await repository();
    const job = (run, name) => repo.step(run, asIn('environments', name, repo));
    expect(await job(1, 'request')).toMatchObject({ exitCode: 0, outputs: { status: 'pending' } });
    expect(repo.slack.bodies[0]).toContain('/actions/runs/1');
    repo.review(1, 'writer-a');
    for (const login of ['writer-a', 'pusher', 'reader', 'some-app[bot]']) repo.review(1, login, 'production-2');
    repo.review(1, 'writer-b', 'staging');
    repo.review(2, 'writer-b');
    expect(await job(1, 'production')).toMatchObject({ exitCode: 1, outputs: { status: 'pending' } });

    repo.review(1, 'writer-c', 'production-2');
    const passed = await job(1, 'approve');
    expect(passed.outputs).toEqual({ status: 'approved', approvers: 'writer-a,writer-c' });
    expect(passed.summary).toContain('by writer-c');
    expect((await job(1, 'production')).exitCode).toBe(0);
    await job(2, 'request');
    expect(await job(1, 'production')).toMatchObject({ exitCode: 1, outputs: { status: 'superseded' } });
    expect(repo.heard()).toEqual(['1 pending', '1 approved', '2 pending']);
  });

  test('keeps a rejection when a re-run is reviewed anew', async () => {
    await using repo = await repository();
    repo.review(1, 'pusher', 'production', 'rejected');
    expect(await repo.status(1)).toBe('rejected');
    repo.people.reviews.length = 0;
    repo.review(1, 'writer-a');
    const again = await repo.request(1);
    expect([again.exitCode, again.errors.join()]).toEqual([1, expect.stringContaining('rejected by pusher')]);
    expect(repo.heard()).toEqual(['1 rejected']);
  });

  test('expires from its first opening', async () => {
    await using repo = await repository({ expires: '1s' });
    await repo.request(1);
    await sleep(1000);
    repo.review(1, 'writer-a');
    expect(await repo.status(1)).toBe('expired');
    expect(repo.heard()).toEqual(['1 pending', '1 expired']);
  });

  test('superseded: a newer run ends and cancels the older, and an old commit ends nothing', async () => {
    await using repo = await repository({ mode: 'superseded' });
    for (const run of [1, 2]) await repo.request(run);
    for (const run of [0, 1, 2]) repo.review(run, 'writer-a');
    const statuses = [await repo.status(1), await repo.status(0), await repo.status(2)];
    expect(statuses).toEqual(['superseded', 'superseded', 'approved']);
    expect(repo.github.requestsOf('cancel-run').map(({ url }) => url.pathname.split('/').at(-2))).toEqual(['1']);
    expect(repo.heard()).toEqual(['1 pending', '1 superseded', '2 pending', '2 approved']);
  });

  test.for([
    ['queued', 'superseded'],
    ['parallel', 'approved'],
  ])('%s: an unanswered request holds no later run up, and is then %s', async ([mode, late]) => {
    await using repo = await repository({ mode });
    await repo.request(1);
    repo.review(2, 'writer-a');
    const { outputs, warnings } = await repo.step(2, {
      token: repo.github.token({ actions: 'read', contents: 'write' }),
    });
    expect(outputs.status).toBe('approved');
    expect(warnings.join().includes('"actions: write"')).toBe(mode === 'queued');
    repo.review(1, 'writer-a');
    expect(await repo.status(1)).toBe(late);
  });

  test('names a missing permission before anyone is asked', async () => {
    await using repo = await repository();
    const { outputs, errors } = await repo.request(1, {
      token: repo.github.token({ actions: 'read', contents: 'read' }),
    });
    expect([outputs.status, errors.join()]).toEqual(['error', expect.stringContaining('contents: write')]);
    expect(repo.heard()).toEqual([]);
  });
});

test('the examples are valid workflows', { timeout: 60_000 }, async () => {
  const { parseWorkflow, NoOperationTraceWriter } = await tsImport('@actions/workflow-parser', import.meta.url);
  for (const name of ['environments', 'comments', 'resume']) {
    const { context } = parseWorkflow({ name: 'ci.yml', content: example(name) }, new NoOperationTraceWriter());
    expect(context.errors.getErrors()).toEqual([]);
  }
});

test('the example with comments reaches production with its own permissions', { timeout: 60_000 }, async () => {
  await using repo = await repository();
  await repo.step(1, { ...asIn('comments', 'approve', repo), wait: '0s' });
  for (const login of ['writer-a', 'writer-b']) repo.people.issues[0].comment(login, '/approve');
  for (const job of ['approve', 'production'])
    expect(await repo.status(1, asIn('comments', job, repo))).toBe('approved');
});
