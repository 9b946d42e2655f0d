/** Works out what a GitHub job checks out, which tools it runs, and what it caches already. */
import type { YamlFile } from '../document.ts';
import { type CiJob, otherCacheObstacle, releaseObstacle } from '../jobs/job.ts';
import type { Repository } from '../jobs/repository.ts';
import { resolveFolder, substitute } from '../jobs/shell.ts';
import { firstRunsOf, readScript, type Script, type ToolRun } from '../jobs/tools.ts';
import { eventsOf, isPitlane, type PitlaneUse } from '../platform.ts';
import { listOf, type Mapping, mappingOf } from '../values.ts';
import { keepsCache, stepsInside, turnsCacheOff } from './other-caches.ts';
import { checkoutProblem, conditionOf, isCheckout, jobProblem, type Step, sharedCondition, stepsAt } from './steps.ts';

/** Any other shell, such as MSYS2's or one that enters a container, has its own tools and its own home folder. */
const usualShell = /^(\/\S*\/)?(bash|sh|pwsh|powershell|cmd)( |$)/;
const publishingAction =
  /pypi-publish|npm-publish|goreleaser|changesets\/action|gh-release|release-plz|semantic-release/;
const convertedByMigrate = /^(actions\/(cache|setup-(node|python|go|java))|swatinem\/rust-cache|astral-sh\/setup-uv)\b/;

export function pitlaneUseOf({ value }: Step, source: string): PitlaneUse | undefined {
  const [, repository = '', task = 'cache', ref] =
    /^([^/]+\/[^/@]+)(?:\/action\/(\w+))?@(\S+)/.exec(String(value.uses)) ?? [];
  return isPitlane(repository, source) ? { source: repository, ref, task, options: mappingOf(value.with) } : undefined;
}

export function isPitlaneCache(step: Step, source: string): boolean {
  return ['cache', 'restore', 'save'].includes(pitlaneUseOf(step, source)?.task ?? '');
}

export function readGitHubJob(file: YamlFile, name: string, source: string, repository: Repository): CiJob {
  const place = ['jobs', name];
  const job = mappingOf(file.get(place));
  const list = [...place, 'steps'];
  const steps = stepsAt(file, list);
  const scripts = scriptsOf(steps, [mappingOf(file.value), job]).map((script) => readScript(script, repository));
  const tools = scripts.flatMap(({ runs }) => runs);
  const condition = conditionOf(sharedCondition(tools.map(({ step }) => steps[step] as Step)));
  const isRelease =
    scripts.some((one) => one.isRelease) || looksLikeRelease(file, job, steps) || buildsForRelease(file, name, steps);
  const checksOutInside = steps.some((step) => stepsInside(step, repository)?.some(isCheckout));
  const cacheStep = steps.find((step) => isPitlaneCache(step, source));
  const obstacles = [
    job.uses ? `calls the workflow ${job.uses}` : undefined,
    otherCacheIn(steps, source, repository),
    checksOutInside ? 'checks out inside a composite action' : checkoutProblem(steps, steps.length, condition),
    lockFileProblem(steps.slice(0, lastNewTool(tools)), repository),
    jobProblem(job, steps),
    isRelease ? releaseObstacle : undefined,
    steps.some(turnsCacheOff) ? 'turns the cache of a setup action off, and may want none' : undefined,
    ...steps.map((step) => problemInside(step, repository)),
  ];
  return {
    name,
    place,
    list,
    builds: (checksOutInside || steps.some(isCheckout)) && steps.some(({ value }) => 'run' in value),
    tools,
    cache: cacheStep && mappingOf(cacheStep.value.with),
    obstacle: obstacles.find(Boolean),
  };
}

function looksLikeRelease(file: YamlFile, job: Mapping, steps: readonly Step[]): boolean {
  const events = eventsOf(mappingOf(file.value));
  const isForChanges = events.includes('pull_request') || file.get(['on', 'push', 'branches']) !== undefined;
  const isForTags = events.includes('release') || file.get(['on', 'push', 'tags']) !== undefined;
  const runsOnlyForTags = (isForTags && !isForChanges) || /^[^!|]*refs\/tags\/[^|]*$/.test(conditionOf(job));
  return runsOnlyForTags || steps.some(({ action }) => publishingAction.test(action));
}

/** Whether it hands files to a job that publishes. */
function buildsForRelease(file: YamlFile, name: string, steps: readonly Step[]): boolean {
  if (!steps.some(({ action }) => action === 'actions/upload-artifact')) return false;
  const dependents = Object.values(mappingOf(file.get(['jobs']))).filter((job) =>
    listOf(mappingOf(job).needs).includes(name),
  );
  const text = JSON.stringify(dependents);
  return (
    text.includes('download-artifact') && (publishingAction.test(text) || /\b(npm|uv) publish|twine upload/.test(text))
  );
}

/** The step that the last of the job's caches would go before. */
function lastNewTool(tools: readonly ToolRun[]): number {
  return Math.max(0, ...firstRunsOf(tools).map(({ step }) => step));
}

/** Why a preset that follows these steps may find no lock file. */
export function lockFileProblem(before: readonly Step[], repository: Repository): string | undefined {
  const loses = scriptsOf(before, []).some((script) => readScript(script, repository).losesLockFiles);
  return loses ? 'removes a lock file, or switches to another commit' : undefined;
}

/** The scripts after the checkout. `levels` are the workflow and the job, whose settings a step inherits. */
function scriptsOf(steps: readonly Step[], levels: readonly Mapping[]): Script[] {
  const defaults: Mapping = Object.assign({}, ...levels.map((level) => mappingOf(level.defaults).run));
  const env: Mapping = Object.assign({}, ...levels.map((level) => mappingOf(level.env)));
  const checkoutAt = steps.findIndex(isCheckout);
  return steps.flatMap(({ value }, step) => {
    const { run, shell = 'bash', 'working-directory': directory = '.' } = { ...defaults, ...value };
    if (run === undefined || step < checkoutAt || !usualShell.test(String(shell))) return [];
    const variables = { ...env, ...mappingOf(value.env) };
    const folder = resolveFolder('.', substitute(String(directory), variables));
    return { text: String(run), folder, variables, step };
  });
}

function otherCacheIn(steps: readonly Step[], source: string, repository: Repository): string | undefined {
  const nameOf = ({ value }: Step): string => String(value.uses).replace(/@.*/, '');
  for (const step of steps) {
    if (keepsCache(step, repository)) return otherCacheObstacle(nameOf(step), convertedByMigrate.test(step.action));
    const inner = stepsInside(step, repository)?.find(
      (one) => keepsCache(one, repository) || isPitlaneCache(one, source),
    );
    if (inner) return otherCacheObstacle(`${nameOf(inner)} in ${nameOf(step)}`, convertedByMigrate.test(inner.action));
  }
  return undefined;
}

function problemInside(step: Step, repository: Repository): string | undefined {
  const inner = stepsInside(step, repository);
  if (!inner) return `uses ${step.value.uses}, which cannot be read`;
  const installs = scriptsOf(inner, []).some((script) => readScript(script, repository).runs.length > 0);
  return installs ? `installs inside ${step.value.uses}, which is where a cache step belongs` : undefined;
}
