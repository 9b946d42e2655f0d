/**
 * Puts a pipeline's steps inside a Buildkite concurrency group. Several steps need a concurrency gate: an "Enter" step
 * before them and a "Leave" step after them, which are in the group and so hold its slot in between.
 */

import { ConfigurationError } from '../../base/errors.ts';
import { isStep, type Pipeline } from '../../platforms/buildkite/pipeline-file.ts';
import { type BuildkiteStep, everyStep, keyOf } from '../../platforms/buildkite/steps.ts';
import { buildkiteConcurrency, refusePlan } from './rules.ts';

/** Asks the store, once the run has its slot, whether a newer run has replaced it. */
interface AdmitCheck {
  /** As an entry of `plugins:`, for one of the user's steps. */
  entry: BuildkiteStep;
  /** As a step of its own. */
  step: BuildkiteStep;
  /** Which of the user's steps can be trusted to reach the store. A plain step sets no agents or credentials. */
  carrier: 'any-step' | 'plain-step' | 'none';
}

export interface Enclosure {
  group: string;
  slots: number;
  cancels: boolean;
  /** Set where retrying a lone step by hand could replace a newer run's work, with no check to prevent it. */
  forbidsRetry: boolean;
  /** Starts the keys that are added. No other upload of the build may use it. */
  prefix: string;
  check?: AdmitCheck | undefined;
  /** A step that does nothing, for the gate's two ends. */
  ownStep: BuildkiteStep;
  /** The groups that the uploading step is inside. */
  held: readonly string[];
}

/** Tells a step which gates it is inside, so that a `plan` of its own does not wait for itself. */
export const heldGroupsVariable = 'PITLANE_HELD_GROUPS';

const isOfKind = (step: BuildkiteStep, ...kinds: string[]): boolean =>
  kinds.some((kind) => kind in step || step.type === kind);
const isWait = (step: BuildkiteStep): boolean => isOfKind(step, 'wait', 'waiter');
const childrenOf = (step: BuildkiteStep): BuildkiteStep[] | undefined =>
  'group' in step ? (step.steps as BuildkiteStep[]) : undefined;
const listOf = (value: unknown): unknown[] => [value ?? []].flat();

function pluginsOf({ plugins }: BuildkiteStep): unknown[] {
  return isStep(plugins) ? Object.entries(plugins).map(([name, options]) => ({ [name]: options })) : listOf(plugins);
}

/** Whether the step can join a group itself: it has to be a command step with a single job and no group yet. */
function isOneJob(step: BuildkiteStep): boolean {
  const isOther = isWait(step) || isOfKind(step, 'trigger', 'group', 'script');
  const isGrouped = ['concurrency', 'concurrency_group', 'concurrency_method'].some((key) => key in step);
  return !isOther && !isStep(step.command) && !isGrouped && !step.matrix && String(step.parallelism ?? 1) === '1';
}

/** Refuses steps that cannot go in the group. `preempts` is the mode preempt, whether or not this run cancels. */
export function checkEnclosable({ steps }: Pipeline, group: string, preempts: boolean): void {
  for (const step of everyStep(steps)) {
    if (isOfKind(step, 'block', 'manual', 'input')) {
      throw new ConfigurationError(
        'A block or input step cannot sit inside a concurrency gate. Move it before the step that has "plan".',
      );
    }
    if (asksFor('approve', step)) {
      throw new ConfigurationError(
        'A step with "approve" cannot sit inside a group: it would hold the slot until someone answers. ' +
          'Ask first, and put "plan" in the steps that "approve" uploads.',
      );
    }
    const own = isStep(step.concurrency) ? step.concurrency.group : step.concurrency_group;
    if (String(own).toLowerCase() === group) {
      throw new ConfigurationError(`A step would wait for its own gate, ${group}. Remove its concurrency group.`);
    }
  }
  if (preempts && !(steps.length === 1 && steps.every(isOneJob))) {
    refusePlan(
      'The mode preempt takes one command step with one job and no group of its own: around several, it would cancel ' +
        'the gate and leave the work running. Make them one step, or choose the mode superseded.',
    );
  }
}

