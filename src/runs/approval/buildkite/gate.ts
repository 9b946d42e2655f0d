/** A gate on Buildkite: one job opens it, and one more runs after each answer. */
import type { Context } from '../../../base/context.ts';
import { shortDigest } from '../../../base/digest.ts';
import { ConfigurationError, messageOf } from '../../../base/errors.ts';
import type { ApprovalSettings } from '../../../options/tables/approval-options.ts';
import type { StepAttributes } from '../../../options/tables/step-attributes.ts';
import { inheritedAttributes } from '../../../platforms/buildkite/generated-steps.ts';
import type { BuildkiteJob } from '../../../platforms/buildkite/job.ts';
import { pipelineText } from '../../../platforms/buildkite/pipeline-file.ts';
import { stepIdentity } from '../../../platforms/buildkite/step-identity.ts';
import { PipelineUpload } from '../../../platforms/buildkite/upload-once.ts';
import { branchTip } from '../../../platforms/git/branch-tip.ts';
import type { ApprovalReport } from '../../../report/approval.ts';
import { describeRun } from '../../../report/turn.ts';
import { groupName, runInfoOf } from '../../group.ts';
import { heldGroupsVariable } from '../../groups/enclose.ts';
import { checkApproval } from '../settings.ts';
import { notifySlack } from '../slack.ts';
import { tally, type Vote } from '../tally.ts';
import { roundSteps } from './block.ts';
import { loadGuardedSteps, storeGuardedSteps } from './guarded.ts';
import { arriveAtGate, type GateRanking, moveAtGate } from './order.ts';
import { authorsIn, type BuildkiteRequest, deadlineOf, decodeRequest, roundKey, voterIn } from './request.ts';

export interface GateResult {
  id: string;
  report: ApprovalReport;
}

/** A vote as it is kept in meta-data, for a retry of its tally step. */
interface StoredVote extends Omit<Vote, 'decision'> {
  decision: string;
  isAuthor: boolean;
}

export const defaultWebhookVariable = 'PITLANE_SLACK_WEBHOOK';
const ignoredKept = 20;

export function checkGate(settings: ApprovalSettings, { env }: Context): void {
  checkApproval({ ...settings, slackWebhook: settings.slackWebhook ?? (env[defaultWebhookVariable] || undefined) });
  const refuse = (problem: string): never => {
    throw new ConfigurationError(problem);
  };
  if (settings.approvers.some((approver) => /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(approver))) {
    refuse('"approvers" holds the id of a team, but a job is told only slugs. Name the team by its slug.');
  }
  if (settings.mode === 'superseded' && settings.store === undefined) {
    refuse('In the mode superseded, builds have to know of one another. Set "store" to one that every agent shares.');
  }
  if (env[heldGroupsVariable])
    refuse('A block step cannot sit inside a concurrency gate. Put "approve" before "plan".');
}

/** The variable that the webhook came from, if any. `BUILDKITE_PLUGIN*` are only the agent's copies of the options. */
function webhookVariableOf(webhook: string | undefined, { env }: Context): string | undefined {
  if (webhook === undefined) return env[defaultWebhookVariable] ? defaultWebhookVariable : undefined;
  const names = [defaultWebhookVariable, ...Object.keys(env)];
  return names.find((name) => env[name] === webhook && !name.startsWith('BUILDKITE_PLUGIN'));
}

function reportOf(request: BuildkiteRequest, { context }: BuildkiteJob, superseded = false): ApprovalReport {
  const { name, gate, votes, message } = request;
  const counted = tally({ ...gate, superseded }, votes, context.now());
  const { url } = runInfoOf(context);
  return { ...counted, name, required: gate.required, message, url, deadline: deadlineOf(request) };
}

/** Says why the run is superseded, if it is: by a newer run on record, or else by the tip of its branch. */
function whySuperseded(ranking: GateRanking | undefined, tip: string | undefined, context: Context) {
  if (ranking?.successor) {
    const { successor, own } = ranking;
    const hint = own.mode === 'queued' || successor.place < own.place ? ' "stale: run" lets an older run go on.' : '';
    return `${describeRun(successor)} has ${successor.state === 'passed' ? 'passed' : 'reached'} the gate.${hint}`;
  }
  if (!tip || tip.startsWith(context.commit.toLowerCase())) return undefined;
  return (
    `${context.branch} has moved on to ${tip.slice(0, 7)}, and without "store" it is not known whether that has shipped. ` +
    'Set "store", or "stale: run" to let an older run go on.'
  );
}

