/** A warming job repeats the set-up and the install steps of a job that works, so it needs no guess about the tools. */

import type { YamlFile } from '../document.ts';
import { scriptUpTo } from '../jobs/shell.ts';
import { type Draft, eventsOf, type Warming } from '../platform.ts';
import { listOf, type Mapping, mappingOf, pickKeys } from '../values.ts';
import { isPitlaneCache } from './read-job.ts';
import { conditionOf, isCheckout, isSetup, type Step, stepsAt } from './steps.ts';
import { addWorkflow, bucketAccessOf, stepFor } from './workflow-text.ts';

const cacheId = 'cache';

/** The settings of the model that its set-up may need. */
const repeatedKeys = 'if runs-on timeout-minutes continue-on-error strategy container services env defaults'.split(' ');

/** What has a value only in the model's own workflow, or only for some of its events. */
const ofOwnWorkflow =
  /\b(needs\.|inputs\.|github\.(event\b|event_name|head_ref|base_ref)|GITHUB_(HEAD_REF|BASE_REF|EVENT_PATH))/;

/** Gives the reason if no job was added. */
export function addWarmingWorkflow(draft: Draft, warming: Warming): string | undefined {
  const { file, defaultBranch } = draft;
  const { model, options, skipsOnHit } = warming;
  // A node keeps its comments, such as the version beside a pinned commit.
  const asWritten = ({ place, value }: Step): unknown => (file.excerpt(place) ? file.node(place) : value);
  const job = mappingOf(file.get(model.place));
  const steps = stepsAt(file, model.list);
  const cacheAt = steps.findIndex((step) => isPitlaneCache(step, draft.source));
  const before = steps.slice(0, cacheAt);
  const work = workOf(steps, cacheAt, warming);
  if (job.environment) return `"${model.name}" runs in an environment.`;
  if (before.some(({ action }) => action.includes('download-artifact')))
    return `"${model.name}" needs another job's files.`;

  const cacheStep = {
    id: cacheId,
    ...pickKeys(steps[cacheAt]?.value, 'if', 'env'),
    ...stepFor(draft, '', { ...options, warm: true }),
  };
  const setUp = before.filter(isRepeated);
  const install = skipsOnHit ? work.map(unlessHit) : work;
  const warm = { ...pickKeys(job, ...repeatedKeys), steps: [...setUp.map(asWritten), cacheStep, ...install] };
  const shared = pickKeys(file.value, 'env', 'defaults');
  const text = JSON.stringify([warm, shared]);
  const ids = [cacheId, ...setUp.map(({ value }) => value.id), ...install.map(({ id }) => id)];
  const needsOtherStep = [...text.matchAll(/\bsteps\.([\w-]+)\./g)].some(([, id]) => !ids.includes(id));
  if (
    ofOwnWorkflow.test(text) ||
    /github\.ref/.test(conditionOf(job)) ||
    needsOtherStep ||
    options.scope === 'workflow'
  ) {
    return `the set-up of "${model.name}" depends on the rest of its workflow.`;
  }
  // A job that builds every time would only repeat what the model's workflow does for the same push.
  const push =
    !skipsOnHit && !warming.install && runsOnPushes(file, defaultBranch) ? {} : { push: { branches: [defaultBranch] } };
  const granted = job.permissions ?? file.get(['permissions']);
  const packages = 'packages' in mappingOf(granted) || text.includes('pkg.github.com') ? { packages: 'read' } : {};
  addWorkflow(draft, 'pitlane-warm.yml', 'Keeps a cache on the default branch, for every pull request to start from.', {
    name: 'Warm caches',
    on: { ...push, schedule: [{ cron: '17 4 * * 1,4' }], workflow_dispatch: null },
    permissions: { contents: 'read', ...packages, ...bucketAccessOf(before).permissions },
    ...shared,
    jobs: { warm },
  });
  return undefined;
}

function runsOnPushes(file: YamlFile, branch: string): boolean {
  const { branches, tags } = mappingOf(file.get(['on', 'push']));
  const isForBranch = branches ? listOf(branches).some((one) => one === branch || one === '**' || one === '*') : !tags;
  return eventsOf(mappingOf(file.value)).includes('push') && isForBranch;
}

/** Any other action may comment, report or deploy. */
function isRepeated(step: Step): boolean {
  return step.action === '' || step.action.startsWith('.') || isCheckout(step) || isSetup(step);
}

/** The steps from the cache until each tool has run once. The last is cut short after its tool, to leave out the tests. */
function workOf(steps: readonly Step[], cacheAt: number, { tools, install }: Warming): Mapping[] {
  if (install) return [{ run: install }];
  const firstRuns = tools.filter((run) => run === tools.find(({ preset }) => preset === run.preset));
  const lastAt = Math.max(...firstRuns.map(({ step }) => step));
  const end = Math.max(...tools.filter(({ step }) => step === lastAt).map((run) => run.end));
  const last = steps[lastAt]?.value ?? {};
  const between = steps.slice(cacheAt + 1, lastAt).filter(isRepeated);
  return [...between.map(({ value }) => value), { ...last, run: scriptUpTo(String(last.run), end) }];
}

/** A warming job's exact hit writes no files. */
function unlessHit(step: Mapping): Mapping {
  const { if: _, ...rest } = step;
  const own = conditionOf(step).includes('cache-hit') ? '' : conditionOf(step);
  return { if: `steps.${cacheId}.outputs.cache-hit != 'true'${own && ` && (${own})`}`, ...rest };
}