function asksFor(task: 'plan' | 'approve', step: BuildkiteStep): boolean {
  const options = pluginsOf(step).filter(isStep).flatMap(Object.values);
  return options.some((one) => isStep(one) && task in one);
}

/** An automatic retry ends before the dependent steps go on, but a manual one can start at any later time. */
function withoutManualRetry(step: BuildkiteStep, reason: string): BuildkiteStep {
  const manual = { allowed: false, permit_on_passed: false, reason: `${reason} Rebuild instead.` };
  return { ...step, retry: { ...(isStep(step.retry) && step.retry), manual } };
}

const outsideGroup = 'A retry would run outside the concurrency group.';

function insideGate(step: BuildkiteStep, held: readonly string[]): BuildkiteStep {
  const children = childrenOf(step);
  if (children) return { ...step, steps: children.map((child) => insideGate(child, held)) };
  if (isOfKind(step, 'wait', 'waiter', 'trigger', 'block', 'manual', 'input')) return step;
  if (!asksFor('plan', step)) return withoutManualRetry(step, outsideGroup);
  const env = { [heldGroupsVariable]: held.join(' '), ...(isStep(step.env) && step.env) };
  return withoutManualRetry({ ...step, env }, outsideGroup);
}

/** For steps that are uploaded from inside the gates of the groups `held`, and so are inside those too. */
export function insideGates(pipeline: Pipeline, held: readonly string[]): Pipeline {
  return held.length > 0 ? { ...pipeline, steps: pipeline.steps.map((step) => insideGate(step, held)) } : pipeline;
}

const isTrue = (value: unknown): boolean => /^(true|yes|on)$/i.test(String(value));
const mayFail = (need: unknown): BuildkiteStep => ({ ...(isStep(need) ? need : { step: need }), allow_failure: true });

/** After a wait step that continues on failure, a step would run even if the gate failed. So it gets a `depends_on`. */
function withExplicitWait(step: BuildkiteStep, earlier: BuildkiteStep[]): BuildkiteStep {
  const at = earlier.findLastIndex(isWait);
  const { continue_on_failure: goesOn, allow_dependency_failure: allows } = earlier[at] ?? {};
  if (isWait(step) || 'depends_on' in step || !(isTrue(goesOn) || isTrue(allows))) return step;
  const waitedFor = earlier.slice(0, at).filter((one) => !isWait(one));
  return { ...step, depends_on: waitedFor.map(keyOf).map(mayFail) };
}

/** Makes a step depend on `opener` unless a wait step holds it back, which is not so if it has its own `depends_on`. */
function dependOn(opener: string, step: BuildkiteStep, isFirst: boolean): BuildkiteStep {
  const children = childrenOf(step)?.map((child) => dependOn(opener, child, false));
  const whole = children ? { ...step, steps: children } : step;
  if (!('depends_on' in step || (isFirst && !isWait(step)))) return whole;
  // The step's own dependencies may be allowed to fail, but the opener never is.
  const { allow_dependency_failure: allows, ...rest }: BuildkiteStep = whole;
  const needs = listOf(step.depends_on);
  return { ...rest, depends_on: [...(isTrue(allows) ? needs.map(mayFail) : needs), opener] };
}

