/** Turns the actions of a CodeCatalyst workflow into the jobs of a GitHub workflow. */
import { parseOptions } from '../../../../src/options/parse-options.ts';
import { approvalOptions } from '../../../../src/options/tables/approval-options.ts';
import { blockOf, type YamlFile, type YamlPlace } from '../../document.ts';
import { actionReference, type Release } from '../../platform.ts';
import { listOf, type Mapping, mappingOf, withoutUnset } from '../../values.ts';
import { checkCache, giveUp } from '../use.ts';
import { type CatalystAction, isGate } from './actions.ts';

export interface Workflow {
  file: YamlFile;
  pitlane: Release;
  mode: string;
  note(place: YamlPlace, text: string): void;
}

const runner = 'ubuntu-latest';
/** CodeCatalyst keeps a workflow's runs apart by branch. */
const per = 'workflow\nbranch';
const gatePermissions = { contents: 'read', issues: 'write' };
const reference = /\$\{[\w@-]+\.[\w.-]+\}/;
const contexts: Record<string, string> = { CommitId: 'github.sha', BranchName: 'github.ref_name' };

export function noteDroppedKeys(workflow: Workflow, place: YamlPlace, carried: string[]): void {
  for (const key of Object.keys(mappingOf(workflow.file.get(place)))) {
    if (!carried.includes(key)) workflow.note([...place, key], `"${key}" is not carried over.`);
  }
}

function gateStep({ pitlane, mode }: Workflow, { id, definition }: CatalystAction, more: Mapping = {}): Mapping {
  const required = mappingOf(definition.Configuration).ApprovalsRequired ?? 1;
  const inputs = { name: id, votes: 'comments', required, mode, per, ...more };
  parseOptions(approvalOptions, inputs, { front: 'action' });
  return { uses: actionReference(pitlane, 'approve'), with: inputs };
}

async function cacheSteps(workflow: Workflow, { place }: CatalystAction): Promise<Mapping[]> {
  const within = [...place, 'Caching', 'FileCaching'];
  const steps: Mapping[] = [];
  for (const [key, written] of Object.entries(mappingOf(workflow.file.get(within)))) {
    const { Path, RestoreKeys } = mappingOf(written);
    noteDroppedKeys(workflow, [...within, key], ['Path', 'RestoreKeys']);
    if (typeof Path !== 'string' || Path.includes('$')) {
      workflow.note([...within, key], `The cache ${key} is not carried over: it needs a "Path" without variables.`);
      continue;
    }
    const path = Path.replace(/^\/root(?=\/)/, '~');
    if (path !== Path) {
      const advice = `GitHub's hosted runners do not run as root. Change the commands that name ${Path} too.`;
      workflow.note([...within, key, 'Path'], `The cache ${key} is now at ${path}, as ${advice}`);
    }
    const inputs = withoutUnset({
      path,
      key,
      'restore-keys': listOf(RestoreKeys).join('\n'),
      update: 'on-change',
      scope: 'workflow',
    });
    await checkCache(inputs, 'action');
    steps.push({ uses: actionReference(workflow.pitlane), with: inputs });
  }
  return steps;
}

function variablesOf(workflow: Workflow, { place }: CatalystAction): Mapping | undefined {
  const within = [...place, 'Inputs', 'Variables'];
  const variables = listOf(workflow.file.get(within)).map((written, index) => {
    const { Name, Value } = mappingOf(written);
    const value = String(Value ?? '')
      .replace(/\$\{Secrets\.(\w+)\}/g, '${{ secrets.$1 }}')
      .replace(/\$\{WorkflowSource\.(CommitId|BranchName)\}/g, (_, name: string) => `\${{ ${contexts[name]} }}`);
    if (value.includes('${{ secrets.')) workflow.note([...within, index], `Create the secret of ${Name} on GitHub.`);
    noteReference(workflow, [...within, index], value);
    return [String(Name), value];
  });
  return variables.length > 0 ? Object.fromEntries(variables) : undefined;
}

function noteReference(workflow: Workflow, place: YamlPlace, text: string): void {
  const [found] = reference.exec(text) ?? [];
  if (found) workflow.note(place, `${found} has no value on GitHub. Replace it.`);
}