/** Sends any `news` of this request to Slack, and cancels the other builds whose requests have just ended. */
async function announce(
  request: BuildkiteRequest,
  news: ApprovalReport | undefined,
  ranking: GateRanking | undefined,
  givenWebhook: string | undefined,
  job: BuildkiteJob,
): Promise<void> {
  const { name, gate, webhookVariable } = request;
  const webhook = givenWebhook ?? job.context.env[webhookVariable ?? defaultWebhookVariable];
  if (news && webhookVariable && !webhook) job.warn(`Slack was not told, as this job has no ${webhookVariable}.`);
  const warnings = [news && (await notifySlack(webhook, news, job.context))];
  const ended = ranking?.ended ?? [];
  for (const { other, status } of ended) {
    const failure = await job.cancel(other.build);
    if (failure) job.warn(`${describeRun(other)} could not be cancelled, but its request has ended: ${failure}`);
    else job.controls.onNotice?.(`Cancelled ${describeRun(other)}, whose request is ${status}.`);
  }
  const noVotes = { name, required: gate.required, approvers: [], counted: [], ignored: [] };
  const notices = ended.map(({ other, status }) => notifySlack(webhook, { ...noVotes, status }, job.context, other));
  warnings.push(...(await Promise.all(notices)));
  for (const warning of new Set(warnings)) if (warning) job.warn(warning);
}

function tallyAttributes(job: BuildkiteJob, store?: string, webhookVariable?: string): StepAttributes {
  const { placement, access } = inheritedAttributes(job, { store, webhookVariable });
  return { ...placement, ...access };
}

/** Uploads the steps of one round. If the round's key is taken, an earlier try of this job has done so already. */
function ask(request: BuildkiteRequest, report: ApprovalReport, webhook: string | undefined, job: BuildkiteJob): void {
  const plugin = { source: job.source(), webhook: request.webhookVariable ? undefined : webhook };
  const attributes = request.attributes ?? tallyAttributes(job, request.order?.store, request.webhookVariable);
  job.upload(pipelineText(roundSteps({ ...request, attributes }, report, plugin)), roundKey(request), true);
}

/** Keeps the result of `work` in the build's meta-data, so that a retry of the job gets the same one. */
async function oncePerBuild<T>(key: string, { metaData }: BuildkiteJob, work: () => T | Promise<T>): Promise<T> {
  const kept = metaData.get(key);
  if (kept) return JSON.parse(kept);
  const value = await work();
  metaData.set(key, JSON.stringify(value));
  return value;
}

/** `guarded` is the pipeline as JSON, interpolated already. */
export async function openGate(settings: ApprovalSettings, guarded: string, job: BuildkiteJob): Promise<GateResult> {
  const { context, controls } = job;
  const { name, required, approvers, selfApproval, expires, message, mode, stale = 'skip', store } = settings;
  const group = await groupName({ ...settings, stage: name }, context);
  // The id depends on the build's id, so that meta-data which a build is started with cannot pass for a vote.
  const id = `pitlane-${shortDigest(`${context.env.BUILDKITE_BUILD_ID} ${group}`, 12)}`;
  const step = `${context.env.BUILDKITE_STEP_ID} ${context.matrix}`;
  const leg = stepIdentity(context);
  const first = await oncePerBuild(`${id}-opened`, job, () => ({ step, leg, opened: context.now() }));
  // Release 1.0.0 kept no `leg`.
  if (first.step !== step || (first.leg ?? leg) !== leg)
    throw new ConfigurationError(`This build has another gate "${name}". Give each a "name".`);

  const report = await oncePerBuild(`${id}-asked`, job, async () => {
    const gate = { required, selfApproval, expires, opened: first.opened, authors: authorsIn(context.env) };
    const steps = storeGuardedSteps(guarded, job.metaData);
    const where = store !== undefined && mode !== 'parallel' ? { store, group } : undefined;
    const build = {
      ...runInfoOf(context),
      build: context.env.BUILDKITE_BUILD_ID ?? '',
      branch: context.branch,
      mode: mode === 'superseded' ? mode : ('queued' as const),
      stale,
      deadline: deadlineOf({ gate }),
    };
    const ranking = where && (await arriveAtGate(where, build, context, controls));
    const needsTip = !where && mode !== 'parallel' && stale === 'skip';
    const tip = needsTip ? await branchTip(context, controls.signal) : undefined;
    if (needsTip && !tip) {
      job.warn('Without "store" or a branch to compare with, a late approval can ship this commit over a newer one.');
    }
    const order = where && ranking && { ...where, own: ranking.own };
    const webhookVariable = webhookVariableOf(settings.slackWebhook, context);
    const request: BuildkiteRequest = {
      ...{ id, name, approvers, message: message?.slice(0, 4000), gate, round: 1, votes: [], steps },
      order,
      checksTip: tip !== undefined,
      webhookVariable,
      attributes: { ...tallyAttributes(job, order?.store, webhookVariable), ...settings.stepAttributes },
    };
    const reason = whySuperseded(ranking, tip, context);
    const opened = { ...reportOf(request, job, reason !== undefined), reason };
    if (opened.status === 'pending') ask(request, opened, settings.slackWebhook, job);
    await announce(request, opened, ranking, settings.slackWebhook, job);
    return opened;
  });
  return { id, report };
}

