/**
 * Runs of release 1.0.0 and of this one share a queue, a plan's record and a gate, in either order.
 * @module-tag long
 */
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { approver, cloneWithCommits, Site, stepWith } from '../runs/buildkite-site.ts';
import { startSite } from '../runs/github-site.ts';
import { until } from '../runs/turn/fixtures.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { type library, Machine } from '../support/machine.ts';
import { checkOutReleased, hasReleased } from '../support/released.ts';
import { has } from '../support/tools.ts';
import { scratch } from '../support/trees.ts';

const deploy = { command: 'deploy' };

describe.skipIf(!hasReleased || !has('bash')).for(['1.0.0', 'this release'])(
  'beside each other, with %s first',
  (first) => {
    let repository: ReturnType<typeof cloneWithCommits>;
    /** The folders of the two releases. */
    let one: string;
    let other: string;
    beforeAll(() => {
      repository = cloneWithCommits();
      const folders = [checkOutReleased(), join(import.meta.dirname, '../..')];
      [one, other] = first === '1.0.0' ? folders : folders.toReversed();
    });

    test('turns exclude each other, replace waiters and skip older commits', async () => {
      const [a, b]: (typeof library)[] = await Promise.all(
        [one, other].map((folder) => import(/* @vite-ignore */ join(folder, 'dist/cli/bundle.js'))),
      );
      const options = { store: scratch(), group: 'g', mode: 'superseded' } as const;
      const { context } = new Machine({ options: {} });
      const directories = { ...context.directories, workspace: repository.clone };
      const turn = async (release, commit, work = () => {}) =>
        (await release.turn(options, { ...context, directories, commit: repository.commits[commit] }, work)).status;
      const waiters = (count) =>
        until(async () =>
          expect((await a.queue({ store: options.store, group: 'g' }, context)).groups[0].waiters).toHaveLength(count),
        );
      let newest: Promise<string>;
      await turn(a, 1, async () => {
        const replaced = turn(b, 2);
        await waiters(1);
        newest = turn(a, 4);
        expect([await replaced, await turn(b, 3)]).toEqual(['superseded', 'superseded']);
        await waiters(1);
      });
      expect([await newest, await turn(b, 3), await turn(b, 5), await turn(a, 4)]).toEqual([
        'granted',
        'superseded',
        'granted',
        'superseded',
      ]);
    });

    test("plans step aside for each other, and either release checks the other's step", async () => {
      const site = new Site(repository);
      const plan = stepWith({ plan: { mode: 'superseded', store: site.store, steps: site.file(deploy) } });
      const builds = [];
      for (const [commit, release] of [
        [1, one],
        [3, other],
        [2, one],
      ] as const) {
        builds.push(site.start([plan], commit));
        await site.throughHooks(site.running(builds.at(-1))[0], { release });
      }
      for (let count = 0; count < 2; count++) await site.throughHooks(site.running()[0], { release: one });
      expect(builds.map(({ jobs, cancelled }) => (cancelled ? 'cancelled' : jobs[1].state))).toEqual([
        'cancelled',
        'passed',
        'cancelled',
      ]);
    });

    test("a gate on Buildkite passes builds in order, and either release tallies the other's request", async () => {
      const site = new Site(repository);
      const gate = stepWith({ approve: { store: site.store, steps: site.file(deploy) } });
      const ask = async (commit, release) => {
        const build = site.start([gate], commit);
        await site.throughHooks(site.running(build)[0], { release });
        site.organization.dispatch();
        return build;
      };
      const [older, newer] = [await ask(1, other), await ask(3, one)];
      newer.unblock(approver, { Decision: 'approve' });
      await site.throughHooks(site.running(newer)[0], { release: other });
      const late = await ask(2, one);
      expect([older.cancelled, late.cancelled, await site.settle()]).toEqual([true, true, ['2 deploy']]);
    });

    test.for([{ votes: 'environment' }, { votes: 'comments', wait: '0s' }])(
      'a gate on GitHub with %j does too',
      async (inputs) => {
        await using site = await startSite();
        const status = async (run, release) => {
          const job = new Job({ github: site.github, env: site.variablesOf(run, run) });
          return (await job.uses(join(release, 'action/approve'), { token: site.token, ...inputs })).outputs.status;
        };
        expect([await status(1, other), await status(3, one)]).toEqual(['pending', 'pending']);
        for (const run of [1, 2, 3]) site.vote(run);
        const ends = [await status(3, other), await status(1, one), await status(2, one), await status(3, one)];
        expect(ends).toEqual(['approved', 'superseded', 'superseded', 'approved']);
      },
    );
  },
);
