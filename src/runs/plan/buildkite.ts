import type { Controls } from '../../cache/controls.ts';
import type { Context } from '../../context/context.ts';
import { ConfigurationError, messageOf } from '../../errors.ts';
import type { PlanSettings } from '../../options/plan-options.ts';
import { skipsStale } from '../../options/run-settings.ts';
import { shortDigest } from '../../stores/escape.ts';
import { groupName, runnerOf } from '../group.ts';
import type { Runner } from '../queue/document.ts';
import { type Arrival, Arrivals } from './arrivals.ts';
import { checkEnclosable, enclose, heldVariable } from './enclose.ts';
import { literal, type Pipeline, type Step } from './pipeline-file.ts';
import { checkForBuildkite } from './rules.ts';

export interface Uploader {
  /** This plugin, as a step's `plugins:` has to name it. */
  source(): string;
  upload(pipeline: Pipeline): void;
}

export interface BuildkitePlan {
  /** Absent if the steps were put in none. */
  group?: string;
  /** What makes this run stale, if it is. */
  newer?: Runner | undefined;
  /** If so, nothing was uploaded. */
  skip: boolean;
  warnings: string[];
}

export function checkPlugin(settings: PlanSettings): void {
  checkForBuildkite(settings);
  if (settings.store === undefined && (settings.mode === 'superseded' || settings.stale === 'skip')) {
    throw new ConfigurationError(
      'Buildkite\'s groups do not tell which run is the newest, so "plan" has to record that. Set "store" to a bucket ' +
        'or directory that every agent shares.',
    );
  }
}

/** For steps of pitlane's own: the queue of the job that uploads them, and no checkout unless the plugin is in it. */
export function ownStepAttributes({ env }: Context, pipeline: Pipeline, pluginSource = ''): Step {
  const queue = env.BUILDKITE_AGENT_META_DATA_QUEUE;
  return {
    ...(queue && !pipeline.agents && { agents: { queue: literal(queue) } }),
    ...(!pluginSource.startsWith('.') && { env: { BUILDKITE_SKIP_CHECKOUT: 'true' } }),
  };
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
export function successorOf(admit: string, context: Context, controls: Controls): Promise<Runner | undefined> {
  return new Arrivals(decode(admit), context, controls).successor();
}

export async function planOnBuildkite(
  settings: PlanSettings,
  pipeline: Pipeline,
  uploader: Uploader,
  context: Context,
  controls: Controls,
): Promise<BuildkitePlan> {
  checkPlugin(settings);
  const { mode, slots, store, supersedePer } = settings;
  const group = await groupName(settings, context);
  const held = context.env[heldVariable]?.split(' ') ?? [];
  const isGrouped = mode !== 'parallel' && !held.includes(group);
  if (isGrouped) checkEnclosable(pipeline, group, mode === 'preempt');
  const source = isGrouped && mode === 'superseded' ? uploader.source() : undefined;

  const arrival = { group, store, supersedePer, runner: runnerOf(context) };
  const isRecorded = store !== undefined && !held.includes(group) && (isGrouped || skipsStale(settings));
  const arrivals = isRecorded ? new Arrivals(arrival, context, controls) : undefined;
  const newer = await arrivals?.arrive();
  if (newer && skipsStale(settings)) return { group, newer, skip: true, warnings: [] };

  const enclosure = {
    group,
    slots,
    held,
    cancels: mode === 'preempt' && !newer,
    prefix: `pitlane-${shortDigest(`${group} ${context.env.BUILDKITE_JOB_ID}`, 8)}`,
    check: source && !newer ? { [literal(source)]: { plan: { admit: encode(arrival) } } } : undefined,
    ownSteps: ownStepAttributes(context, pipeline, source),
  };
  try {
    uploader.upload(isGrouped ? enclose(pipeline, enclosure) : pipeline);
  } catch (error) {
    if (newer) throw error;
    await arrivals?.withdraw().catch((trouble: unknown) => {
      controls.onNotice?.(`This run stays on record as the newest: ${messageOf(trouble)}`);
    });
    throw error;
  }
  const blind = 'Without "store", an old commit that comes late is not known to be stale, and cancels a newer one.';
  return { ...(isGrouped && { group }), newer, skip: false, warnings: mode === 'preempt' && !store ? [blind] : [] };
}
