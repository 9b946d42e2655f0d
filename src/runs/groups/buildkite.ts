import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import { shortDigest } from '../../base/digest.ts';
import { ConfigurationError, messageOf } from '../../base/errors.ts';
import type { PlanSettings } from '../../options/tables/plan-options.ts';
import { skipsStale } from '../../options/tables/run-options.ts';
import {
  generatedStep,
  idleStep,
  inheritedAttributes,
  pluginEntry,
} from '../../platforms/buildkite/generated-steps.ts';
import type { BuildkiteJob } from '../../platforms/buildkite/job.ts';
import { type Pipeline, pipelineText } from '../../platforms/buildkite/pipeline-file.ts';
import { stepIdentity } from '../../platforms/buildkite/step-identity.ts';
import { PipelineUpload } from '../../platforms/buildkite/upload-once.ts';
import { groupName, runInfoOf } from '../group.ts';
import type { RunInfo } from '../queue/document.ts';
import { type Arrival, Arrivals, staleText, supersededText } from './arrivals.ts';
import { checkEnclosable, type Enclosure, enclose, heldGroupsVariable, insideGates, withKey } from './enclose.ts';
import { checkForBuildkite } from './rules.ts';

export type BuildkitePlan =
  /** `group` is absent if the steps were put in none. */
  | { status: 'uploaded'; group?: string; warnings: string[] }
  /** An earlier try of this job has uploaded the steps. */
  | { status: 'repeated' }
  | { status: 'skipped'; reason: string };

export function checkPluginPlan(settings: PlanSettings): void {
  checkForBuildkite(settings);
  if (settings.store === undefined && (settings.mode === 'superseded' || settings.stale === 'skip')) {
    throw new ConfigurationError(
      'Buildkite\'s groups do not tell which run is the newest, so "plan" has to record that. Set "store" to a bucket ' +
        'or directory that every agent shares.',
    );
  }
}

/** In this form neither the upload's `$` nor a matrix's braces can touch a branch's name or a store's address. */
const encode = (arrival: Arrival): string => Buffer.from(JSON.stringify(arrival)).toString('base64url');

function decode(text: string): Arrival {
  try {
    const arrival = JSON.parse(Buffer.from(text, 'base64url').toString());
    if (arrival.group && arrival.store && arrival.runner.lane) return arrival;
  } catch {
    // Refused below, like one that lacks a part.
  }
  throw new ConfigurationError('The option "admit" in "plan" is not one that "plan" wrote. Remove it.');
}

/** For the first step in the group: the run that it has to step aside for, if any. */
export function successorOf(admit: string, context: Context, controls: Controls): Promise<RunInfo | undefined> {
  return new Arrivals(decode(admit), context, controls).start();
}

/** `prefix` starts the keys of the steps that this plan adds. */
function findUpload(
  group: string,
  { steps }: PlanSettings,
  job: BuildkiteJob,
): { prefix: string; upload: PipelineUpload } {
  const { env, attempt } = job.context;
  const knownBy = (identity: string | undefined): { prefix: string; upload: PipelineUpload } => {
    const prefix = `pitlane-${shortDigest(JSON.stringify([group, steps, identity]), 8)}`;
    return { prefix, upload: new PipelineUpload(prefix, job) };
  };
  const found = knownBy(stepIdentity(job.context));
  // This is no retry, so the earlier try was another leg's, which differs only in its agents.
  return attempt === 1 && found.upload.wasTried() ? knownBy(env.BUILDKITE_JOB_ID) : found;
}

/** How the steps that are added run, and how the run is checked once it has its slot. */
function ownStepsOf(
  settings: PlanSettings,
  pipeline: Pipeline,
  arrival: Arrival | undefined,
  job: BuildkiteJob,
): Pick<Enclosure, 'ownStep' | 'check'> {
  const { placement, access, isPlain } = inheritedAttributes(job, settings);
  const given = settings.stepAttributes;
  const ownStep = idleStep({ ...(!pipeline.agents && placement), ...given });
  if (!arrival) return { ownStep };
  const entry = pluginEntry(job.source(), { plan: { admit: encode(arrival) } });
  const step = generatedStep({ ...placement, ...access, ...given }, entry);
  // In the mode superseded a lone step has always carried its own check, so it is known to reach the store.
  if (settings.mode === 'superseded') return { ownStep, check: { entry, step, carrier: 'any-step' } };
  return { ownStep, check: { entry, step, carrier: isPlain && !given ? 'plain-step' : 'none' } };
}

