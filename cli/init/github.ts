import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { ConfigurationError, codeOf } from '../../src/base/errors.ts';
import { checkForGitHub } from '../../src/runs/groups/rules.ts';
import { version } from '../version.ts';
import { blockOf, YamlFile } from './document.ts';
import {
  type Draft,
  isOurs,
  type Job,
  listOf,
  mappingOf,
  only,
  type Platform,
  type Use,
  type Written,
} from './platform.ts';

const folder = '.github/workflows';
const hosted = 'ubuntu-latest';

const stepsOf = (job: unknown): Written[] => listOf(mappingOf(job).steps).map(mappingOf);
const isCheckout = (step: Written): boolean => /^actions\/checkout@/i.test(String(step.uses));
const isSetup = (step: Written): boolean => /setup|toolchain|configure-aws-credentials/i.test(String(step.uses));

function useOf(step: Written, source: string): Use[] {
  const [, repository = '', task = 'cache'] = /^([^/]+\/[^/@]+)(?:\/action\/(\w+))?@/.exec(String(step.uses)) ?? [];
  return isOurs(repository, source) ? [{ source: repository, task, options: mappingOf(step.with) }] : [];
}

/** An action's inputs are text, so a list is its lines. */
function stepFor({ source }: Draft, action: string, options: Written): Written {
  const inputs = Object.entries(options).map(([name, value]) => [
    name,
    Array.isArray(value) && value.length > 1 ? `${value.join('\n')}\n` : listOf(value)[0],
  ]);
  const uses = `${source}${action && `/action/${action}`}@v${version.split('.')[0]}`;
  return inputs.length > 0 ? { uses, with: Object.fromEntries(inputs) } : { uses };
}

/** Keys need the lock files, and presets ask the tools: so after the checkout and the steps that install tools. */
function cacheIndex(steps: Written[]): number {
  let index = steps.findIndex(isCheckout) + 1;
  while (steps.slice(index, index + 1).some((step) => isCheckout(step) || isSetup(step))) index++;
  return index;
}

/** An expression may name what only its own job has. */
function runnerOf(job: unknown): unknown {
  const runner = mappingOf(job)['runs-on'] ?? hosted;
  return /\b(matrix|needs|inputs)\./.test(JSON.stringify(runner)) ? hosted : runner;
}

const workflowText = (workflow: Written): string =>
  `${Object.entries(workflow)
    .map(([key, value]) => blockOf({ [key]: value }, ''))
    .join('\n\n')}\n`;

function addWorkflow({ files, notes }: Draft, name: string, comment: string, workflow: Written): void {
  const path = `${folder}/${name}`;
  if (files.some((file) => file.path === path)) notes.push(`${path} exists, and was left as it is.`);
  else files.push(new YamlFile(path, `# ${comment}\n${workflowText(workflow)}`));
}

/** Only where permissions are listed: a new list would take away all that it does not name. */
function permitDeleting({ file, notes }: Draft, job: Job): void {
  const place = [[...job.place, 'permissions'], ['permissions']].find((one) => file.get(one) !== undefined) ?? [];
  const granted = place.length > 0 ? file.get(place) : undefined;
  if (granted === 'write-all' || mappingOf(granted).actions === 'write') return;
  const { on } = mappingOf(file.value);
  // A called workflow that asks for more than its caller has does not start.
  const isCalled = [...listOf(on), ...Object.keys(mappingOf(on))].includes('workflow_call');
  if (isCalled || granted !== mappingOf(granted)) {
    notes.push(`Give the jobs in ${file.path} "actions: write", so that a save can delete the entries it replaces.`);
  } else if (place.length > 1) file.set(place, 'actions', 'write');
  else file.set(job.place, 'permissions', { ...mappingOf(granted), actions: 'write' }, { before: 'steps' });
}

const isOnGitHubStore = ({ store = 'github' }: Written): boolean => String(store).toLowerCase() === 'github';

/** The steps by which a job gets into a bucket, and the permission that they need. */
function accessOf(job: unknown, options: Written): { steps: Written[]; permissions: Written } {
  const steps = stepsOf(job).filter(({ uses }) => /configure-aws-credentials/.test(String(uses)));
  return isOnGitHubStore(options) || steps.length === 0
    ? { steps: [], permissions: {} }
    : { steps, permissions: { 'id-token': 'write' } };
}

