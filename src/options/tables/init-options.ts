import { choice, list, onOff, someOf, text } from '../kinds.ts';
import { quoted } from '../nearest.ts';
import type { OptionKind, OptionTable } from '../option.ts';

export type InitFeature = 'cache' | 'warm' | 'prune' | 'plan';

export interface InitSettings {
  yes: boolean;
  dryRun: boolean;
  migrate: boolean;
  source: string;
  pin: string;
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

const commit: OptionKind<string> = {
  ...text('commit'),
  expects: "a commit's whole id, of 40 characters",
  parse(given, refuse) {
    const written = text('').parse(given, refuse);
    return /^[\da-f]{40}$/i.test(written) ? written : refuse(`must be ${commit.expects}, not ${quoted(written)}.`);
  },
};

export const initOptions: OptionTable<InitSettings> = {
  yes: { name: 'yes', kind: onOff, help: 'Ask no questions: use the flags and the defaults, and write the files.' },
  dryRun: { name: 'dry-run', kind: onOff, help: 'Show the diff, and write nothing.' },
  migrate: {
    name: 'migrate',
    kind: onOff,
    help: 'Convert the caches that your jobs already have, such as those of actions/cache, rust-cache and setup-node.',
  },
  source: {
    name: 'source',
    kind: repository,
    help: 'The GitHub repository that your jobs will get pitlane from, such as `my-org/pitlane`.',
    defaultHelp: `the one already in use, else \`${unnamedSource}\``,
    refusesBlank: true,
  },
  pin: {
    name: 'pin',
    kind: commit,
    help: 'Name pitlane by this commit instead of by its tag.',
    defaultHelp: "where your other actions are pinned, the commit of this release's tag",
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
    defaultHelp: 'the one that builds and tests',
    refusesBlank: true,
  },
  add: {
    name: 'add',
    kind: someOf('what', ['cache', 'warm', 'prune', 'plan']),
    help: "What to add: `cache` steps, a job that keeps the default branch's cache `warm`, a job to `prune` old entries, or a `plan` job that queues deploys.",
    defaultHelp: 'all but `plan`, which `--mode` adds',
  },
  job: {
    name: 'job',
    kind: list('name'),
    help: 'The jobs that get a cache, even if `init` would leave them. On Buildkite, name a step by its key or label.',
    defaultHelp: 'those where a cache is sure to help',
  },
  install: {
    name: 'install',
    kind: text('command'),
    help: 'The command that the warming job runs to fill the cache, such as `npm ci`.',
    defaultHelp: 'the install steps of a job that has the cache',
  },
  planJob: {
    name: 'plan-job',
    kind: text('name'),
    help: 'On GitHub, the job whose runs are queued or replaced, such as your deploy job.',
    defaultHelp: 'the last',
  },
};
