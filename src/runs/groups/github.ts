/** `plan` on GitHub: works out how a later job joins one of GitHub's own concurrency groups. */
import { randomBytes } from 'node:crypto';
import type { Context } from '../../base/context.ts';
import { type Controls, signalOf } from '../../base/controls.ts';
import { messageOf } from '../../base/errors.ts';
import { errorKindOf } from '../../network/call.ts';
import type { PlanSettings } from '../../options/tables/plan-options.ts';
import { skipsStale } from '../../options/tables/run-options.ts';
import { ancestryFor, type Descends } from '../../platforms/ancestry.ts';
import { subjectOf } from '../../platforms/github/subject.ts';
import { groupName, runInfoOf } from '../group.ts';
import { Arrivals, type NewerRun } from './arrivals.ts';
import { GitHubRuns } from './github-runs.ts';
import { checkForGitHub, type GitHubConcurrency, gitHubConcurrency, isEnterpriseServer } from './rules.ts';

interface GitHubPlan extends GitHubConcurrency {
  /** What makes this run stale, if it is. */
  newer: NewerRun | undefined;
  skip: boolean;
  warnings: string[];
}

const isRefusal = (error: unknown): boolean => errorKindOf(error) === 'denied' || errorKindOf(error) === 'missing';

async function newerOnGitHub(
  runs: GitHubRuns,
  commit: string,
  descends: Descends,
  warnings: string[],
): Promise<NewerRun | undefined> {
  const tip = await runs.movedTip();
  if (tip === undefined) return undefined;
  try {
    return await runs.newerRun(descends);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    warnings.push(
      `The list of runs cannot be read, so any later commit of the branch makes this run stale, even one that starts no run: ${messageOf(error)}.`,
    );
    const isBehindTip = tip !== '' && (await descends(tip, commit));
    return isBehindTip ? { title: 'the head of the branch', url: '', commit: tip } : undefined;
  }
}

/** The values for the `concurrency:` of a later job. */
export async function planOnGitHub(settings: PlanSettings, run: Context, controls: Controls): Promise<GitHubPlan> {
  const enterpriseServer = isEnterpriseServer(run.env);
  checkForGitHub(settings, enterpriseServer);
  const subject = subjectOf(run);
  const { context } = subject;
  let group = await groupName(settings, context);
  // The name has a random part because no variable of a job tells apart two calls of one reusable workflow.
  const own = `${group} run ${context.build}.${context.attempt} ${context.job} ${randomBytes(4).toString('hex')}`;
  const warnings: string[] = [];
  const planFor = (newer?: NewerRun): GitHubPlan => ({
    ...gitHubConcurrency(settings, { group, own }, { stale: newer !== undefined, enterpriseServer }),
    newer,
    skip: newer !== undefined && skipsStale(settings),
    warnings,
  });
  if (settings.mode === 'parallel' && !skipsStale(settings)) return planFor();

  const runs = new GitHubRuns(subject, settings.token, controls);
  const ancestry = ancestryFor(context, settings.token, controls);
  const signal = signalOf(controls);
  const warnUnknown = (question: string, error: unknown): undefined => {
    signal.throwIfAborted();
    warnings.push(`It is not known ${question}: ${messageOf(error)}.`);
  };
  try {
    const outer = group;
    const isInside = (): Promise<boolean | undefined> =>
      runs.isInside(group).catch((error: unknown) => warnUnknown('whether a calling workflow holds this group', error));
    while (!enterpriseServer && (await isInside())) group += ` in ${context.build}`;
    if (group !== outer) {
      // The run has its turn already, so it is not checked for being stale: that would interrupt a running stage.
      controls.onNotice?.(`This run holds ${outer} already, so it enters again under a name of its own.`);
      return planFor();
    }
    const { store, token, supersedePer } = settings;
    if (store !== undefined) {
      // A re-run joins GitHub's group at the back, so it takes a new place on record too.
      const arrival = { store, token, supersedePer, group, runner: runInfoOf(context) };
      const { descendant } = await new Arrivals(arrival, context, controls).arrive({ keepsPlace: false });
      return planFor(descendant);
    }
    // GitHub's list of runs does not tell tags from branches.
    if (context.tag !== undefined) return planFor();
    const onError = (error: unknown): undefined => {
      if (settings.mode === 'queued' && !skipsStale(settings)) return warnUnknown('whether this run is stale', error);
      throw new Error(`This run might replace a newer one, and GitHub would not tell: ${messageOf(error)}.`);
    };
    return planFor(await newerOnGitHub(runs, context.commit, ancestry.until(signal), warnings).catch(onError));
  } finally {
    runs.close();
    ancestry.close();
  }
}