export const github: Platform = {
  front: 'action',
  newPath: `${folder}/ci.yml`,

  async find(directory) {
    const names = await readdir(join(directory, folder)).catch((error) => {
      if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return [];
      throw error;
    });
    return names
      .filter((name) => /\.ya?ml$/.test(name))
      .sort()
      .map((name) => `${folder}/${name}`);
  },

  start({ file, defaultBranch }, command) {
    const workflow = {
      name: 'CI',
      on: { push: { branches: [defaultBranch] }, pull_request: null },
      permissions: { contents: 'read' },
      jobs: { build: { 'runs-on': hosted, steps: [{ uses: 'actions/checkout@v5' }, { run: command }] } },
    };
    file.splice(0, 0, workflowText(workflow));
  },

  jobs: (file, source) =>
    Object.entries(mappingOf(file.get(['jobs']))).map(([name, job]) => {
      const steps = stepsOf(job);
      const uses = steps.flatMap((step) => useOf(step, source));
      return {
        name,
        place: ['jobs', name],
        builds: steps.some(isCheckout) && steps.some((step) => 'run' in step),
        cache: uses.find(({ task }) => ['cache', 'restore', 'save'].includes(task))?.options,
        hasOtherCache: steps.some((step) => /^(actions\/cache|nienbo\/cache)[/@]/i.test(String(step.uses))),
      };
    }),

  uses: (file, source) =>
    Object.values(mappingOf(file.get(['jobs'])))
      .flatMap(stepsOf)
      .flatMap((step) => useOf(step, source)),

  addCache(draft, job, options) {
    const steps = stepsOf(draft.file.get(job.place));
    // Jobs that share their steps through an anchor get it with the first of them.
    if (!steps.some((step) => useOf(step, draft.source)[0]?.task === 'cache')) {
      draft.file.insert([...job.place, 'steps'], cacheIndex(steps), stepFor(draft, '', options));
    }
    if (isOnGitHubStore(options)) permitDeleting(draft, job);
  },

  addWarming(draft, { model, options, install, skipsOnHit }) {
    const job = draft.file.get(model.place);
    const steps = stepsOf(job);
    const cache = steps.findIndex((step) => useOf(step, draft.source).length > 0);
    const warm = {
      ...only(job, 'runs-on', 'strategy', 'container', 'env', 'defaults'),
      steps: [
        ...steps.slice(0, cache).filter((step) => isCheckout(step) || isSetup(step)),
        { id: 'cache', ...stepFor(draft, '', { ...options, warm: true }) },
        { ...(skipsOnHit && { if: "steps.cache.outputs.cache-hit != 'true'" }), run: install },
      ],
    };
    const shared = only(draft.file.value, 'env', 'defaults');
    if (/\$\{\{[^}]*\b(needs|inputs)\./.test(JSON.stringify([warm, shared])) || options.scope === 'workflow') {
      draft.notes.push(`No warming job was added: the cache of "${model.name}" depends on the rest of its workflow.`);
      return;
    }
    addWorkflow(draft, 'pitlane-warm.yml', 'Keeps the entries that every pull request starts from.', {
      name: 'Warm caches',
      on: { push: { branches: [draft.defaultBranch] }, schedule: [{ cron: '17 4 * * 1,4' }], workflow_dispatch: null },
      permissions: { contents: 'read', actions: 'write', ...accessOf(job, options).permissions },
      ...shared,
      jobs: { warm },
    });
  },

  addPrune(draft, options) {
    const model = github.jobs(draft.file, draft.source).find(({ cache }) => cache);
    const job = model && !isOnGitHubStore(options) ? draft.file.get(model.place) : {};
    const access = accessOf(job, options);
    if (/^s3:/i.test(String(options.store)) && access.steps.length === 0) {
      draft.notes.push('Give every job that uses the bucket its credentials, the warming and prune jobs too.');
    }
    addWorkflow(draft, 'pitlane-prune.yml', 'Deletes the entries that no run needs.', {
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
    });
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
    const access = accessOf(job, options);
    const keepsRecord = options.store !== undefined && isOnGitHubStore(options);
    const plan = {
      ...only(job, 'needs', 'if'),
      'runs-on': runnerOf(job),
      permissions: { actions: 'read', contents: keepsRecord ? 'write' : 'read', ...access.permissions },
      outputs: Object.fromEntries(outputs.map((output) => [output, `\${{ steps.plan.outputs.${output} }}`])),
      steps: [...access.steps, { id: 'plan', ...stepFor(draft, 'plan', options) }],
    };
    const own = String(job.if ?? '')
      .trim()
      .replace(/^\$\{\{(.*)\}\}$/s, '$1')
      .trim();
    // The legs of a matrix would otherwise replace one another.
    const leg = mappingOf(job.strategy).matrix ? ' ${{ strategy.job-index }}' : '';
    const where = { before: 'runs-on' in job ? 'runs-on' : 'uses' };
    file.set(target.place, 'needs', job.needs ? [...listOf(job.needs), name] : name, where);
    file.set(target.place, 'if', `${planned}.skip != 'true'${own && ` && (${own})`}`, where);
    const concurrency = {
      group: `\${{ ${planned}.group }}${leg}`,
      'cancel-in-progress': `\${{ ${planned}.cancel-in-progress == 'true' }}`,
      queue: `\${{ ${planned}.queue }}`,
    };
    file.set(target.place, 'concurrency', concurrency, where);
    file.set(['jobs'], name, plan, { before: target.name });
  },
};