function workStep(workflow: Workflow, { id, place, definition }: CatalystAction): Mapping {
  const within = [...place, 'Configuration', 'Steps'];
  const commands = listOf(workflow.file.get(within)).map((step) => mappingOf(step).Run);
  const isShell = /^aws\/(build|managed-test)@/.test(String(definition.Identifier));
  if (!isShell || commands.length === 0 || commands.includes(undefined)) {
    workflow.note(place, `${definition.Identifier} is not carried over. The job ${id} fails until you give it steps.`);
    // The job fails, so that nothing which depends on it runs as if it had passed.
    return { run: `echo "::error::Give ${id} the steps of its CodeCatalyst action."; exit 1` };
  }
  noteDroppedKeys(workflow, [...place, 'Configuration'], ['Steps']);
  for (const [index, command] of commands.entries()) noteReference(workflow, [...within, index], String(command));
  // The commands become one script, so that each sees the directory and variables that the last one left.
  return { run: commands.map((command) => String(command).trimEnd()).join('\n') };
}

function planJob({ pitlane, mode }: Workflow, { id }: CatalystAction, needs: string[]): Mapping {
  const outputs = ['group', 'queue', 'skip'].map((name) => [name, `\${{ steps.plan.outputs.${name} }}`]);
  return withoutUnset({
    needs,
    'runs-on': runner,
    outputs: Object.fromEntries(outputs),
    steps: [{ id: 'plan', uses: actionReference(pitlane, 'plan'), with: { mode, per, stage: id } }],
  });
}

async function jobsOf(workflow: Workflow, action: CatalystAction): Promise<[string, Mapping][]> {
  const { id, place } = action;
  const needs = action.needs.map((other) => other.id);
  if (isGate(action)) {
    noteDroppedKeys(workflow, place, ['Identifier', 'DependsOn', 'Configuration']);
    noteDroppedKeys(workflow, [...place, 'Configuration'], ['ApprovalsRequired']);
    workflow.note(
      place,
      'Votes are comments on an issue, from anyone with write access but the run\'s authors: see "approvers" and ' +
        '"self-approval". The job waits an hour, and a re-run takes the request up again.',
    );
    const steps = [gateStep(workflow, action)];
    return [[id, withoutUnset({ needs, 'runs-on': runner, permissions: gatePermissions, steps })]];
  }
  noteDroppedKeys(workflow, place, ['Identifier', 'DependsOn', 'Configuration', 'Inputs', 'Caching']);
  noteDroppedKeys(workflow, [...place, 'Inputs'], ['Sources', 'Variables']);
  // The job checks its gates again, so that a re-run of this job alone cannot skip them.
  const gates = action.needs.filter(isGate).map((gate) => gateStep(workflow, gate, { wait: '0s' }));
  const hasSource = listOf(workflow.file.get([...place, 'Inputs', 'Sources'])).includes('WorkflowSource');
  const job = withoutUnset({
    'runs-on': runner,
    permissions: gates.length > 0 ? gatePermissions : undefined,
    env: variablesOf(workflow, action),
    steps: [
      ...gates,
      ...(hasSource ? [{ uses: 'actions/checkout@v5' }] : []),
      ...(await cacheSteps(workflow, action)),
      workStep(workflow, action),
    ],
  });
  if (workflow.mode === 'parallel') return [[id, withoutUnset({ needs, ...job })]];

  const plan = `plan-${id}`;
  const output = (name: string): string => `needs.${plan}.outputs.${name}`;
  const concurrency = { group: `\${{ ${output('group')} }}`, queue: `\${{ ${output('queue')} }}` };
  return [
    [plan, planJob(workflow, action, needs)],
    [id, { needs: plan, if: `${output('skip')} != 'true'`, concurrency, ...job }],
  ];
}

/** A GitHub workflow with a job for each action. */
export async function workflowText(workflow: Workflow, actions: CatalystAction[], name: string): Promise<string> {
  const jobs: [string, Mapping][] = [];
  for (const action of actions) jobs.push(...(await jobsOf(workflow, action)));
  const ids = jobs.map(([id]) => id.toLowerCase());
  const duplicate = ids.find((id, index) => ids.indexOf(id) !== index);
  if (duplicate) giveUp(`Two jobs would be called ${duplicate}. Rename an action, and migrate again.`);
  const permissions = { actions: 'read', contents: 'read' };
  return `${blockOf({ name, on: 'workflow_dispatch', permissions, jobs: Object.fromEntries(jobs) })}\n`;
}
