/**
 * Seeded histories of a gate and a deploy on each platform, with commits that come in any order, late approvals, crashes,
 * retries and re-runs. An older commit never deploys after a newer one, and the newest approved one always does.
 * @module-tag long
 */
import { beforeAll, describe, expect, test } from 'vitest';
import type { BuildkiteJob } from '../../../src/platforms/buildkite/job.ts';
import type { Build, ModelJob } from '../../stand-ins/agent/build.ts';
import { seeded } from '../../support/seed.ts';
import { has } from '../../support/tools.ts';
import { approver, cloneWithCommits, Site, stepWith } from '../buildkite-site.ts';
import { startSite } from '../github-site.ts';
import { World } from '../world.ts';

type Action = () => unknown;

interface History {
  /** The commits of the runs that were approved. */
  approved: number[];
  /** The commit of each deploy, in the order in which they started. */
  deployed: number[];
}

const runsEach = 6;
const isInOrder = (commits: number[]) => commits.every((commit, at) => at === 0 || commit >= commits[at - 1]);

function diceFor(seed: number) {
  // Neighbouring seeds would start with nearly the same numbers.
  const { random, chance } = new World(Math.imul(seed, 2654435761));
  return { chance, below: (limit: number) => Math.floor(random() * limit) };
}

type Dice = ReturnType<typeof diceFor>;

/** Takes one of the possible actions after another. Trouble ends after a while, so that the history comes to rest. */
async function play({ below }: Dice, possible: (isCalm: boolean) => Action[]): Promise<void> {
  for (let count = 0; ; count++) {
    const actions = possible(count > 90);
    if (actions.length === 0) return;
    if (count > 600) throw new Error('The history does not come to rest.');
    await actions[below(actions.length)]();
  }
}

/** A job that dies before or after one of its first calls of the agent, and does nothing from then on. */
function dying(job: BuildkiteJob, { below }: Dice): BuildkiteJob {
  let left = below(24);
  const mortal =
    (call) =>
    (...args) => {
      if (left-- <= 0) throw new Error('died');
      const result = call(...args);
      if (left-- <= 0) throw new Error('died');
      return result;
    };
  const metaData = { get: mortal(job.metaData.get), set: mortal(job.metaData.set) };
  return { ...job, metaData, upload: mortal(job.upload), hasStep: mortal(job.hasStep), cancel: mortal(job.cancel) };
}

async function onBuildkite(repository, seed: number, stale: string): Promise<History> {
  const dice = diceFor(seed);
  const { chance, below } = dice;
  const site = new Site(repository);
  const modeOf = () => (chance(0.5) ? 'queued' : 'superseded');
  const work = chance(0.5) ? [{ command: 'deploy' }] : [{ command: 'deploy' }, { command: 'deploy' }];
  const plan = stepWith({ plan: { mode: modeOf(), stale, store: site.store, steps: site.file(...work) } });
  const gate = stepWith({ approve: { mode: modeOf(), stale, store: site.store, steps: site.file(plan) } });
  const hasGate = chance(0.6);
  const history: History = { approved: [], deployed: [] };
  const approved = new Set<Build>();
  const deploying = new Set<ModelJob>();
  /** A plan's upload can take so long that a later plan's overtakes it. */
  const uploading = new Map<ModelJob, Action>();

  function startBuild() {
    const build = site.start([hasGate ? gate : plan], below(6));
    history.approved.push(site.commitOf(build));
    if (!hasGate) approved.add(build);
  }

  async function runJob(job: ModelJob, isCalm: boolean) {
    const { build, step } = job;
    const dies = !isCalm && !step.label?.startsWith('Check') && chance(0.25);
    const isSlow =
      !dies && step.plugins?.some((entry) => Object.values<{ plan?: object }>(entry)[0].plan) && chance(0.4);
    const slow = (given: BuildkiteJob): BuildkiteJob => ({
      ...given,
      upload(...args) {
        uploading.set(job, () => given.upload(...args));
        return 'uploaded';
      },
    });
    const wrap = (given: BuildkiteJob) => (dies ? dying(given, dice) : isSlow ? slow(given) : given);
    const passes = await site
      .inProcess(job, wrap)
      .catch((error) => (error.message === 'died' ? false : Promise.reject(error)));
    if (uploading.has(job)) return;
    if (!passes || step.command !== 'deploy') return build.end(job, passes ? 0 : 1);
    expect(approved.has(build), 'a deploy has its approval').toBe(true);
    expect(
      [...deploying].filter((other) => other.build !== build),
      'no deploys overlap',
    ).toEqual([]);
    deploying.add(job);
    history.deployed.push(site.commitOf(build));
  }

  function actionFor(job: ModelJob, isCalm: boolean): Action | undefined {
    const { build, state } = job;
    if (deploying.has(job)) {
      expect(state, 'no deploy is cancelled half-way').toBe('running');
      return () => deploying.delete(job) && build.end(job, !isCalm && chance(0.4) ? 1 : 0);
    }
    if (state === 'blocked') return () => approved.add(build) && build.unblock(approver, { Decision: 'approve' });
    // A person gets round to a failed job late, when newer builds may have come and gone.
    if (state === 'failed' && build.mayRetry(job)) return () => (isCalm || chance(0.3)) && build.retry(job);
    if (state !== 'running') return undefined;
    const upload = uploading.get(job);
    if (upload) return () => uploading.delete(job) && upload() && build.end(job, 0);
    return () => runJob(job, isCalm);
  }

  await play(dice, (isCalm) => {
    site.organization.dispatch();
    const ofJobs = site.organization.jobs.flatMap((job) => actionFor(job, isCalm) ?? []);
    return [...ofJobs, ...(site.organization.builds.length < runsEach ? [startBuild] : [])];
  });
  return history;
}

