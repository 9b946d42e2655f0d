/** What the migrations of GitHub's actions share. */
import type { YamlFile, YamlPlace } from '../document.ts';
import { lockFileProblem } from '../github/read-job.ts';
import { checkoutProblem, conditionOf, jobProblem, type Step, stepsAt } from '../github/steps.ts';
import type { Repository } from '../jobs/repository.ts';
import { eventsOf } from '../platform.ts';
import { type Mapping, mappingOf } from '../values.ts';
import { type CacheUse, giveUp, type Note } from './use.ts';

export interface StepInFile {
  file: YamlFile;
  step: Step;
  /** All the steps of its job or composite action. */
  steps: readonly Step[];
  /** Absent in a composite action. */
  job: Mapping | undefined;
}

export const expression: RegExp = /\$\{\{(?:'[^']*'|[^'])*?\}\}/g;

/** The steps of a workflow or a composite action. */
export function stepsInFile(file: YamlFile): StepInFile[] {
  const of = (list: YamlPlace, job: Mapping | undefined): StepInFile[] => {
    const steps = stepsAt(file, list);
    return steps.map((step) => ({ file, step, steps, job }));
  };
  const jobs = Object.entries(mappingOf(file.get(['jobs'])));
  return [
    ...jobs.flatMap(([name, job]) => of(['jobs', name, 'steps'], mappingOf(job))),
    ...of(['runs', 'steps'], undefined),
  ];
}

export function cacheUseOf({ file, step }: StepInFile, cacheId: string, translate: CacheUse['translate']): CacheUse {
  const source = String(step.value.uses).trim();
  return {
    file,
    platform: 'github',
    source,
    name: [...step.place, 'uses'],
    settings: [...step.place, 'with'],
    cacheId,
    translate,
  };
}

const readOnlyEvents = ['pull_request_target', 'workflow_run', 'issue_comment'];

export function eventNotes(workflow: Mapping): Note[] {
  const events = eventsOf(workflow);
  const readOnly = readOnlyEvents.filter((event) => events.includes(event));
  return readOnly.length > 0 ? [{ text: `pitlane saves nothing in a run that ${readOnly.join(' or ')} started.` }] : [];
}

/**
 * Gives up unless a preset in this step's place is sure to find the repository's lock files, which it fails without.
 * `needsLockFile` says that the step itself fails without one.
 */
export function requireCheckout(
  { file, step, steps, job }: StepInFile,
  repository: Repository,
  needsLockFile: boolean,
): void {
  if (!job) {
    const isOwn = file.path.startsWith('.github/');
    if (!isOwn || !needsLockFile)
      giveUp('It is in a composite action, whose callers may have other lock files, or none.');
    return;
  }
  const index = steps.indexOf(step);
  const problem =
    checkoutProblem(steps, index, conditionOf(step.value)) ??
    lockFileProblem(steps.slice(0, index), repository) ??
    jobProblem(job, steps);
  if (problem) giveUp(`Its job ${problem}.`);
}

/** A preset has other keys, so its hit does not mean what the step's did. */
export function refuseIfOutputsAreRead({ file, step, job }: StepInFile): void {
  const { id } = step.value;
  if (id === undefined) return;
  const readers = JSON.stringify(job ?? file.value);
  if (readers.includes(`steps.${id}.outputs.cache-`))
    giveUp('Another step reads its cache outputs, which would change.');
}

/** Whether an input is `true` or `false` on every run. pitlane refuses any other value, where other actions do not. */
export function isBoolean(text: string): boolean {
  const inner = /^\$\{\{(.*)\}\}$/s.exec(text)?.[1];
  if (inner === undefined) return /^(true|false)$/i.test(text);
  const comparison = /[=!]=|^[\s(]*(!|(contains|startsWith|endsWith)\()/;
  return inner.split(/&&|\|\|/).every((operand) => comparison.test(operand));
}

/** The options for inputs that are switches. `names` has pitlane's option for each. */
export function switchesOf({ inputs }: Step, names: Record<string, string>): Mapping {
  const options: Mapping = {};
  for (const [input, option] of Object.entries(names)) {
    const text = inputs[input];
    if (!text) continue;
    if (!isBoolean(text))
      giveUp(`"${input}" may be something other than true or false, which "${option}" would refuse.`);
    options[option] = text.startsWith('$') ? text : text.toLowerCase() === 'true';
  }
  return options;
}

/** A preset's key holds the job and the matrix leg already, so only other expressions have to keep caches apart. */
export function addsToKey(text: string | undefined): boolean {
  const expressions = text?.match(expression) ?? [];
  return expressions.some((one) => !/^\$\{\{\s*(matrix\.[\w.-]+|runner\.(os|arch)|github\.job)\s*\}\}$/.test(one));
}