/** The key that the step will have in the build. */
function interpolatedKey(key: string, { env }: Pipeline, job: BuildkiteJob): string {
  if (!key.includes('$')) return key;
  const probe = pipelineText({ ...(env !== undefined && { env }), steps: [{ key, command: 'exit 0' }] });
  return JSON.parse(job.interpolate(probe)).steps[0].key;
}

/** A run that never got into the group must not make the waiters step aside. */
async function withdrawUnlessUploaded(arrivals: Arrivals, upload: PipelineUpload, job: BuildkiteJob): Promise<void> {
  try {
    if (!upload.hasHappened()) await arrivals.withdraw();
  } catch (error) {
    job.controls.onNotice?.(`This run stays on record as the newest: ${messageOf(error)}`);
  }
}

export async function planOnBuildkite(
  settings: PlanSettings,
  pipeline: Pipeline,
  job: BuildkiteJob,
): Promise<BuildkitePlan> {
  checkPluginPlan(settings);
  const { context, controls } = job;
  const { mode, slots, store, supersedePer } = settings;
  const group = await groupName(settings, context);
  const held = context.env[heldGroupsVariable]?.split(' ') ?? [];
  const isGrouped = mode !== 'parallel' && !held.includes(group);
  if (isGrouped || held.length > 0) checkEnclosable(pipeline, group, isGrouped && mode === 'preempt');
  const { prefix, upload } = findUpload(group, settings, job);
  if (upload.hasHappened()) return { status: 'repeated' };

  const isQueued = mode === 'queued' || mode === 'parallel';
  const isRecorded = store !== undefined && !held.includes(group) && (isGrouped || skipsStale(settings));
  const isChecked = isRecorded && isGrouped && (mode === 'superseded' || (isQueued && skipsStale(settings)));
  const runner = { ...runInfoOf(context), ...(isChecked && isQueued && { state: 'asking' as const }) };
  const arrival: Arrival = { group, store, supersedePer, runner, mode: isQueued ? 'queued' : 'superseded' };
  const arrivals = isRecorded ? new Arrivals(arrival, context, controls) : undefined;
  // Whatever can refuse the plan comes before the run is on record.
  const ownSteps = isGrouped ? ownStepsOf(settings, pipeline, isChecked ? arrival : undefined, job) : undefined;

  const { successor, descendant } = (await arrivals?.arrive({ keepsPlace: true })) ?? {};
  if (successor && (!isQueued || skipsStale(settings))) return { status: 'skipped', reason: supersededText(successor) };
  if (descendant && skipsStale(settings)) return { status: 'skipped', reason: staleText(descendant, true) };

  // A stale run that goes on is not on record, so there is nothing to check it by.
  const check = descendant ? undefined : ownSteps?.check;
  const cancels = mode === 'preempt' && !descendant;
  // In the mode preempt no check would help, as a retry cancels the newer job before it can be checked.
  const forbidsRetry = mode === 'preempt' ? isRecorded && skipsStale(settings) : !isQueued && descendant !== undefined;
  const enclosure = ownSteps && { ...ownSteps, check, group, slots, held, cancels, forbidsRetry, prefix };
  const enclosed = enclosure ? enclose(pipeline, enclosure) : pipeline;
  const keyed = withKey(insideGates(enclosed, held), prefix);
  try {
    upload.send(pipelineText(keyed.pipeline), interpolatedKey(keyed.key, pipeline, job), true);
  } catch (error) {
    if (arrivals && !descendant) await withdrawUnlessUploaded(arrivals, upload, job);
    throw error;
  }
  const blind = 'Without "store", an old commit that comes late is not known to be stale, and cancels a newer one.';
  const warnings = [
    ...(mode === 'preempt' && !store ? [blind] : []),
    ...(descendant ? [staleText(descendant, false)] : []),
  ];
  return { status: 'uploaded', ...(isGrouped && { group }), warnings };
}
