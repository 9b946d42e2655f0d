import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { ConfigurationError, codeOf } from '../../../src/base/errors.ts';
import { checkForGitHub } from '../../../src/runs/groups/rules.ts';
import type { YamlFile } from '../document.ts';
import { setUpSteps } from '../install.ts';
import type { CiJob } from '../jobs/job.ts';
import { variablesFor } from '../jobs/tools.ts';
import type { Draft, Platform } from '../platform.ts';
import { listOf, type Mapping, mappingOf, pickKeys } from '../values.ts';
import { isPitlaneCache, pitlaneUseOf, readGitHubJob } from './read-job.ts';
import { conditionOf, isCheckout, isSetup, type Step, sharedCondition, stepsAt } from './steps.ts';
import { addWarmingWorkflow } from './warming.ts';
import {
  addWorkflow,
  bucketAccessOf,
  isOnGitHubStore,
  stepFor,
  workflowFolder,
  workflowText,
} from './workflow-text.ts';

const hostedRunner = 'ubuntu-latest';

function allStepsOf(file: YamlFile): Step[] {
  return Object.keys(mappingOf(file.get(['jobs']))).flatMap((name) => stepsAt(file, ['jobs', name, 'steps']));
}

/** Where a cache goes if the job runs no known tool: after the checkout and the setup steps that follow it. */
function indexAfterSetup(steps: readonly Step[]): number {
  let index = steps.findLastIndex(isCheckout) + 1;
  while (steps.slice(index, index + 1).some(isSetup)) index++;
  return index;
}

interface NewCache {
  index: number;
  presets: unknown[];
}

/**
 * A preset asks its tool for the folder and the version, so each goes right before the tool first runs. Tools with no
 * setup step between them share one step.
 */
function placePresets(job: CiJob, steps: readonly Step[], presets: unknown[]): NewCache[] {
  const caches: NewCache[] = [];
  const unplaced = new Set(presets);
  for (const { preset, step } of job.tools) {
    if (!unplaced.delete(preset)) continue;
    const last = caches.at(-1);
    if (last && !steps.slice(last.index, step).some(isSetup)) last.presets.push(preset);
    else caches.push({ index: step, presets: [preset] });
  }
  if (caches[0]) caches[0].presets.push(...unplaced);
  return caches.length > 0 ? caches : [{ index: job.tools[0]?.step ?? indexAfterSetup(steps), presets }];
}

/** The job's `runs-on`, for use in a new job, unless it has an expression that works only in the original. */
function runnerOf(job: unknown): unknown {
  const runner = mappingOf(job)['runs-on'] ?? hostedRunner;
  return /\b(matrix|needs|inputs)\./.test(JSON.stringify(runner)) ? hostedRunner : runner;
}

/** What a new job needs from this one in order to reach the store. */
function storeAccessOf({ file }: Draft, job: CiJob | undefined, options: Mapping) {
  return bucketAccessOf(job && !isOnGitHubStore(options) ? stepsAt(file, job.list) : []);
}

