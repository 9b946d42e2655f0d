import { parseOptions } from '../../../src/options/parse-options.ts';
import { approvalOptions } from '../../../src/options/tables/approval-options.ts';
import { blockOf, type Place, type YamlFile } from '../document.ts';
import { actionAt } from './actions-cache.ts';
import { checkCache } from './check.ts';
import { type Action, isGate } from './codecatalyst-actions.ts';
import { leave, listOf, mappingOf, type Options, withoutUnset } from './use.ts';

export interface Workflow {
  file: YamlFile;
  pitlane: string;
  mode: string;
  note(place: Place, text: string): void;
}

const runner = 'ubuntu-latest';
/** CodeCatalyst keeps a workflow's runs apart by branch. */
const per = 'workflow\nbranch';
const gatePermissions = { contents: 'read', issues: 'write' };
const reference = /\$\{[\w@-]+\.[\w.-]+\}/;
const contexts: Record<string, string> = { CommitId: 'github.sha', BranchName: 'github.ref_name' };

export function noteOthers(workflow: Workflow, place: Place, carried: string[]): void {
  for (const key of Object.keys(mappingOf(workflow.file.get(place)))) {
    if (!carried.includes(key)) workflow.note([...place, key], `"${key}" is not carried over.`);
  }
}

function gateStep({ pitlane, mode }: Workflow, { id, definition }: Action, more: Options = {}): Options {
  const required = mappingOf(definition.Configuration).ApprovalsRequired ?? 1;
  const inputs = { name: id, votes: 'comments', required, mode, per, ...more };
  parseOptions(approvalOptions, inputs, { front: 'action' });
  return { uses: actionAt(pitlane, 'approve'), with: inputs };
}

async function cacheSteps(workflow: Workflow, { place }: Action): Promise<Options[]> {
  const within = [...place, 'Caching', 'FileCaching'];
  const steps: Options[] = [];
  for (const [key, written] of Object.entries(mappingOf(workflow.file.get(within)))) {
    const { Path, RestoreKeys } = mappingOf(written);
    noteOthers(workflow, [...within, key], ['Path', 'RestoreKeys']);
    if (typeof Path !== 'string' || Path.includes('$')) {
      workflow.note([...within, key], `The cache ${key} is not carried over: it needs a "Path" without variables.`);
      continue;
    }
    const inputs = withoutUnset({
      // Actions run there as root, and on a hosted runner they do not.
      path: Path.replace(/^\/root(?=\/)/, '~'),
      key,
      'restore-keys': listOf(RestoreKeys).join('\n'),
      update: 'on-change',
      scope: 'workflow',
    });
    await checkCache(inputs, 'action');
    steps.push({ uses: actionAt(workflow.pitlane), with: inputs });
  }
  return steps;
}

function variablesOf(workflow: Workflow, { place }: Action): Options | undefined {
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

function noteReference(workflow: Workflow, place: Place, text: string): void {
  const [found] = reference.exec(text) ?? [];
  if (found) workflow.note(place, `${found} has no value on GitHub. Replace it.`);
}

function workStep(workflow: Workflow, { id, place, definition }: Action): Options {
  const within = [...place, 'Configuration', 'Steps'];
  const commands = listOf(workflow.file.get(within)).map((step) => mappingOf(step).Run);
  const isShell = /^aws\/(build|managed-test)@/.test(String(definition.Identifier));
  if (!isShell || commands.length === 0 || commands.includes(undefined)) {
    workflow.note(place, `${definition.Identifier} is not carried over. The job ${id} fails until you give it steps.`);
    // So that nothing which depends on it runs as if it had passed.
    return { run: `echo "::error::Give ${id} the steps of its CodeCatalyst action."; exit 1` };
  }
  noteOthers(workflow, [...place, 'Configuration'], ['Steps']);
  for (const [index, command] of commands.entries()) noteReference(workflow, [...within, index], String(command));
  // One script, so that a command sees the directory and variables that the last one left.
  return { run: commands.map((command) => String(command).trimEnd()).join('\n') };
}

function planJob({ pitlane, mode }: Workflow, { id }: Action, needs: string[]): Options {
  const outputs = ['group', 'queue', 'skip'].map((name) => [name, `\${{ steps.plan.outputs.${name} }}`]);
  return withoutUnset({
    needs,
    'runs-on': runner,
    outputs: Object.fromEntries(outputs),
    steps: [{ id: 'plan', uses: actionAt(pitlane, 'plan'), with: { mode, per, stage: id } }],
  });
}

async function jobsOf(workflow: Workflow, action: Action): Promise<[string, Options][]> {
  const { id, place } = action;
  const needs = action.needs.map((other) => other.id);
  if (isGate(action)) {
    noteOthers(workflow, place, ['Identifier', 'DependsOn', 'Configuration']);
    noteOthers(workflow, [...place, 'Configuration'], ['ApprovalsRequired']);
    workflow.note(
      place,
      'Votes are comments on an issue, from anyone with write access but the run\'s authors: see "approvers" and ' +
        '"self-approval". The job waits an hour, and a re-run takes the request up again.',
    );
    const steps = [gateStep(workflow, action)];
    return [[id, withoutUnset({ needs, 'runs-on': runner, permissions: gatePermissions, steps })]];
  }
  noteOthers(workflow, place, ['Identifier', 'DependsOn', 'Configuration', 'Inputs', 'Caching']);
  noteOthers(workflow, [...place, 'Inputs'], ['Sources', 'Variables']);
  // Asked again, so that a re-run of this job cannot skip the gate.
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
export async function workflowText(workflow: Workflow, actions: Action[], name: string): Promise<string> {
  const jobs: [string, Options][] = [];
  for (const action of actions) jobs.push(...(await jobsOf(workflow, action)));
  const ids = jobs.map(([id]) => id.toLowerCase());
  const twice = ids.find((id, index) => ids.indexOf(id) !== index);
  if (twice) leave(`Two jobs would be called ${twice}. Rename an action, and migrate again.`);
  const permissions = { actions: 'read', contents: 'read' };
  return `${blockOf({ name, on: 'workflow_dispatch', permissions, jobs: Object.fromEntries(jobs) })}\n`;
}
