import { stringify } from 'yaml';
import type { Context } from '../../base/context.ts';
import { shortDigest } from '../../base/digest.ts';
import { ConfigurationError } from '../../base/errors.ts';
import type { PlanSettings } from '../../options/tables/plan-options.ts';
import { groupDimensions, groupName, slugOf } from '../group.ts';
import {
  buildkiteConcurrency,
  checkForBuildkite,
  checkForGitHub,
  gitHubConcurrency,
  isEnterpriseServer,
} from './rules.ts';

interface StaticBlock {
  platform: NonNullable<PlanSettings['platform']>;
  /** The keys to paste. */
  block: Record<string, unknown>;
  /** Where it falls short of the action or the plugin. */
  caveats: string[];
}

/** The parts are joined with colons, which no ref contains, so they cannot run into one another. */
const variables = {
  github: { workflow: '${{ github.workflow }}', project: '', branch: '${{ github.ref }}' },
  buildkite: {
    workflow: '${BUILDKITE_PIPELINE_SLUG}',
    project: '${BUILDKITE_REPO}',
    branch: '${BUILDKITE_PULL_REQUEST}:${BUILDKITE_TAG}:${BUILDKITE_BRANCH}',
  },
};

type Syntax = keyof typeof variables;

const expressions: Record<Syntax, RegExp> = { github: /^\$\{\{[^{}\n]+\}\}$/, buildkite: /^\$\{\w+\}$/ };

async function groupExpression(settings: PlanSettings, syntax: Syntax, context: Context): Promise<string> {
  if (settings.group !== undefined) {
    if (!/\{\{|@file:/.test(settings.group)) return groupName(settings, context);
    throw new ConfigurationError(
      'A static block cannot expand the template in --group. Write the name out, or use the action or the plugin.',
    );
  }
  const per = groupDimensions(settings);
  const { workflow, project, branch } = variables[syntax];
  const given = [per.includes('environment') ? settings.environment : undefined, settings.stage];
  const shown = given.map((part = '') => (expressions[syntax].test(part) ? part : slugOf(part).slice(0, 30)));
  const perWorkflow = per.includes('workflow');
  const perBranch = per.includes('branch');
  const digest = shortDigest(JSON.stringify([[perWorkflow, perBranch], given]), 8);
  return [digest, ...shown, perWorkflow ? workflow : project, perBranch && branch].filter(Boolean).join(':');
}

function caveatsOf(settings: PlanSettings, syntax: Syntax, group: string): string[] {
  const front = syntax === 'github' ? 'action/plan' : "the plugin's plan";
  const { workflow, project, branch } = variables[syntax];
  const onGitHub = [
    group.includes(branch) &&
      'Under pull_request_target and workflow_run, github.ref does not tell pull requests apart.',
    group.includes(workflow) && 'Workflows that have the same name share this group.',
    'A reusable workflow must not use the group that its caller holds: give each its own --stage.',
  ];
  const onBuildkite = [
    'It fits one command step. Several steps need the gate that the plugin builds.',
    group.includes(branch) && 'While a branch is the head of a pull request, its builds use another group than before.',
    group.includes(project) && "Pipelines share this group only if they spell the repository's address alike.",
  ];
  return [
    `An old commit that comes late ${settings.mode === 'queued' ? 'runs after' : 'cancels'} a newer one. Only ${front} can tell.`,
    group.includes('$') && 'Names that differ only in case can share this group: an expression cannot keep them apart.',
    settings.group === undefined && `This is not the group that ${front} names. To share one, give both a --group.`,
    ...(syntax === 'github' ? onGitHub : onBuildkite),
  ].filter((caveat) => typeof caveat === 'string');
}

/** The platform's own concurrency settings for a mode, to paste into a workflow or pipeline without pitlane. */
export async function staticBlock(settings: PlanSettings, context: Context): Promise<StaticBlock> {
  const { mode, slots } = settings;
  const gitHub = isEnterpriseServer(context.env) ? 'ghes' : 'github';
  const platform = settings.platform ?? (context.platform === 'buildkite' ? 'buildkite' : gitHub);
  if (mode === 'parallel') return { platform, block: {}, caveats: ['Parallel runs need no concurrency group.'] };
  const syntax = platform === 'buildkite' ? platform : 'github';
  const group = await groupExpression(settings, syntax, context);
  const caveats = caveatsOf(settings, syntax, group);
  if (platform === 'buildkite') {
    checkForBuildkite(settings);
    if (mode !== 'superseded')
      return { platform, block: buildkiteConcurrency(group, slots, mode === 'preempt'), caveats };
    throw new ConfigurationError(
      'Buildkite\'s groups keep every waiter, so no static block gives the mode superseded. Use the plugin\'s "plan", or "turn".',
    );
  }
  const enterpriseServer = platform === 'ghes';
  checkForGitHub(settings, enterpriseServer);
  const values = gitHubConcurrency(settings, { group, own: group }, { stale: false, enterpriseServer });
  const concurrency: Record<string, unknown> = { group, 'cancel-in-progress': values.cancelInProgress };
  if (values.queue === 'max') concurrency.queue = 'max';
  return { platform, block: { concurrency }, caveats };
}

export function staticBlockText({ block, caveats }: StaticBlock): string[] {
  const yaml = Object.keys(block).length > 0 ? stringify(block, { lineWidth: 0 }).trimEnd().split('\n') : [];
  return [...caveats.map((caveat) => `# ${caveat}`), ...yaml];
}
