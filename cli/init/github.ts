import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { ConfigurationError, codeOf } from '../../src/base/errors.ts';
import { isMapping } from '../../src/options/read-items.ts';
import { checkForGitHub } from '../../src/runs/groups/rules.ts';
import { blockOf, YamlFile } from './document.ts';
import {
  actionReference,
  type CiJob,
  type Draft,
  eventsOf,
  isPitlane,
  type PitlaneUse,
  type Platform,
} from './platform.ts';
import { listOf, type Mapping, mappingOf, pickKeys } from './values.ts';

const folder = '.github/workflows';
const hostedRunner = 'ubuntu-latest';

const stepsOf = (job: unknown): Mapping[] => listOf(mappingOf(job).steps).map(mappingOf);
const isCheckout = (step: Mapping): boolean => /^actions\/checkout@/i.test(String(step.uses));
const isSetup = (step: Mapping): boolean => /setup|toolchain|configure-aws-credentials/i.test(String(step.uses));

function pitlaneUsesOf(step: Mapping, source: string): PitlaneUse[] {
  const [, repository = '', task = 'cache'] = /^([^/]+\/[^/@]+)(?:\/action\/(\w+))?@/.exec(String(step.uses)) ?? [];
  return isPitlane(repository, source) ? [{ source: repository, task, options: mappingOf(step.with) }] : [];
}

/** An action's inputs are text, so a list is written as one item to a line. */
function stepFor({ source }: Draft, action: string, options: Mapping): Mapping {
  const inputs = Object.entries(options).map(([name, value]) => [
    name,
    Array.isArray(value) && value.length > 1 ? `${value.join('\n')}\n` : listOf(value)[0],
  ]);
  const uses = actionReference(source, action);
  return inputs.length > 0 ? { uses, with: Object.fromEntries(inputs) } : { uses };
}

/** The cache step goes after the checkout and the setup steps, as keys need lock files and presets run the tools. */
function cacheIndex(steps: Mapping[]): number {
  let index = steps.findIndex(isCheckout) + 1;
  while (steps.slice(index, index + 1).some((step) => isCheckout(step) || isSetup(step))) index++;
  return index;
}

/** The job's `runs-on`, for use in a new job, unless it has an expression that works only in the original. */
function runnerOf(job: unknown): unknown {
  const runner = mappingOf(job)['runs-on'] ?? hostedRunner;
  return /\b(matrix|needs|inputs)\./.test(JSON.stringify(runner)) ? hostedRunner : runner;
}

const workflowText = (workflow: Mapping): string =>
  `${Object.entries(workflow)
    .map(([key, value]) => blockOf({ [key]: value }, ''))
    .join('\n\n')}\n`;

function addWorkflow({ files, notes }: Draft, name: string, comment: string, workflow: Mapping): void {
  const path = `${folder}/${name}`;
  if (files.some((file) => file.path === path)) notes.push(`${path} exists, and was left as it is.`);
  else files.push(new YamlFile(path, `# ${comment}\n${workflowText(workflow)}`));
}

/** Adds `actions: write` only where permissions are listed already, as a new list would revoke all that it omits. */
function permitDeleting({ file, notes }: Draft, job: CiJob): void {
  const ofJob = file.get([...job.place, 'permissions']);
  const granted = ofJob === undefined ? file.get(['permissions']) : ofJob;
  if (granted === 'write-all' || mappingOf(granted).actions === 'write') return;
  // A called workflow that asks for more than its caller has does not start.
  const isCalled = eventsOf(mappingOf(file.value)).includes('workflow_call');
  if (isCalled || !isMapping(granted)) {
    notes.push(`Give the jobs in ${file.path} "actions: write", so that a save can delete the entries it replaces.`);
  } else if (ofJob !== undefined) file.set([...job.place, 'permissions'], 'actions', 'write');
  else file.set(job.place, 'permissions', { ...granted, actions: 'write' }, { before: 'steps' });
}

const isOnGitHubStore = ({ store = 'github' }: Mapping): boolean => String(store).toLowerCase() === 'github';

/** The steps that give a job its credentials for a bucket, and the permission that they need. */
function bucketAccessOf(job: unknown, options: Mapping): { steps: Mapping[]; permissions: Mapping } {
  const steps = stepsOf(job).filter(({ uses }) => /configure-aws-credentials/.test(String(uses)));
  return isOnGitHubStore(options) || steps.length === 0
    ? { steps: [], permissions: {} }
    : { steps, permissions: { 'id-token': 'write' } };
}