export const github: Platform = {
  front: 'action',
  newPath: `${workflowFolder}/ci.yml`,

  async findFiles(directory) {
    const names = await readdir(join(directory, workflowFolder)).catch((error) => {
      if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return [];
      throw error;
    });
    return names
      .filter((name) => /\.ya?ml$/.test(name))
      .sort()
      .map((name) => `${workflowFolder}/${name}`);
  },

  addFirstJob({ file, defaultBranch }, command, presets) {
    const steps = [{ uses: 'actions/checkout@v5' }, ...setUpSteps(presets), { run: command }];
    const workflow = {
      name: 'CI',
      on: { push: { branches: [defaultBranch] }, pull_request: null },
      permissions: { contents: 'read', actions: 'read' },
      ...(presets.includes('cargo') && { env: { CARGO_INCREMENTAL: 0 } }),
      jobs: { build: { 'runs-on': hostedRunner, steps } },
    };
    file.splice(0, 0, workflowText(workflow));
  },

  jobs: (file, source, repository) =>
    Object.keys(mappingOf(file.get(['jobs']))).map((name) => readGitHubJob(file, name, source, repository)),

  uses: (file, source) => allStepsOf(file).flatMap((step) => pitlaneUseOf(step, source) ?? []),

  isPinned(file) {
    const checkouts = allStepsOf(file).filter(isCheckout);
    return checkouts.length > 0 && checkouts.every(({ isPinned }) => isPinned);
  },

  addCache(draft, job, options) {
    const steps = stepsAt(draft.file, job.list);
    // Jobs that share their steps through an anchor all got the cache when the first of them did.
    if (steps.some((step) => isPitlaneCache(step, draft.source))) return;
    const checkout = steps.find(isCheckout)?.value ?? {};
    for (const { index, presets } of placePresets(job, steps, listOf(options.preset)).toReversed()) {
      const users = job.tools.filter(({ preset }) => presets.includes(preset)).map(({ step }) => steps[step] as Step);
      const condition = { ...pickKeys(checkout, 'if'), ...sharedCondition(users) };
      const own = presets.length > 0 ? { ...options, preset: presets } : options;
      const env = variablesFor(presets, mappingOf(users[0]?.value.env));
      const step = stepFor(draft, '', own, condition);
      draft.file.insert(job.list, index, Object.keys(env).length > 0 ? { ...step, env } : step);
    }
  },

  addWarming: addWarmingWorkflow,

  addPrune(draft, options) {
    const model = github.jobs(draft.file, draft.source, draft.repository).find(({ cache }) => cache);
    const job = model && !isOnGitHubStore(options) ? draft.file.get(model.place) : {};
    const access = storeAccessOf(draft, model, options);
    if (/^s3:/i.test(String(options.store)) && access.steps.length === 0) {
      draft.notes.push('Give every job that uses the bucket its credentials, the warming and prune jobs too.');
    }
    addWorkflow(
      draft,
      'pitlane-prune.yml',
      'Deletes the caches of closed pull requests and deleted branches, and those that nobody uses.',
      {
        name: 'Prune caches',
        on: {
          pull_request: { types: ['closed'] },
          delete: null,
          schedule: [{ cron: '17 3 * * *' }],
          workflow_dispatch: null,
        },
        permissions: { actions: 'write', contents: 'read', 'pull-requests': 'read', ...access.permissions },
        concurrency: { group: 'prune-caches-${{ github.event_name }}' },
        jobs: { prune: { 'runs-on': runnerOf(job), steps: [...access.steps, stepFor(draft, 'prune', options)] } },
      },
    );
  },

  checkPlan: (settings) => checkForGitHub(settings, false),

  addPlan(draft, options, target) {
    const { file, notes } = draft;
    if (!target) throw new ConfigurationError(`${file.path} has no job that a run mode could apply to.`);
    const job = mappingOf(file.get(target.place));
    const name = `plan-${target.name}`;
    if ('concurrency' in job || file.get(['jobs', name])) {
      notes.push(`No run mode was added: "${target.name}" has its own "concurrency". Remove that, and run this again.`);
      return;
    }
    const outputs = ['group', 'cancel-in-progress', 'queue', 'skip'];
    const planned = `needs.${name}.outputs`;
    const access = storeAccessOf(draft, target, options);
    const keepsRecord = options.store !== undefined && isOnGitHubStore(options);
    const plan = {
      ...pickKeys(job, 'needs', 'if'),
      'runs-on': runnerOf(job),
      permissions: { actions: 'read', contents: keepsRecord ? 'write' : 'read', ...access.permissions },
      outputs: Object.fromEntries(outputs.map((output) => [output, `\${{ steps.plan.outputs.${output} }}`])),
      steps: [...access.steps, { id: 'plan', ...stepFor(draft, 'plan', options) }],
    };
    const condition = conditionOf(job);
    // The legs of a matrix would otherwise replace one another.
    const leg = mappingOf(job.strategy).matrix ? ' ${{ strategy.job-index }}' : '';
    const where = { before: 'runs-on' in job ? 'runs-on' : 'uses' };
    file.set(target.place, 'needs', job.needs ? [...listOf(job.needs), name] : name, where);
    file.set(target.place, 'if', `${planned}.skip != 'true'${condition && ` && (${condition})`}`, where);
    const concurrency = {
      group: `\${{ ${planned}.group }}${leg}`,
      'cancel-in-progress': `\${{ ${planned}.cancel-in-progress == 'true' }}`,
      queue: `\${{ ${planned}.queue }}`,
    };
    file.set(target.place, 'concurrency', concurrency, where);
    file.set(['jobs'], name, plan, { before: target.name });
  },
};
