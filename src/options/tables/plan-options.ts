import { choice, text } from '../kinds.ts';
import type { Option, OptionSource, OptionTable } from '../option.ts';
import { defaultsOf, parseOptions, refuserFor } from '../parse-options.ts';
import { type RunSettings, runOptions } from './run-options.ts';
import { type StepAttributes, stepAttributesOption } from './step-attributes.ts';

export interface PlanSettings extends Omit<RunSettings, 'maxQueue' | 'wait' | 'lease'> {
  steps?: string;
  stepAttributes?: StepAttributes;
  admit?: string;
  platform?: 'github' | 'ghes' | 'buildkite';
}

const { maxQueue, wait, lease, ...shared } = runOptions;

/** Neither GitHub's nor Buildkite's own concurrency groups can do what these options ask. */
export const turnOnlyOptions: Option[] = [maxQueue, wait, lease];

export const planOptions: OptionTable<PlanSettings> = {
  ...shared,
  stale: {
    ...shared.stale,
    help: 'What becomes of a run whose commit is older than one of its branch that has been planned: `skip` it, or `run` it. It cancels nobody either way.',
    fronts: ['action', 'plugin'],
  },
  store: {
    name: 'store',
    kind: text('store'),
    help: "Where the group's latest runs are recorded: `s3://bucket/prefix`, a directory that all agents share, or in an action `github`.",
    defaultHelp: "none; the action then reads GitHub's list of runs",
    fronts: ['action', 'plugin'],
  },
  token: { ...shared.token, variables: undefined, fronts: ['action'] },
  steps: {
    name: 'steps',
    kind: text('file'),
    help: 'The pipeline file whose steps are uploaded inside the group.',
    fronts: ['plugin'],
    refusesBlank: true,
  },
  stepAttributes: stepAttributesOption,
  admit: {
    name: 'admit',
    kind: text('record'),
    help: 'Set by `plan` on the step that checks the run once it has its slot. Not for writing by hand.',
    fronts: ['plugin'],
    advanced: true,
  },
  platform: {
    name: 'platform',
    kind: choice('platform', { github: 'github', ghes: 'ghes', buildkite: 'buildkite' }),
    help: 'Whose block to print. `ghes` is GitHub Enterprise Server.',
    defaultHelp: 'the platform that runs the command, else `github`',
    fronts: ['command'],
  },
};

/** Checks what a user wrote, keyed by the options' public names. */
export function parsePlan(raw: Readonly<Record<string, unknown>>, source: OptionSource): PlanSettings {
  const rest = { ...raw };
  for (const { name } of turnOnlyOptions) {
    if ((rest[name] ?? '') !== '') refuserFor(name, source)('is beyond the platform\'s own groups. Use "turn" for it.');
    delete rest[name];
  }
  return { ...defaultsOf(planOptions, source.front), ...parseOptions(planOptions, rest, source) } as PlanSettings;
}
