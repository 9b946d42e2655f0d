import type { Front } from '../../src/options/option.ts';
import type { PlanSettings } from '../../src/options/tables/plan-options.ts';
import type { Place, YamlFile } from './document.ts';

/** Options by their public names, as they will stand in a file. */
export type Written = Record<string, unknown>;

/** A job of a workflow, or a command step of a pipeline. */
export interface Job {
  name: string;
  place: Place;
  /** It runs a command on a checkout. */
  builds: boolean;
  /** The options of pitlane's cache in it. */
  cache?: Written;
  hasOtherCache: boolean;
}

/** What is being edited. */
export interface Draft {
  source: string;
  defaultBranch: string;
  file: YamlFile;
  /** All of the platform's files. `file` is among them, and new ones join them. */
  files: YamlFile[];
  /** What is left for the user to do. */
  notes: string[];
}

export interface Warming {
  /** The job whose machine and tools the warming job takes over. */
  model: Job;
  options: Written;
  install: string;
  skipsOnHit: boolean;
}

export interface Platform {
  front: Front;
  /** The paths of its files in a project. */
  find(directory: string): Promise<string[]>;
  newPath: string;
  /** Fills an empty file with one job that runs `command`. */
  start(draft: Draft, command: string): void;
  jobs(file: YamlFile, source: string): Job[];
  /** Every use of the repository in a file, with its options. */
  uses(file: YamlFile, source: string): Use[];
  addCache(draft: Draft, job: Job, options: Written): void;
  addWarming(draft: Draft, warming: Warming): void;
  addPrune(draft: Draft, options: Written): void;
  /** Throws if the platform's groups cannot do that. */
  checkPlan(settings: PlanSettings): void;
  addPlan(draft: Draft, options: Written, job: Job | undefined): void;
}

export interface Use {
  source: string;
  /** `cache`, `prune`, `plan` and so on. */
  task: string;
  options: Written;
}

export const mappingOf = (value: unknown): Written =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Written) : {};

export const listOf = (value: unknown): unknown[] => [value ?? []].flat();

export function only(mapping: unknown, ...keys: string[]): Written {
  return Object.fromEntries(Object.entries(mappingOf(mapping)).filter(([key]) => keys.includes(key)));
}

export function isOurs(repository: string, source: string): boolean {
  return repository.toLowerCase() === source.toLowerCase() || /\/pitlane$/i.test(repository);
}
