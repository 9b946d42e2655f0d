/** What the wizard needs from a CI platform in order to edit its files. `github/` and `buildkite.ts` provide it. */
import type { Front } from '../../src/options/option.ts';
import type { PlanSettings } from '../../src/options/tables/plan-options.ts';
import { version } from '../version.ts';
import type { YamlFile, YamlPlace } from './document.ts';
import type { CiJob } from './jobs/job.ts';
import type { Repository } from './jobs/repository.ts';
import type { ToolRun } from './jobs/tools.ts';
import { listOf, type Mapping, mappingOf } from './values.ts';

/** Where pitlane comes from. */
export interface Release {
  /** The repository that holds it, as `owner/name`. */
  source: string;
  /** The commit to name instead of a tag. */
  commit?: string | undefined;
}

/** What is being edited. */
export interface Draft extends Release {
  repository: Repository;
  defaultBranch: string;
  file: YamlFile;
  /** All of the platform's files. `file` is among them, and new ones join them. */
  files: YamlFile[];
  /** What is left for the user to do. */
  notes: string[];
}

export interface Warming {
  /** The job whose machine, set-up and install steps the warming job repeats. */
  model: CiJob;
  options: Mapping;
  /** The model's commands that fill this cache. */
  tools: ToolRun[];
  /** A command of the user's, to run instead of those. */
  install: string | undefined;
  skipsOnHit: boolean;
}

export interface Platform {
  front: Front;
  /** The paths of its files in a project. */
  findFiles(directory: string): Promise<string[]>;
  newPath: string;
  /** Fills an empty file with one job that sets up the tools of these presets, and runs `command`. */
  addFirstJob(draft: Draft, command: string, presets: string[]): void;
  jobs(file: YamlFile, source: string, repository: Repository): CiJob[];
  /** Every use of pitlane in a file, with its options. */
  uses(file: YamlFile, source: string): PitlaneUse[];
  /** Whether the file names even its checkout by commit. */
  isPinned(file: YamlFile): boolean;
  addCache(draft: Draft, job: CiJob, options: Mapping): void;
  /** Gives the reason if the model's steps would not work in a job of their own. */
  addWarming(draft: Draft, warming: Warming): string | undefined;
  addPrune(draft: Draft, options: Mapping): void;
  /** Throws if the platform's concurrency groups cannot provide this run mode. */
  checkPlan(settings: PlanSettings): void;
  addPlan(draft: Draft, options: Mapping, job: CiJob | undefined): void;
}

export interface PitlaneUse {
  source: string;
  /** The tag or commit that it names. */
  ref: string | undefined;
  /** `cache`, `prune`, `plan` and so on. */
  task: string;
  options: Mapping;
}

/** The value of `uses` for one of pitlane's actions, or without `action` for the cache action. */
export const actionReference = ({ source, commit }: Release, action?: string): string =>
  `${source}${action ? `/action/${action}` : ''}@${commit ?? `v${version.split('.')[0]}`}`;

export const pluginReference = ({ source, commit }: Release): string =>
  `github.com/${source}#${commit ?? `v${version}`}`;

/** A Buildkite pipeline is a list of steps, or a mapping that holds one. */
export const pipelineSteps = (file: YamlFile): YamlPlace => (Array.isArray(file.value) ? [] : ['steps']);

/** The events that start a GitHub workflow. `on` is a name, a list or a mapping. */
export const eventsOf = ({ on }: Mapping): unknown[] => [...listOf(on), ...Object.keys(mappingOf(on))];

export function isPitlane(repository: string, source: string): boolean {
  return repository.toLowerCase() === source.toLowerCase() || /\/pitlane$/i.test(repository);
}

/** Goes by the plugin's own name, as its owner and its version may have any. */
export const isCachePlugin = (source: string): boolean => /cache[^/]*\/?$/i.test(source.replace(/#.*/, ''));
