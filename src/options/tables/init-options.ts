import { choice, list, onOff, someOf, text } from '../kinds.ts';
import { quoted } from '../nearest.ts';
import type { OptionKind, OptionTable } from '../option.ts';

export type InitFeature = 'cache' | 'warm' | 'prune' | 'plan';

export interface InitSettings {
  yes: boolean;
  dryRun: boolean;
  migrate: boolean;
  source: string;
  platform: 'github' | 'buildkite';
  file: string;
  add: InitFeature[];
  job: string[];
  install: string;
  planJob: string;
}

/** What the documentation writes where the repository's name goes. */
export const unnamedSource = 'OWNER/pitlane';

const repository: OptionKind<string> = {
  ...text('owner/name'),
  expects: 'a GitHub repository, as owner/name',
  parse(given, refuse) {
    const written = text('').parse(given, refuse);
    const name = /^(?:(?:https:\/\/)?github\.com\/)?([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(written)?.[1];
    return name ?? refuse(`must be ${repository.expects} with no version, not ${quoted(written)}.`);
  },
};

export const initOptions: OptionTable<InitSettings> = {
  yes: { name: 'yes', kind: onOff, help: 'Ask nothing: take the flags and the defaults, and write.' },
  dryRun: { name: 'dry-run', kind: onOff, help: 'Show the diff, and write nothing.' },
  migrate: { name: 'migrate', kind: onOff, help: "Rewrite other tools' cache steps, instead of adding new ones." },
  source: {
    name: 'source',
    kind: repository,
    help: 'The repository that holds the action and the plugin.',
    defaultHelp: `the one already in use, else \`${unnamedSource}\``,
    refusesBlank: true,
  },
  platform: {
    name: 'platform',
    kind: choice('platform', { github: 'github', buildkite: 'buildkite' }),
    help: 'Where the project is built: `github` or `buildkite`.',
    defaultHelp: 'the one that has files here, else `github`',
  },
  file: {
    name: 'file',
    kind: text('file'),
    help: 'The workflow or pipeline to edit. It is made if it does not exist.',
    defaultHelp: 'the one that looks like the main build',
    refusesBlank: true,
  },
  add: {
    name: 'add',
    kind: someOf('what', ['cache', 'warm', 'prune', 'plan']),
    help: 'What to add: the `cache` step, a job to `warm` it, a job to `prune` the store, a run mode with `plan`.',
    defaultHelp: 'all but `plan`, which `--mode` adds',
  },
  job: {
    name: 'job',
    kind: list('name'),
    help: 'The jobs, or on Buildkite the steps, that get the cache.',
    defaultHelp: 'those that run a command on a checkout and have no cache',
  },
  install: {
    name: 'install',
    kind: text('command'),
    help: 'The command with which the warming job fills the cache.',
    defaultHelp: "the presets' usual one",
  },
  planJob: {
    name: 'plan-job',
    kind: text('name'),
    help: 'On GitHub, the job that the run mode applies to.',
    defaultHelp: 'the last',
  },
};
