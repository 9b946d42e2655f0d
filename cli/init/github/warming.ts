/** A warming job repeats the set-up and the install steps of a job that works, so it needs no guess about the tools. */
import picomatch from 'picomatch';
import type { YamlFile } from '../document.ts';
import type { Repository } from '../jobs/repository.ts';
import { unknownCommandIn, unknownCommandReason } from '../jobs/set-up.ts';
import { scriptUpTo } from '../jobs/shell.ts';
import { firstRunsOf } from '../jobs/tools.ts';
import { type Draft, eventsOf, type Warming } from '../platform.ts';
import { listOf, type Mapping, mappingOf, pickKeys } from '../values.ts';
import { stepsInside } from './other-caches.ts';
import { isPitlaneCache } from './read-job.ts';
import { conditionOf, isCheckout, isLocal, isSetup, type Step, stepsAt } from './steps.ts';
import { addWorkflow, bucketAccessOf, stepFor } from './workflow-text.ts';

const cacheId = 'cache';

/** The settings of the model that its set-up may need. */
const repeatedKeys = 'if runs-on timeout-minutes continue-on-error strategy container env defaults'.split(' ');

/** What has a value only in the model's own workflow, or only for some of its events. */
const ofOwnWorkflow =
  /\b(needs\.|inputs\.|github\.(event\b|event_name|head_ref|base_ref)|GITHUB_(HEAD_REF|BASE_REF|EVENT_PATH))/;

/** The parts of a warming job. */
interface WarmingSteps {
  /** The model's steps before its cache, and those of them that are repeated. */
  before: Step[];
  setUp: Step[];
  cache: Mapping;
  install: Mapping[];
}

/** Gives the reason if no job was added. */
export function addWarmingWorkflow(draft: Draft, warming: Warming): string | undefined {
  const { file, defaultBranch } = draft;
  const job = mappingOf(file.get(warming.model.place));
  const parts = stepsFor(draft, warming);
  const problem = whyNotRepeatable(draft, warming, parts);
  if (problem) return problem;

  // A node keeps its comments, such as the version beside a pinned commit.
  const setUp = parts.setUp.map(({ place, value }) => (file.excerpt(place) ? file.node(place) : value));
  const install = warming.skipsOnHit ? parts.install.map(unlessHit) : parts.install;
  const runsTests = parts.install.some(({ run }) =>
    /test|verify|check|package|mvnw?\b.*install|gradlew?\b.*build/.test(String(run)),
  );
  const settings = pickKeys(job, ...repeatedKeys, ...(runsTests ? ['services'] : []));
  const warm = { ...settings, steps: [...setUp, parts.cache, ...install] };
  // A job that builds every time would only repeat what the model's workflow does for the same push.
  const isBuiltAnyway = !warming.skipsOnHit && !warming.install && runsOnPushes(file, defaultBranch);
  const push = isBuiltAnyway ? {} : { push: { branches: [defaultBranch] } };
  const granted = mappingOf(job.permissions ?? file.get(['permissions']));
  const readsPackages = 'packages' in granted || JSON.stringify(warm).includes('pkg.github.com');
  addWorkflow(draft, 'pitlane-warm.yml', 'Keeps a cache on the default branch, for every pull request to start from.', {
    name: 'Warm caches',
    on: { ...push, schedule: [{ cron: '17 4 * * 1,4' }], workflow_dispatch: null },
    permissions: {
      contents: 'read',
      ...(readsPackages && { packages: 'read' }),
      ...bucketAccessOf(parts.before).permissions,
    },
    ...pickKeys(file.value, 'env', 'defaults'),
    jobs: { warm },
  });
  return undefined;
}

function stepsFor(draft: Draft, warming: Warming): WarmingSteps {
  const steps = stepsAt(draft.file, warming.model.list);
  const cacheAt = steps.findIndex((step) => isPitlaneCache(step, draft.source));
  const before = steps.slice(0, cacheAt);
  const cacheStep = stepFor(draft, '', { ...warming.options, warm: true });
  const cache = { id: cacheId, ...pickKeys(steps[cacheAt]?.value, 'if', 'env'), ...cacheStep };
  // With a command of the user's, it is not known whether the model's own scripts are needed, and they may do harm.
  const isKept = (step: Step): boolean =>
    isRepeated(step) && !(warming.install && unknownCommandOf(step.value, draft.repository, {}));
  return { before, setUp: before.filter(isKept), cache, install: installStepsOf(steps, cacheAt, warming) };
}

