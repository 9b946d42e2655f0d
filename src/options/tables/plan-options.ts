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
    help:
      'What to do with a run if a newer commit of its branch has already been planned: `skip` it, or `run` it. ' +
      'Either way, such a run cancels no other.',
    fronts: ['action', 'plugin'],
  },
  store: {
    name: 'store',
    kind: text('store'),
    help:
      "Where pitlane records the group's latest runs, to tell which is newest: `s3://bucket/prefix`, a folder " +
      'that all agents share, or in an action `github`.',
    defaultHelp: "none, in which case the action reads GitHub's list of runs",
    fronts: ['action', 'plugin'],
  },
  token: { ...shared.token, variables: undefined, fronts: ['action'] },
  steps: {
    name: 'steps',
    kind: text('file'),
    help:
      'The pipeline file with the steps to run inside the concurrency group, such as `.buildkite/deploy.yml`. ' +
      'pitlane uploads it after the command.',
    fronts: ['plugin'],
    refusesBlank: true,
  },
  stepAttributes: stepAttributesOption,
  admit: {
    name: 'admit',
    kind: text('record'),
    help:
      'Do not set this yourself. pitlane sets it on the step that checks, once the run has its slot, whether a ' +
      'newer run has replaced it.',
    fronts: ['plugin'],
    advanced: true,
  },
  platform: {
    name: 'platform',
    kind: choice('platform', { github: 'github', ghes: 'ghes', buildkite: 'buildkite' }),
    help:
      'The platform to print the concurrency settings for: `github`, `ghes` (GitHub Enterprise Server) or ' +
      '`buildkite`.',
    defaultHelp: 'the platform that runs the command, otherwise `github`',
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
