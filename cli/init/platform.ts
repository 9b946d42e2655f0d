/** What the wizard needs from a CI platform in order to edit its files. `github.ts` and `buildkite.ts` provide it. */
import type { Front } from '../../src/options/option.ts';
import type { PlanSettings } from '../../src/options/tables/plan-options.ts';
import { version } from '../version.ts';
import type { YamlFile, YamlPlace } from './document.ts';
import { listOf, type Mapping, mappingOf } from './values.ts';

/** A job of a workflow, or a command step of a pipeline. */
export interface CiJob {
  name: string;
  place: YamlPlace;
  /** It runs a command on a checkout. */
  builds: boolean;
  /** The options of pitlane's cache in it. */
  cache?: Mapping;
  hasOtherCache: boolean;
}

/** What is being edited. */
export interface Draft {
  /** The repository that holds pitlane, as `owner/name`. */
  source: string;
  defaultBranch: string;
  file: YamlFile;
  /** All of the platform's files. `file` is among them, and new ones join them. */
  files: YamlFile[];
  /** What is left for the user to do. */
  notes: string[];
}

export interface Warming {
  /** The job whose machine and tools the warming job copies. */
  model: CiJob;
  options: Mapping;
  install: string;
  skipsOnHit: boolean;
}

export interface Platform {
  front: Front;
  /** The paths of its files in a project. */
  findFiles(directory: string): Promise<string[]>;
  newPath: string;
  /** Fills an empty file with one job that runs `command`. */
  addFirstJob(draft: Draft, command: string): void;
  jobs(file: YamlFile, source: string): CiJob[];
  /** Every use of pitlane in a file, with its options. */
  uses(file: YamlFile, source: string): PitlaneUse[];
  addCache(draft: Draft, job: CiJob, options: Mapping): void;
  addWarming(draft: Draft, warming: Warming): void;
  addPrune(draft: Draft, options: Mapping): void;
  /** Throws if the platform's concurrency groups cannot provide this run mode. */
  checkPlan(settings: PlanSettings): void;
  addPlan(draft: Draft, options: Mapping, job: CiJob | undefined): void;
}

export interface PitlaneUse {
  source: string;
  /** `cache`, `prune`, `plan` and so on. */
  task: string;
  options: Mapping;
}

/** The value of `uses` for one of pitlane's actions, or without `action` for the cache action. */
export const actionReference = (source: string, action?: string): string =>
  `${source}${action ? `/action/${action}` : ''}@v${version.split('.')[0]}`;

export const pluginReference = (source: string): string => `github.com/${source}#v${version}`;

/** A Buildkite pipeline is a list of steps, or a mapping that holds one. */
export const pipelineSteps = (file: YamlFile): YamlPlace => (Array.isArray(file.value) ? [] : ['steps']);

/** The events that start a GitHub workflow. `on` is a name, a list or a mapping. */
export const eventsOf = ({ on }: Mapping): unknown[] => [...listOf(on), ...Object.keys(mappingOf(on))];

export function isPitlane(repository: string, source: string): boolean {
  return repository.toLowerCase() === source.toLowerCase() || /\/pitlane$/i.test(repository);
}