function gate(steps: BuildkiteStep[], { group, slots, prefix, check, ownStep, held }: Enclosure): BuildkiteStep[] {
  const member = { ...ownStep, ...buildkiteConcurrency(group, slots, false) };
  const enter = { label: `Enter ${group}`, key: `${prefix}-enter`, ...member };
  // The check is outside the group, so that its automatic retries cannot come to wait behind the gate's own end.
  const retry = { automatic: { exit_status: '*', limit: 2 } };
  const checking = check && {
    label: `Check ${group}`,
    key: `${prefix}-check`,
    depends_on: enter.key,
    ...check.step,
    retry,
  };
  const opener = checking?.key ?? enter.key;
  const opening = (checking ? [enter, checking] : [enter]).map((step) => withoutManualRetry(step, outsideGroup));

  // Buildkite may leave out a wait step that has a condition, so it cannot be relied on to hold steps back.
  const hasConditionalWait = steps.some((step) => isWait(step) && ['if', 'branches'].some((key) => key in step));
  const keyed = steps.map((step, at) => (isWait(step) || keyOf(step) ? step : { ...step, key: `${prefix}-${at + 1}` }));
  const inside = keyed.map((step, at) => {
    const isFirst = !hasConditionalWait && !steps.slice(0, at).some(isWait);
    return insideGate(dependOn(opener, withExplicitWait(step, keyed.slice(0, at)), isFirst), [...held, group]);
  });
  const keys = [...opening, ...inside].filter((step) => !isWait(step)).map(keyOf);
  // This step keeps the build's place in the group until all of the work has ended, however it ends.
  const leave = {
    label: `Leave ${group}`,
    key: `${prefix}-leave`,
    ...member,
    depends_on: keys,
    allow_dependency_failure: true,
  };
  return [...opening, ...(hasConditionalWait ? [{ wait: null }] : []), ...inside, leave];
}

const placesAndCredentials = ['agents', 'agent_query_rules', 'image', 'plugins', 'secrets'];

function isPlain(stepOrFile: BuildkiteStep): boolean {
  const variables = Object.keys(isStep(stepOrFile.env) ? stepOrFile.env : {});
  return !placesAndCredentials.some((key) => key in stepOrFile) && !variables.some((name) => name.startsWith('AWS_'));
}

function canCarry({ carrier }: AdmitCheck, step: BuildkiteStep, pipeline: Pipeline): boolean {
  return carrier === 'any-step' || (carrier === 'plain-step' && isPlain(step) && isPlain(pipeline));
}

/** A single job joins the group itself. Several jobs get a gate, and so does a job that cannot run the check. */
export function enclose(pipeline: Pipeline, enclosure: Enclosure): Pipeline {
  const { group, slots, cancels, forbidsRetry, check } = enclosure;
  const [step, ...more] = pipeline.steps;
  const isLone = step !== undefined && more.length === 0 && isOneJob(step);
  // A nested plan needs a gate, because the steps that it uploads outlast its job. But a run that cancels gets none,
  // as cancelling a gate would leave the work running.
  const needsGate = !isLone || (asksFor('plan', step) && !cancels) || (check && !canCarry(check, step, pipeline));
  if (needsGate) return { ...pipeline, steps: gate(pipeline.steps, enclosure) };

  const plugins = check && { plugins: [check.entry, ...pluginsOf(step)] };
  const member = { ...step, ...plugins, ...buildkiteConcurrency(group, slots, cancels) };
  const guarded = forbidsRetry ? withoutManualRetry(member, 'A retry could replace a newer run.') : member;
  return { ...pipeline, steps: [guarded] };
}

/** Buildkite accepts a key only once, so a retry cannot upload the steps again. Adds a key if no step has one. */
export function withKey(pipeline: Pipeline, prefix: string): { pipeline: Pipeline; key: string } {
  const { steps } = pipeline;
  const keys = steps.flatMap((step) => (keyOf(step) ? String(keyOf(step)) : []));
  const key = keys.find((one) => !one.includes('$')) ?? keys[0];
  if (key) return { pipeline, key };
  const firstNonWait = steps.findIndex((step) => !isWait(step));
  const at = Math.max(0, firstNonWait);
  const added = `${prefix}-${at + 1}`;
  return { pipeline: { ...pipeline, steps: steps.with(at, { ...steps[at], key: added }) }, key: added };
}
