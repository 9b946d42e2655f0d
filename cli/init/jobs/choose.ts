/** Decides which jobs get a cache, with which presets, and says why the others do not. */
import { groupBy } from '../../../src/base/lists.ts';
import { alternatives, quoted } from '../../../src/options/nearest.ts';
import type { Option } from '../../../src/options/option.ts';
import { refuserFor } from '../../../src/options/parse-options.ts';
import type { Draft } from '../platform.ts';
import type { Questions } from '../questions.ts';
import type { CiJob } from './job.ts';
import { choosePresets, showsInCommands } from './tools.ts';

export interface JobReview {
  job: CiJob;
  /** The presets that are sure to help it. */
  presets: string[];
  /** Why it gets no cache unless the user names it, in words that follow "it". */
  whyLeft: string | undefined;
  /** Why some of its tools get no preset. */
  doubts: string[];
}

/** What the flags ask to cache. Without either, each job gets the presets of its own tools. */
export interface Wanted {
  presets: string[];
  /** Paths are named, by a flag or by the project's configuration file. */
  hasPath: boolean;
}

/** `jobs` are those that have no cache of pitlane's. */
export function reviewJobs({ file, repository }: Draft, jobs: readonly CiJob[], wanted: Wanted): JobReview[] {
  const reviews = jobs.map((job): JobReview => {
    const own = choosePresets(job.tools, repository);
    if (wanted.hasPath) return { job, presets: wanted.presets, whyLeft: job.obstacle ?? whyIdle(job), doubts: [] };
    if (wanted.presets.length === 0) {
      const whyNone = own.doubts[0] ?? 'runs no install or build command that pitlane recognizes';
      return {
        job,
        presets: own.sure,
        whyLeft: job.obstacle ?? (own.sure.length > 0 ? undefined : whyNone),
        doubts: own.doubts,
      };
    }
    const runs = (preset: string): boolean => job.tools.some((run) => run.preset === preset);
    const presets = wanted.presets.filter((preset) => runs(preset) || !showsInCommands(preset));
    const whyNone = presets.length > 0 ? whyIdle(job) : `does not seem to run ${wanted.presets.join(' or ')}`;
    return { job, presets, whyLeft: job.obstacle ?? whyNone, doubts: [] };
  });

  // An edit to a list that several jobs share through an anchor has to suit them all.
  const disagrees = (one: JobReview, other: JobReview): boolean =>
    file.node(one.job.list) !== undefined &&
    file.node(one.job.list) === file.node(other.job.list) &&
    (other.whyLeft !== undefined || String(other.presets) !== String(one.presets));
  return reviews.map((review) => {
    const other = review.whyLeft ? undefined : reviews.find((one) => disagrees(review, one));
    if (!other) return review;
    return {
      ...review,
      whyLeft: `shares its ${review.job.list.at(-1)} with "${other.job.name}", which needs something else`,
    };
  });
}

const whyIdle = (job: CiJob): string | undefined => (job.builds ? undefined : 'runs no command on a checkout');

/** One line for each job, to open the wizard with. */
export function findingsOf(reviews: readonly JobReview[]): string[] {
  return reviews.map(({ job, presets, whyLeft }) => {
    const gain = presets.length > 0 ? `can cache ${presets.join(', ')}` : 'can have the cache';
    return `${job.name}: ${whyLeft ?? gain}`;
  });
}

/** One note for each reason, with all the jobs that it holds for. */
export function notesOnJobs(reviews: readonly JobReview[], chosen: readonly JobReview[]): string[] {
  const left = reviews.filter((review) => review.whyLeft !== undefined && !chosen.includes(review));
  const leftNotes = [...groupBy(left, ({ whyLeft }) => whyLeft)].map(([reason, some]) => {
    const names = some.map(({ job }) => `"${job.name}"`).join(', ');
    return `Left ${names}: ${some.length > 1 ? 'each' : 'it'} ${reason}.`;
  });
  const doubts = chosen.flatMap(({ job, doubts }) => doubts.map((doubt) => `"${job.name}" also ${doubt}.`));
  return [...leftNotes, ...doubts];
}

interface JobChoice {
  all: readonly CiJob[];
  offered: readonly CiJob[];
  usual: readonly CiJob[];
}

/** The jobs that a flag has `named`, or else those that the user picks. */
export async function pickJobs(
  questions: Questions,
  option: Option,
  named: string[] | undefined,
  { all, offered, usual }: JobChoice,
): Promise<CiJob[]> {
  const namesOf = (jobs: readonly CiJob[]): string[] => jobs.map(({ name }) => name);
  const names = named ?? (await questions.pick(option, namesOf(offered), namesOf(usual)));
  const unknown = names.find((name) => !namesOf(all).includes(name));
  if (unknown !== undefined) {
    const remedy = all.length > 0 ? `Use ${alternatives(namesOf(all).map(quoted))}.` : 'Leave it out.';
    refuserFor(option.name, { front: 'command' })(`names ${quoted(unknown)}, which is not in the file. ${remedy}`);
  }
  return offered.filter(({ name }) => names.includes(name));
}
