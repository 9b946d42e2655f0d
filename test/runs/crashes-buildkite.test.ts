/**
 * Wherever a job of `plan` or `approve` dies or a call of its fails, no guarded step starts without its approval or its
 * slot, and a retry recovers. The job that crashes runs through the hooks. test/real-programs has the sweep of `turn`.
 * @module-tag long
 */
import { beforeAll, describe, expect, test } from 'vitest';
import type { ModelJob } from '../stand-ins/agent/build.ts';
import { type Crash, crashingNode, sweep } from '../support/crash-sweep.ts';
import { has } from '../support/tools.ts';
import { approver, cloneWithCommits, Site, stepWith } from './buildkite-site.ts';

const [deploy, later] = [{ command: 'deploy' }, { command: 'later' }];

describe.skipIf(!has('bash') || !has('git'))('a crash at any step', { timeout: 600_000 }, () => {
  let repository: ReturnType<typeof cloneWithCommits>;
  beforeAll(() => {
    repository = cloneWithCommits();
  });

  async function crashing(site: Site, job: ModelJob, crash: Crash) {
    const { node, steps } = crashingNode(crash);
    const { env } = await site.throughHooks(job, { node });
    return { steps: steps(), ranCommand: env !== undefined };
  }

  function retryIfFailed(job: ModelJob) {
    if (job.state === 'failed') job.build.retry(job);
  }

  /** Lets each of the user's commands pass in turn, and gives them. No two may run at once. */
  async function drain(site: Site) {
    const ran: string[] = [];
    for (let running = await site.settle(); running.length > 0; running = await site.settle()) {
      expect(running).toHaveLength(1);
      ran.push(running[0]);
      site.running()[0].state = 'passed';
    }
    return ran;
  }

  test('of plan, while another build has the slot', async () => {
    const steps = await sweep(async (crash) => {
      const site = new Site(repository);
      const plan = stepWith({ plan: { mode: 'superseded', store: site.store, steps: site.file(deploy) } });
      site.start([plan], 1);
      await site.settle();
      const build = site.start([{ ...plan, key: 'plan' }, 'wait', later], 2);
      site.organization.dispatch();
      const [job] = build.jobs;
      const { steps } = await crashing(site, job, crash);
      expect(await site.settle()).toEqual(['1 deploy']);
      retryIfFailed(job);
      await site.settle();
      expect(await site.inProcess(build.jobs.at(-1))).toBe(true);
      expect(await drain(site)).toEqual(['1 deploy', '2 deploy', '2 later']);
      return steps;
    });
    expect(steps).toEqual(expect.arrayContaining(['write the store', 'pipeline upload']));
  });

  test("of a gate's check, in a queue", async () => {
    const steps = await sweep(async (crash) => {
      const site = new Site(repository);
      const plan = stepWith({ plan: { stale: 'skip', store: site.store, steps: site.file(deploy, 'wait', later) } });
      for (const commit of [1, 2]) site.start([plan], commit);
      for (const job of site.running()) job.build.end(job, (await site.inProcess(job)) ? 0 : 1);
      site.running()[0].state = 'passed';
      const { steps } = await crashing(site, site.running()[0], crash);
      expect(await drain(site)).toEqual(['1 deploy', '1 later', '2 deploy', '2 later']);
      return steps;
    });
    expect(steps).toContain('write the store');
  });

  test('of the check of a step that a newer build has replaced', async () => {
    const steps = await sweep(async (crash) => {
      const site = new Site(repository);
      const plan = stepWith({ plan: { mode: 'superseded', store: site.store, steps: site.file(deploy) } });
      for (const commit of [1, 2]) site.start([plan], commit);
      await site.settle();
      const { steps, ranCommand } = await crashing(site, site.running()[0], crash);
      expect([ranCommand, await site.settle()]).toEqual([false, ['2 deploy']]);
      return steps;
    });
    expect(steps).toContain('build cancel');
  });

  const gate = (site: Site, more = {}) => [
    stepWith({ approve: { store: site.store, steps: site.file(deploy), ...more } }, { key: 'ask' }),
    'wait',
    later,
  ];

  test('of the step that asks for approval', async () => {
    const steps = await sweep(async (crash) => {
      const site = new Site(repository);
      const build = site.start(gate(site));
      const [job] = site.running();
      const { steps } = await crashing(site, job, crash);
      expect(await site.settle()).toEqual([]);
      retryIfFailed(job);
      expect([await site.settle(), build.uploads.length]).toEqual([[], 2]);
      build.unblock(approver, { Decision: 'approve' });
      expect(await drain(site)).toEqual(['1 deploy', '1 later']);
      return steps;
    });
    expect(steps).toEqual(expect.arrayContaining(['write the store', 'pipeline upload']));
  });

  test.for([
    ['the last approval', 1, ['1 deploy', '1 later']],
    ['one of two approvals', 2, []],
  ] as const)('of the tally of %s', async ([, required, expected]) => {
    const steps = await sweep(async (crash) => {
      const site = new Site(repository);
      const build = site.start(gate(site, { required }));
      await site.settle();
      build.unblock(approver, { Decision: 'approve' });
      const [job] = site.running();
      const { steps } = await crashing(site, job, crash);
      if (required > 1) expect(await site.settle()).toEqual([]);
      retryIfFailed(job);
      expect([await drain(site), build.uploads.length]).toEqual([expected, 3]);
      return steps;
    });
    expect(steps).toContain('pipeline upload');
  });
});
