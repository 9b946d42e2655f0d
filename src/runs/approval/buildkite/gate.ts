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
import { arriveAtGate, type GateBuild, type GateRanking, moveAtGate } from './order.ts';
import { authorsIn, type BuildkiteRequest, deadlineOf, decodeRequest, roundKey, voterIn } from './request.ts';

export interface GateResult {
  id: string;
  report: ApprovalReport;
}

/** As it is kept for a retry of its tally. */
interface Ballot extends Omit<Vote, 'decision'> {
  decision: string;
  isAuthor: boolean;
}

const usualVariable = 'PITLANE_SLACK_WEBHOOK';
const ignoredKept = 20;

export function checkGate(settings: ApprovalSettings, { env }: Context): void {
  checkApproval({ ...settings, slackWebhook: settings.slackWebhook ?? (env[usualVariable] || undefined) });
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

/** The option may have been filled in from a variable. The agent's own copies of the options are no source. */
function variableOf(webhook: string | undefined, { env }: Context): string | undefined {
  if (webhook === undefined) return env[usualVariable] ? usualVariable : undefined;
  return [usualVariable, ...Object.keys(env)].find((name) => env[name] === webhook && !/^BUILDKITE_PLUGIN/.test(name));
}

type Subject = Pick<BuildkiteRequest, 'name' | 'gate' | 'votes' | 'message'>;

function reportOf(request: Subject, { context }: BuildkiteJob, superseded = false): ApprovalReport {
  const { name, gate, votes, message } = request;
  const counted = tally({ ...gate, superseded }, votes, context.now());
  return {
    ...counted,
    name,
    required: gate.required,
    message,
    url: runInfoOf(context).url,
    deadline: deadlineOf(request),
  };
}

function supersededText(successor: GateBuild, own: GateBuild): string {
  const override = own.mode === 'queued' || successor.place < own.place ? ' "stale: run" lets an older run go on.' : '';
  return `${describeRun(successor)} has ${successor.state === 'passed' ? 'passed' : 'reached'} the gate.${override}`;
}

/** Tells Slack of this request, if there is news, and closes the others that have ended. */
async function announce(
  request: BuildkiteRequest,
  news: ApprovalReport | undefined,
  standing: GateRanking | undefined,
  option: string | undefined,
  job: BuildkiteJob,
): Promise<void> {
  const { name, gate, webhookVariable } = request;
  const webhook = option ?? job.context.env[webhookVariable ?? usualVariable];
  if (news && webhookVariable && !webhook) job.warn(`Slack was not told, as this job has no ${webhookVariable}.`);
  const warnings = [news && (await notifySlack(webhook, news, job.context))];
  const ended = standing?.ended ?? [];
  for (const { caller, status } of ended) {
    const trouble = await job.cancel(caller.build);
    if (trouble) job.warn(`${describeRun(caller)} could not be cancelled, but its request has ended: ${trouble}`);
    else job.controls.onNotice?.(`Cancelled ${describeRun(caller)}, whose request is ${status}.`);
  }
  const noVotes = { name, required: gate.required, approvers: [], counted: [], ignored: [] };
  const notices = ended.map(({ caller, status }) => notifySlack(webhook, { ...noVotes, status }, job.context, caller));
  warnings.push(...(await Promise.all(notices)));
  for (const warning of new Set(warnings)) if (warning) job.warn(warning);
}

function tallyAttributes(
  request: Pick<BuildkiteRequest, 'order' | 'webhookVariable'>,
  job: BuildkiteJob,
): StepAttributes {
  const { placement, access } = inheritedAttributes(job, {
    store: request.order?.store,
    webhookVariable: request.webhookVariable,
  });
  return { ...placement, ...access };
}

/** If the round's key is taken, an earlier try of this job has asked already. */
function ask(request: BuildkiteRequest, report: ApprovalReport, option: string | undefined, job: BuildkiteJob): void {
  const plugin = { source: job.source(), webhook: request.webhookVariable ? undefined : option };
  const attributes = request.attributes ?? tallyAttributes(request, job);
  job.upload(pipelineText(roundSteps({ ...request, attributes }, report, plugin)), roundKey(request), true);
}

/** The first answer stands, so that a retry of the job changes nothing. */
async function once<Value>(
  key: string,
  { metaData }: BuildkiteJob,
  work: () => Value | Promise<Value>,
): Promise<Value> {
  const kept = metaData.get(key);
  if (kept) return JSON.parse(kept);
  const value = await work();
  metaData.set(key, JSON.stringify(value));
  return value;
}

const tipText = ({ branch }: Context, tip: string): string =>
  `${branch} has moved on to ${tip.slice(0, 7)}, and without "store" it is not known whether that has shipped. ` +
  'Set "store", or "stale: run" to let an older run go on.';

/** `guarded` is the pipeline as JSON, interpolated already. */
export async function openGate(settings: ApprovalSettings, guarded: string, job: BuildkiteJob): Promise<GateResult> {
  const { context, controls } = job;
  const { name, required, approvers, selfApproval, expires, message, mode, stale = 'skip', store } = settings;
  const group = await groupName({ ...settings, stage: name }, context);
  // With the build's id in it, no meta-data that a build starts with can pass for a vote.
  const id = `pitlane-${shortDigest(`${context.env.BUILDKITE_BUILD_ID} ${group}`, 12)}`;
  const step = `${context.env.BUILDKITE_STEP_ID} ${context.matrix}`;
  const leg = stepIdentity(context);
  const first = await once(`${id}-opened`, job, () => ({ step, leg, opened: context.now() }));
  // Release 1.0.0 kept no `leg`.
  if (first.step !== step || (first.leg ?? leg) !== leg)
    throw new ConfigurationError(`This build has another gate "${name}". Give each a "name".`);

  const report = await once(`${id}-asked`, job, async () => {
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
    const standing = where && (await arriveAtGate(where, build, context, controls));
    const needsTip = !where && mode !== 'parallel' && stale === 'skip';
    const tip = needsTip ? await branchTip(context, controls.signal) : undefined;
    if (needsTip && !tip) {
      job.warn('Without "store" or a branch to compare with, a late approval can ship this commit over a newer one.');
    }
    const order = where && standing && { ...where, own: standing.own };
    const webhookVariable = variableOf(settings.slackWebhook, context);
    const request: BuildkiteRequest = {
      ...{ id, name, approvers, message: message?.slice(0, 4000), gate, round: 1, votes: [], steps },
      order,
      checksTip: tip !== undefined,
      webhookVariable,
      attributes: { ...tallyAttributes({ order, webhookVariable }, job), ...settings.stepAttributes },
    };
    const reason = reasonOf(standing, tip, context);
    const opened = { ...reportOf(request, job, reason !== undefined), reason };
    if (opened.status === 'pending') ask(request, opened, settings.slackWebhook, job);
    await announce(request, opened, standing, settings.slackWebhook, job);
    return opened;
  });
  return { id, report };
}

/** Why the run is superseded, if it is. */
function reasonOf(standing: GateRanking | undefined, tip: string | undefined, context: Context): string | undefined {
  if (standing?.successor) return supersededText(standing.successor, standing.own);
  return tip && !tip.startsWith(context.commit.toLowerCase()) ? tipText(context, tip) : undefined;
}

async function withVote(
  request: BuildkiteRequest,
  job: BuildkiteJob,
): Promise<{ request: BuildkiteRequest; vote?: Vote }> {
  const key = roundKey(request);
  const { isAuthor, decision, ...cast } = await once<Ballot>(`${key}-vote`, job, () => ({
    ...voterIn(job.context.env, request),
    decision: job.metaData.get(`${key}-decision`),
    comment: job.metaData.get(`${key}-comment`).slice(0, 600),
    // The agents' clocks differ, and no block is answered before it exists.
    at: Math.max(job.context.now(), request.gate.opened),
  }));
  if (decision !== 'approve' && decision !== 'reject') return { request };
  const vote: Vote = { ...cast, decision };
  const gate = {
    ...request.gate,
    authors: [...new Set([...request.gate.authors, ...(isAuthor ? [vote.person] : [])])],
  };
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
  const report = await once(`${roundKey(asked)}-outcome`, job, async (): Promise<ApprovalReport> => {
    const { request, vote } = await withVote(asked, job);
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
    const state = isOver ? 'ended' : guarded ? 'passed' : 'asking';
    const standing = await (order && moveAtGate(order, { ...order.own, state }, context, controls))?.catch((error) => {
      if (!isOver) throw error;
      job.warn(`The store was not told that the request has ended: ${messageOf(error)}`);
      return undefined;
    });
    const tip = request.checksTip && !isOver ? await branchTip(context, controls.signal) : undefined;
    if (request.checksTip && !isOver && !tip) {
      throw new Error(`This job cannot find ${context.branch} on origin, to see whether it has moved on. Set "store".`);
    }
    const superseded = isOver ? undefined : reasonOf(standing, tip, context);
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
    const isKnown = standing?.wasEnded && (outcome.status === 'superseded' || outcome.status === 'expired');
    await announce(request, isKnown ? undefined : outcome, standing, webhook, job);
    return outcome;
  });
  return { id, report };
}
