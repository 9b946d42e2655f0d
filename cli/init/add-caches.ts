/** Adds the cache steps to a file's jobs. */
import { basename } from 'node:path';
import { ConfigurationError } from '../../src/base/errors.ts';
import { cachesOfStep } from '../../src/cache/config-file/step-caches.ts';
import { initOptions } from '../../src/options/tables/init-options.ts';
import type { PresetName } from '../../src/options/tables/preset-names.ts';
import { markers } from '../../src/presets/markers.ts';
import { cacheForm, nothingToCache, type Setup } from './forms.ts';
import { installCommand, presetsOf } from './install.ts';
import { findingsOf, type JobReview, notesOnJobs, pickJobs, reviewJobs } from './jobs/choose.ts';
import type { CiJob } from './jobs/job.ts';
import { whyUnfit } from './jobs/tools.ts';
import type { Draft } from './platform.ts';
import type { Mapping } from './values.ts';

/** The steps then name nothing, so that they read the file. */
function usesConfigFile({ repository }: Draft, { given }: Setup): boolean {
  return repository.configFile() !== undefined && !('preset' in given || 'path' in given);
}

function review(draft: Draft, setup: Setup): { all: CiJob[]; reviews: JobReview[] } {
  const { platform, given } = setup;
  const all = platform.jobs(draft.file, draft.source, draft.repository);
  const uncached = all.filter(({ cache }) => !cache);
  const presets = given.preset ? namedPresets(given.preset) : [];
  return {
    all,
    reviews: reviewJobs(draft, uncached, { presets, hasPath: 'path' in given || usesConfigFile(draft, setup) }),
  };
}

const namedPresets = (written: unknown): string[] =>
  String(written)
    .toLowerCase()
    .match(/[^\s,]+/g) ?? [];

export function showFindings(draft: Draft, setup: Setup): void {
  const { all, reviews } = review(draft, setup);
  const cached = all.filter(({ cache }) => cache).map(({ name }) => `${name}: has pitlane's cache already`);
  const tools = [...new Set(setup.projects.map(({ name }) => name))].join(', ') || 'no tool that a preset is for';
  if (all.length > 0) setup.questions.show(`Found in ${draft.file.path}:`, [...findingsOf(reviews), ...cached]);
  else setup.questions.show(`Found no job yet, and the files of ${tools}.`, []);
}

export async function addCaches(draft: Draft, setup: Setup, addsWarming: boolean): Promise<void> {
  const { platform, flags, questions } = setup;
  const optionsOfNewFile = draft.file.value === null ? await startFile(draft, setup, addsWarming) : undefined;
  const { all, reviews } = review(draft, setup);
  const offered = reviews.map(({ job }) => job);
  const usual = optionsOfNewFile ? offered : reviews.filter(({ whyLeft }) => !whyLeft).map(({ job }) => job);
  const jobs = await pickJobs(questions, initOptions.job, flags.job, { all, offered, usual });
  const chosen = reviews.filter(({ job }) => jobs.includes(job));
  draft.notes.push(...notesOnJobs(flags.job ? [] : reviews, chosen), ...notesOnOtherFiles(draft, setup));
  if (chosen.length === 0) {
    refuseIfHopeless(draft, setup, all);
    return;
  }

  const jobsHavePresets = chosen.every(({ presets }) => presets.length > 0);
  const options = optionsOfNewFile ?? (await askForOptions(draft, setup, jobsHavePresets, addsWarming));
  for (const { job, presets } of chosen) {
    // What the user has answered holds for every job, but a flag's presets go only to the jobs that run them.
    const isAnswered = options.path !== undefined || (options.preset !== undefined && !('preset' in setup.given));
    const { preset: _, ...others } = options;
    platform.addCache(draft, job, isAnswered || presets.length === 0 ? options : { preset: presets, ...others });
  }
}

async function startFile(draft: Draft, setup: Setup, addsWarming: boolean): Promise<Mapping> {
  const { platform, flags, questions, projects } = setup;
  const options = await askForOptions(draft, setup, false, addsWarming);
  const install = flags.install ?? (await questions.ask(initOptions.install, installCommand(options, projects)));
  if (!install) throw new ConfigurationError(`A new ${draft.file.path} needs a command. Give one with --install.`);
  platform.addFirstJob(draft, String(install), presetsOf(options, projects));
  return options;
}

async function askForOptions(draft: Draft, setup: Setup, jobsHavePresets: boolean, addsWarming: boolean) {
  const { platform, questions, context } = setup;
  const readsFile = usesConfigFile(draft, setup);
  const options = await questions.fill(cacheForm(setup, jobsHavePresets || readsFile), platform.front);
  // This reads the configuration file as the step will, and so throws what would fail the job.
  const caches = readsFile ? (await cachesOfStep(options, platform, context)).settings : [options];
  for (const { preset = [], key } of caches) if (!key) requireLockFiles(namedPresets(preset), draft);
  // The default key holds the job's name, so without a shared `name` it would never match the warming job's key.
  return addsWarming && options.path && !options.key ? { name: 'build', ...options } : options;
}

function requireLockFiles(presets: readonly string[], { repository }: Draft): void {
  for (const name of presets as PresetName[]) {
    if (!markers[name]?.lockFiles.length || repository.projectsOf(name).length > 0) continue;
    const problem = whyUnfit(name, ['.'], repository);
    throw new ConfigurationError(`The step would fail, as ${problem}. Commit that file, or give --key.`);
  }
}

function refuseIfHopeless({ file }: Draft, { projects, given }: Setup, jobs: readonly CiJob[]): void {
  if (jobs.some(({ cache, obstacle, builds }) => cache || (obstacle && builds))) return;
  if (!jobs.some(({ builds }) => builds)) {
    throw new ConfigurationError(`Nothing in ${file.path} runs a command on a checkout. Use --file or --job.`);
  }
  const hasTools = jobs.some(({ tools }) => tools.length > 0);
  const needsLockFile = !('preset' in given || 'path' in given) && projects.length === 0;
  if (needsLockFile && !hasTools) throw nothingToCache();
}

function notesOnOtherFiles(draft: Draft, setup: Setup): string[] {
  const others = draft.files.filter((file) => file !== draft.file && !basename(file.path).startsWith('pitlane-'));
  const gains = others.filter(
    (file) => !file.isGenerated() && review({ ...draft, file }, setup).reviews.some(({ whyLeft }) => !whyLeft),
  );
  if (gains.length === 0 || setup.flags.file) return [];
  return [
    `Jobs in other files could have a cache too. Name one with --file: ${gains.map(({ path }) => path).join(', ')}.`,
  ];
}
