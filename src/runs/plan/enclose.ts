/** Puts a pipeline's steps inside a Buildkite concurrency group. */
import { ConfigurationError } from '../../errors.ts';
import { isStep, type Pipeline, type Step } from './pipeline-file.ts';
import { buildkiteConcurrency, needsTurn } from './rules.ts';

export interface Enclosure {
  group: string;
  slots: number;
  cancels: boolean;
  /** Starts the keys that are added. No other upload of the build may use it. */
  prefix: string;
  /** An entry of `plugins:` for the first step to run in the group. */
  check?: Step | undefined;
  /** What the gate's own steps need to find an agent and start. */
  ownSteps: Step;
  /** The groups that the uploading step is inside. */
  held: readonly string[];
}

/** Tells a step which gates it is inside, so that a `plan` of its own does not wait for itself. */
export const heldVariable = 'PITLANE_HELD_GROUPS';

const isOfKind = (step: Step, ...kinds: string[]): boolean => kinds.some((kind) => kind in step || step.type === kind);
const isWait = (step: Step): boolean => isOfKind(step, 'wait', 'waiter');
const childrenOf = (step: Step): Step[] | undefined => ('group' in step ? (step.steps as Step[]) : undefined);
const keyOf = (step: Step): unknown => step.key ?? step.identifier ?? step.id;
const listOf = (value: unknown): unknown[] => [value ?? []].flat();

function flatten(steps: Step[]): Step[] {
  return steps.flatMap((step) => [step, ...flatten(childrenOf(step) ?? [])]);
}

function pluginsOf({ plugins }: Step): unknown[] {
  return isStep(plugins) ? Object.entries(plugins).map(([name, options]) => ({ [name]: options })) : listOf(plugins);
}

/** Only a command step can join a group, only one group, and each of its jobs would take a slot. */
function isOneJob(step: Step): boolean {
  const isOther = isWait(step) || isOfKind(step, 'trigger', 'group', 'script');
  const isGrouped = ['concurrency', 'concurrency_group', 'concurrency_method'].some((key) => key in step);
  return !isOther && !isStep(step.command) && !isGrouped && !step.matrix && String(step.parallelism ?? 1) === '1';
}

/** Refuses what cannot go in the group. `preempts` is the mode, whether or not this run cancels. */
export function checkEnclosable({ steps }: Pipeline, group: string, preempts: boolean): void {
  for (const step of flatten(steps)) {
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
    needsTurn(
      'The mode preempt takes one command step with one job and no group of its own: around several, it would cancel ' +
        'the gate and leave the work running. Make them one step, or choose the mode superseded.',
    );
  }
}

function asksFor(task: 'plan' | 'approve', step: Step): boolean {
  const options = pluginsOf(step).filter(isStep).flatMap(Object.values);
  return options.some((one) => isStep(one) && task in one);
}

/** A step with a `depends_on` of its own is not held back by a wait step, and `depends_on: []` by nothing at all. */
function behind(opener: string, step: Step, isFirst: boolean, held: string): Step {
  const children = childrenOf(step)?.map((child) => behind(opener, child, false, held));
  const needsOpener = 'depends_on' in step || (isFirst && !isWait(step));
  return {
    ...step,
    ...(children && { steps: children }),
    ...(needsOpener && { depends_on: [...listOf(step.depends_on), opener] }),
    ...(asksFor('plan', step) && { env: { ...(isStep(step.env) && step.env), [heldVariable]: held } }),
  };
}

function gate(steps: Step[], { group, slots, prefix, check, ownSteps, held }: Enclosure): Step[] {
  const opener = `${prefix}-enter`;
  const own = { ...ownSteps, command: 'exit 0', ...buildkiteConcurrency(group, slots, false) };
  // A wait step that may be left out holds nothing back for certain.
  const isUnsure = steps.some((step) => isWait(step) && ['if', 'branches'].some((key) => key in step));
  const inside = steps.map((step, at) => {
    const isFirst = !isUnsure && !steps.slice(0, at).some(isWait);
    const keyed = isWait(step) || keyOf(step) ? step : { ...step, key: `${prefix}-${at + 1}` };
    return behind(opener, keyed, isFirst, [...held, group].join(' '));
  });
  const keys = inside.filter((step) => !isWait(step)).map(keyOf);
  return [
    { label: `Enter ${group}`, key: opener, ...own, ...(check && { plugins: [check] }) },
    ...(isUnsure ? [{ wait: null }] : []),
    ...inside,
    // It keeps its place in the group until all of the work has ended, however that ends.
    {
      label: `Leave ${group}`,
      key: `${prefix}-leave`,
      ...own,
      depends_on: [opener, ...keys],
      allow_dependency_failure: true,
    },
  ];
}

/** One job joins the group itself. Anything more goes between two steps that do. */
export function enclose(pipeline: Pipeline, enclosure: Enclosure): Pipeline {
  const { group, slots, cancels, check } = enclosure;
  const [step, ...more] = pipeline.steps;
  if (!step || more.length > 0 || !isOneJob(step)) return { ...pipeline, steps: gate(pipeline.steps, enclosure) };
  const plugins = check && { plugins: [check, ...pluginsOf(step)] };
  return { ...pipeline, steps: [{ ...step, ...plugins, ...buildkiteConcurrency(group, slots, cancels) }] };
}
