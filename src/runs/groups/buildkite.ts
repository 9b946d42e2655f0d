/** `plan` on Buildkite: uploads the user's steps inside one of Buildkite's own concurrency groups. */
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
import { decodeJson, encodeJson } from '../encoded-json.ts';
import { groupName, runInfoOf } from '../group.ts';
import type { RunInfo } from '../queue/document.ts';
import { type Arrival, Arrivals, staleText, supersededText } from './arrivals.ts';
import { checkEnclosable, type Enclosure, enclose, heldGroupsVariable, insideGates, withKey } from './enclose.ts';
import { checkForBuildkite } from './rules.ts';

type BuildkitePlan =
  /** `group` is absent if the steps were not put in a group. */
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

function decodeAdmit(text: string): Arrival {
  const arrival = decodeJson<Arrival>(text);
  if (arrival?.group && arrival.store && arrival.runner?.lane) return arrival as Arrival;
  throw new ConfigurationError('The option "admit" in "plan" is not one that "plan" wrote. Remove it.');
}

/** The check that the group's first step makes. Gives the newer run that has superseded this one, if there is one. */
export function successorOf(admit: string, context: Context, controls: Controls): Promise<RunInfo | undefined> {
  return new Arrivals(decodeAdmit(admit), context, controls).start();
}

/** Identifies this plan's upload across retries. `prefix` starts the keys of the steps that the plan adds. */
function findUpload(group: string, { steps }: PlanSettings, job: BuildkiteJob) {
  const { env, attempt } = job.context;
  const uploadOf = (identity: string | undefined) => {
    const prefix = `pitlane-${shortDigest(JSON.stringify([group, steps, identity]), 8)}`;
    return { prefix, upload: new PipelineUpload(prefix, job) };
  };
  const found = uploadOf(stepIdentity(job.context));
  // On a first attempt, an earlier try must be that of another matrix leg which differs only in its agents.
  return attempt === 1 && found.upload.wasTried() ? uploadOf(env.BUILDKITE_JOB_ID) : found;
}

/** Builds the steps that pitlane adds: one for the ends of a gate, and the check for a run that has got its slot. */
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
  const entry = pluginEntry(job.source(), { plan: { admit: encodeJson(arrival) } });
  const step = generatedStep({ ...placement, ...access, ...given }, entry);
  // In the mode superseded, every release has put the check on a lone step, so such a step is known to reach the store.
  if (settings.mode === 'superseded') return { ownStep, check: { entry, step, carrier: 'any-step' } };
  return { ownStep, check: { entry, step, carrier: isPlain && !given ? 'plain-step' : 'none' } };
}

/** The key that the step will have in the build. */
function interpolatedKey(key: string, { env }: Pipeline, job: BuildkiteJob): string {
  if (!key.includes('$')) return key;
  const probe = pipelineText({ ...(env !== undefined && { env }), steps: [{ key, command: 'exit 0' }] });
  return JSON.parse(job.interpolate(probe)).steps[0].key;
}

/** Waiters must not be superseded by a run that never got into the group. */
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
  const runner: Arrival['runner'] = runInfoOf(context);
  if (isChecked && isQueued) runner.state = 'asking';
  const arrival: Arrival = { group, store, supersedePer, runner, mode: isQueued ? 'queued' : 'superseded' };
  const arrivals = isRecorded ? new Arrivals(arrival, context, controls) : undefined;
  // This can refuse the plan, so it comes before the run is recorded.
  const ownSteps = isGrouped ? ownStepsOf(settings, pipeline, isChecked ? arrival : undefined, job) : undefined;

  const { successor, descendant } = (await arrivals?.arrive({ keepsPlace: true })) ?? {};
  if (successor && (!isQueued || skipsStale(settings))) return { status: 'skipped', reason: supersededText(successor) };
  if (descendant && skipsStale(settings)) return { status: 'skipped', reason: staleText(descendant, true) };

  // A stale run that goes on is not recorded, so the check would not find it.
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
  const warnings: string[] = [];
  if (mode === 'preempt' && !store) {
    warnings.push('Without "store", an old commit that comes late is not known to be stale, and cancels a newer one.');
  }
  if (descendant) warnings.push(staleText(descendant, false));
  return { status: 'uploaded', ...(isGrouped && { group }), warnings };
}