/** Any other action may comment, report or deploy. */
function isRepeated(step: Step): boolean {
  return step.action === '' || isLocal(step) || isCheckout(step) || isSetup(step);
}

/** The steps from the cache until each tool has run once. The last is cut short after its tool, to leave out the tests. */
function installStepsOf(steps: readonly Step[], cacheAt: number, { tools, install }: Warming): Mapping[] {
  if (install) return [{ run: install }];
  const lastAt = Math.max(...firstRunsOf(tools).map(({ step }) => step));
  const end = Math.max(...tools.filter(({ step }) => step === lastAt).map((run) => run.end));
  const { if: condition, ...always } = steps[lastAt]?.value ?? {};
  // A condition on another cache's hit does not apply here.
  const last: Mapping =
    condition === undefined || String(condition).includes('cache-hit') ? always : { if: condition, ...always };
  const between = steps.slice(cacheAt + 1, lastAt).filter((step) => isRepeated(step) && !isLocal(step));
  return [...between.map(({ value }) => value), { ...last, run: scriptUpTo(String(last.run), end) }];
}

function unknownCommandOf({ run = '', env }: Mapping, repository: Repository, inherited: Mapping): string | undefined {
  return unknownCommandIn(String(run), repository, { ...inherited, ...mappingOf(env) });
}

function whyNotRepeatable({ file, repository }: Draft, warming: Warming, parts: WarmingSteps): string | undefined {
  const { name, place } = warming.model;
  const job = mappingOf(file.get(place));
  if (job.environment) return `"${name}" runs in an environment.`;
  if (parts.before.some(({ action }) => action.includes('download-artifact')))
    return `"${name}" needs another job's files.`;

  const steps = [...parts.setUp.map(({ value }) => value), parts.cache, ...parts.install];
  const text = JSON.stringify([steps, pickKeys(job, ...repeatedKeys), pickKeys(file.value, 'env', 'defaults')]);
  const needsOtherStep = [...text.matchAll(/\bsteps\.([\w-]+)\./g)].some(
    ([, id]) => !steps.some((step) => step.id === id),
  );
  const isTied =
    ofOwnWorkflow.test(text) || conditionOf(job).includes('github.ref') || warming.options.scope === 'workflow';
  if (isTied || needsOtherStep)
    return `"${name}" depends on other jobs or steps, or on the event that started the run.`;

  const inner = parts.setUp.flatMap((step) => stepsInside(step, repository) ?? []);
  const otherAction = inner.find((step) => !isRepeated(step));
  if (otherAction) return unknownCommandReason(name, otherAction.action);
  const env = { ...mappingOf(file.get(['env'])), ...mappingOf(job.env) };
  const repeated = [...[...parts.setUp, ...inner].map(({ value }) => value), ...(warming.install ? [] : parts.install)];
  const unknown = repeated.map((step) => unknownCommandOf(step, repository, env)).find(Boolean);
  return unknown && unknownCommandReason(name, unknown);
}

function runsOnPushes(file: YamlFile, branch: string): boolean {
  const { branches, tags } = mappingOf(file.get(['on', 'push']));
  const patterns = listOf(branches)
    .map(String)
    .filter((pattern) => pattern !== '' && !pattern.startsWith('!'));
  const isForBranch = branches ? patterns.some((pattern) => picomatch(pattern)(branch)) : !tags;
  return eventsOf(mappingOf(file.value)).includes('push') && isForBranch;
}

/** A warming job's exact hit writes no files. */
function unlessHit(step: Mapping): Mapping {
  const { if: _, ...rest } = step;
  const own = conditionOf(step);
  return { if: `steps.${cacheId}.outputs.cache-hit != 'true'${own && ` && (${own})`}`, ...rest };
}