/** Reads the answer to the block step, and adds it to the request. */
async function addVote(request: BuildkiteRequest, job: BuildkiteJob) {
  const key = roundKey(request);
  const { isAuthor, decision, ...cast } = await oncePerBuild<StoredVote>(`${key}-vote`, job, () => ({
    ...voterIn(job.context.env, request),
    decision: job.metaData.get(`${key}-decision`),
    comment: job.metaData.get(`${key}-comment`).slice(0, 600),
    // The agents' clocks may differ, but no answer can be older than its request.
    at: Math.max(job.context.now(), request.gate.opened),
  }));
  if (decision !== 'approve' && decision !== 'reject') return { request };
  const vote: Vote = { ...cast, decision };
  const authors = isAuthor ? [...request.gate.authors, vote.person] : request.gate.authors;
  const gate = { ...request.gate, authors: [...new Set(authors)] };
  return { request: { ...request, gate, votes: [...request.votes, vote] }, vote };
}

/** Why the last answer has brought the gate no further, if it has not. */
function uncountedText(vote: Vote | undefined, { ignored }: ApprovalReport): string | undefined {
  if (!vote) return 'The last answer held no decision.';
  const why = ignored.find((one) => one.vote === vote)?.why;
  return why && `The vote of ${vote.name} did not count, because ${why}.`;
}

/** Counts the answer to the block before this job, and uploads the next block or the guarded steps. */
export async function tallyGate(record: string, webhook: string | undefined, job: BuildkiteJob): Promise<GateResult> {
  const { context, controls } = job;
  const asked = decodeRequest(record);
  const { id, order } = asked;
  const report = await oncePerBuild(`${roundKey(asked)}-outcome`, job, async (): Promise<ApprovalReport> => {
    const { request, vote } = await addVote(asked, job);
    const { status } = reportOf(request, job);
    const upload = status === 'approved' ? new PipelineUpload(id, job) : undefined;
    // The guarded steps may be running by now, so a newer build is no reason to cancel this one.
    if (upload?.hasHappened()) {
      const passed = reportOf(request, job);
      await announce(request, passed, undefined, webhook, job);
      return passed;
    }
    const isOver = status === 'rejected' || status === 'expired';
    const guarded = status === 'approved' ? JSON.parse(loadGuardedSteps(request.steps, job.metaData)) : undefined;
    const openState = guarded ? 'passed' : 'asking';
    const moving = order && moveAtGate(order, { ...order.own, state: isOver ? 'ended' : openState }, context, controls);
    const ranking = await moving?.catch((error: unknown) => {
      if (!isOver) throw error;
      job.warn(`The store was not told that the request has ended: ${messageOf(error)}`);
      return undefined;
    });
    const needsTip = request.checksTip && !isOver;
    const tip = needsTip ? await branchTip(context, controls.signal) : undefined;
    if (needsTip && !tip) {
      throw new Error(`This job cannot find ${context.branch} on origin, to see whether it has moved on. Set "store".`);
    }
    const superseded = isOver ? undefined : whySuperseded(ranking, tip, context);
    const counted = reportOf(request, job, superseded !== undefined);
    const outcome = { ...counted, reason: superseded ?? uncountedText(vote, counted) };

    if (outcome.status === 'approved') {
      const key = `${id}-open`;
      upload?.send(JSON.stringify({ ...guarded, steps: [{ wait: null, key }, ...guarded.steps] }), key, false);
    } else if (outcome.status === 'pending') {
      const forgotten = outcome.ignored.slice(0, -ignoredKept).map((one) => one.vote);
      const votes = request.votes.filter((one) => !forgotten.includes(one));
      ask({ ...request, votes, round: request.round + 1 }, outcome, webhook, job);
    }
    const wasAnnounced = ranking?.wasEnded && (outcome.status === 'superseded' || outcome.status === 'expired');
    await announce(request, wasAnnounced ? undefined : outcome, ranking, webhook, job);
    return outcome;
  });
  return { id, report };
}