/** As in the examples: a job that asks, and a deploy job that checks again once it has the slot. */
async function onGitHub(seed: number, stale: string): Promise<History> {
  const dice = diceFor(seed);
  const { chance, below } = dice;
  await using site = await startSite();
  const mode = chance(0.5) ? 'queued' : 'superseded';
  const inputs = { mode, stale, ...(chance(0.5) ? { votes: 'comments', wait: '0s' } : { store: 'github' }) };
  const history: History = { approved: [], deployed: [] };
  const runs: { id: number; commit: number; next: 'ask' | 'vote' | 'pass' | 'deploy' | 'done'; reruns: number }[] = [];

  async function advance(run: (typeof runs)[number]) {
    const { id, commit, next } = run;
    if (next === 'vote') {
      site.vote(id);
      run.next = 'pass';
      return;
    }
    const status = await site.approve(id, commit, inputs);
    if (next === 'ask') expect(status, 'nobody passes without a vote').not.toBe('approved');
    if (next !== 'deploy' && status !== 'superseded') {
      run.next = next === 'ask' ? 'vote' : 'deploy';
      return;
    }
    if (status === 'approved') history.deployed.push(commit);
    run.next = run.reruns-- > 0 && next !== 'ask' ? 'deploy' : 'done';
  }

  function push() {
    runs.push({ id: runs.length + 1, commit: below(6), next: 'ask', reruns: below(3) });
    history.approved.push(runs.at(-1).commit);
  }

  await play(dice, () => {
    const ofRuns = runs.filter(({ next }) => next !== 'done').map((run) => () => advance(run));
    return [...ofRuns, ...(runs.length < runsEach ? [push] : [])];
  });
  return history;
}

describe.skipIf(!has('git')).for(['Buildkite', 'GitHub'])('on %s', { timeout: 3_600_000 }, (platform) => {
  let repository: ReturnType<typeof cloneWithCommits>;
  beforeAll(() => {
    repository = cloneWithCommits();
  });
  const simulate = (seed, stale) =>
    platform === 'GitHub' ? onGitHub(seed, stale) : onBuildkite(repository, seed, stale);

  test('with stale: skip, commits deploy in order, and the newest approved one last', async () => {
    const { seed, numRuns } = seeded(30);
    for (let round = seed; round < seed + numRuns; round++) {
      const { approved, deployed } = await simulate(round, 'skip').catch((error) => {
        throw new Error(`seed ${round}: ${error.message}`, { cause: error });
      });
      expect([isInOrder(deployed), deployed.at(-1)], `seed ${round}: ${deployed}`).toEqual([
        true,
        Math.max(...approved),
      ]);
    }
  });

  test('the simulation catches commits out of order, which stale: run allows', async () => {
    let isCaught = false;
    for (let seed = 0; seed < 10 && !isCaught; seed++) isCaught = !isInOrder((await simulate(seed, 'run')).deployed);
    expect(isCaught).toBe(true);
  });
});