export const github: Platform = {
  front: 'action',
  newPath: `${folder}/ci.yml`,

  async findFiles(directory) {
    const names = await readdir(join(directory, folder)).catch((error) => {
      if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return [];
      throw error;
    });
    return names
      .filter((name) => /\.ya?ml$/.test(name))
      .sort()
      .map((name) => `${folder}/${name}`);
  },

  addFirstJob({ file, defaultBranch }, command) {
    const workflow = {
      name: 'CI',
      on: { push: { branches: [defaultBranch] }, pull_request: null },
      permissions: { contents: 'read' },
      jobs: { build: { 'runs-on': hostedRunner, steps: [{ uses: 'actions/checkout@v5' }, { run: command }] } },
    };
    file.splice(0, 0, workflowText(workflow));
  },

  jobs: (file, source) =>
    Object.entries(mappingOf(file.get(['jobs']))).map(([name, job]) => {
      const steps = stepsOf(job);
      const uses = steps.flatMap((step) => pitlaneUsesOf(step, source));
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
      .flatMap((step) => pitlaneUsesOf(step, source)),

  addCache(draft, job, options) {
    const steps = stepsOf(draft.file.get(job.place));
    // Jobs that share their steps through an anchor all got the cache when the first of them did.
    if (!steps.some((step) => pitlaneUsesOf(step, draft.source)[0]?.task === 'cache')) {
      draft.file.insert([...job.place, 'steps'], cacheIndex(steps), stepFor(draft, '', options));
    }
    if (isOnGitHubStore(options)) permitDeleting(draft, job);
  },

  addWarming(draft, { model, options, install, skipsOnHit }) {
    const job = draft.file.get(model.place);
    const steps = stepsOf(job);
    const cacheStepIndex = steps.findIndex((step) => pitlaneUsesOf(step, draft.source).length > 0);
    const warm = {
      ...pickKeys(job, 'runs-on', 'strategy', 'container', 'env', 'defaults'),
      steps: [
        ...steps.slice(0, cacheStepIndex).filter((step) => isCheckout(step) || isSetup(step)),
        { id: 'cache', ...stepFor(draft, '', { ...options, warm: true }) },
        skipsOnHit ? { if: "steps.cache.outputs.cache-hit != 'true'", run: install } : { run: install },
      ],
    };
    const shared = pickKeys(draft.file.value, 'env', 'defaults');
    if (/\$\{\{[^}]*\b(needs|inputs)\./.test(JSON.stringify([warm, shared])) || options.scope === 'workflow') {
      draft.notes.push(`No warming job was added: the cache of "${model.name}" depends on the rest of its workflow.`);
      return;
    }
    addWorkflow(draft, 'pitlane-warm.yml', 'Keeps the entries that every pull request starts from.', {
      name: 'Warm caches',
      on: { push: { branches: [draft.defaultBranch] }, schedule: [{ cron: '17 4 * * 1,4' }], workflow_dispatch: null },
      permissions: { contents: 'read', actions: 'write', ...bucketAccessOf(job, options).permissions },
      ...shared,
      jobs: { warm },
    });
  },

  addPrune(draft, options) {
    const model = github.jobs(draft.file, draft.source).find(({ cache }) => cache);
    const job = model && !isOnGitHubStore(options) ? draft.file.get(model.place) : {};
    const access = bucketAccessOf(job, options);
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
    const access = bucketAccessOf(job, options);
    const keepsRecord = options.store !== undefined && isOnGitHubStore(options);
    const plan = {
      ...pickKeys(job, 'needs', 'if'),
      'runs-on': runnerOf(job),
      permissions: { actions: 'read', contents: keepsRecord ? 'write' : 'read', ...access.permissions },
      outputs: Object.fromEntries(outputs.map((output) => [output, `\${{ steps.plan.outputs.${output} }}`])),
      steps: [...access.steps, { id: 'plan', ...stepFor(draft, 'plan', options) }],
    };
    const condition = String(job.if ?? '')
      .trim()
      .replace(/^\$\{\{(.*)\}\}$/s, '$1')
      .trim();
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
