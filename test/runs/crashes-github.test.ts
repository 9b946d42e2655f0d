/**
 * At whichever request a step of `plan`, `turn` or `approve` dies or is refused, the job does not go on without its
 * approval or its slot, and a re-run recovers. The step that crashes runs through the action.
 * @module-tag long
 */
import { describe, expect, test } from 'vitest';
import { parsePlan } from '../../src/options/tables/plan-options.ts';
import { parseTurn } from '../../src/options/tables/turn-options.ts';
import { planOnGitHub } from '../../src/runs/groups/github.ts';
import { inspectQueues } from '../../src/runs/turn/inspect.ts';
import { takeTurn } from '../../src/runs/turn/turn.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { type Crash, sweep } from '../support/crash-sweep.ts';
import { startSite } from './github-site.ts';

type Site = Awaited<ReturnType<typeof startSite>>;

/** Runs a step of run `run`, which is of the commit of that number. */
async function crashing({ github, token, variablesOf }: Site, run: number, action: string, inputs, { at, how }: Crash) {
  const job = new Job({ github, env: variablesOf(run, run) });
  const effect = {
    kill: { effect: 'run', action: () => job.kill() },
    fail: { effect: 'answer', status: 400, body: { message: 'Bad request' } },
    lose: { effect: 'lose-reply' },
  } as const;
  github.clearRequests();
  if (at > 0) github.fail('*', { ...effect[how], skip: at - 1 });
  const result = await job.uses(action, { token, ...inputs });
  github.clearFaults();
  return { ...result, job, steps: github.requests.map(({ method, kind }) => `${method} ${kind}`) };
}

describe('a crash at any request', { timeout: 600_000 }, () => {
  test.for([
    ['newest', 3, false],
    ['stale', 1, true],
  ] as const)('of plan, for the %s run', async ([, run, skip]) => {
    const inputs = { mode: 'preempt', store: 'github' };
    const steps = await sweep(async (crash) => {
      await using site = await startSite();
      const settings = parsePlan({ ...inputs, token: site.token }, { front: 'action' });
      const plan = async (number) => planOnGitHub(settings, await site.contextOf(number, number), {});
      await plan(2);
      const { exitCode, outputs, steps } = await crashing(site, run, 'action/plan', inputs, crash);
      if (exitCode === 0) expect(outputs).toMatchObject({ skip: String(skip), 'cancel-in-progress': String(!skip) });
      const isPlanned = exitCode === 0 || (await plan(run)).skip === skip;
      expect([isPlanned, (await plan(2)).skip]).toEqual([true, !skip]);
      return steps;
    });
    expect(steps).toContain('GET compare');
  });

  describe.for([{ votes: 'environment' }, { votes: 'comments', wait: '0s' }])('of approve with %j', (inputs) => {
    test('before anyone has voted', async () => {
      const steps = await sweep(async (crash) => {
        await using site = await startSite();
        await site.approve(1, 1, inputs);
        const asking = inputs.votes === 'comments' ? inputs : { ...inputs, 'request-only': true };
        const { exitCode, outputs, steps } = await crashing(site, 2, 'action/approve', asking, crash);
        expect(outputs.status).not.toBe('approved');
        if (inputs.votes === 'comments') expect(exitCode).not.toBe(0);
        expect(await site.approve(2, 2, inputs)).toBe('pending');
        site.vote(2);
        expect(await site.approve(2, 2, inputs)).toBe('approved');
        expect(site.github.people.issues).toHaveLength(inputs.votes === 'comments' ? 2 : 0);
        return steps;
      });
      expect(steps.join()).toContain('POST');
    });

    test('as it passes an older request', async () => {
      const steps = await sweep(async (crash) => {
        await using site = await startSite();
        for (const run of [1, 2]) await site.approve(run, run, inputs);
        site.vote(2);
        const { exitCode, steps } = await crashing(site, 2, 'action/approve', inputs, crash);
        if (exitCode !== 0) expect(await site.approve(2, 2, inputs)).toBe('approved');
        site.vote(1);
        expect([await site.approve(1, 1, inputs), await site.approve(2, 2, inputs)]).toEqual([
          'superseded',
          'approved',
        ]);
        return steps;
      });
      expect(steps.join()).toContain('PATCH');
    });
  });

  // A dead job's ticket is noticed only after half a minute, so several crashes wait side by side.
  test.for([
    ['free', false],
    ['taken', true],
  ] as const)('of turn, where the slot is %s', async ([, isTaken]) => {
    const steps = await sweep(async (crash) => {
      await using site = await startSite();
      const settings = parseTurn({ token: site.token, group: 'deploy' }, { front: 'action' });
      const take = async (run) => {
        const { report, slot } = await takeTurn(settings, await site.contextOf(run, run), {});
        slot?.client.store.close();
        return report.status;
      };
      const end = (run) => site.github.contents.runs.set(run, { status: 'completed' });
      if (isTaken) await take(1);
      const inputs = { group: 'deploy', 'max-queue': isTaken ? 0 : 1 };
      const { exitCode, steps, job } = await crashing(site, 2, 'action/turn', inputs, crash);
      const [{ holders }] = (await inspectQueues(settings, await site.contextOf(2, 2))).groups;
      if (exitCode === 0) expect([isTaken, holders.map(({ title }) => title)]).toEqual([false, ['CI #2, build']]);
      if (isTaken) expect(holders.map(({ title }) => title)).toEqual(['CI #1, build']);
      if (isTaken) return steps;
      await job.finish();
      end(2);
      expect(await take(3)).toBe('granted');
      return steps;
    }, 8);
    expect(steps).toContain('GET get-branch');
  });
});
