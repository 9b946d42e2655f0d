import type { Context } from '../base/context.ts';
import { shortDigest } from '../base/digest.ts';
import { ConfigurationError } from '../base/errors.ts';
import { expandTemplate } from '../keys/template.ts';
import type { GroupDimension, GroupSettings } from '../options/tables/run-options.ts';
import type { RunInfo } from './queue/document.ts';

/** Buildkite takes 200 characters, and a gate's steps add to the name. */
const longest = 150;
const digestEnding = /--[0-9a-f]{12}$/;

/** A fork's `main`, a tag `main` and the branch are three different things. */
export function refOf({ pullRequest, tag, branch }: Context): string {
  if (pullRequest) return `pull/${pullRequest.number}`;
  return tag === undefined ? `heads/${branch}` : `tags/${tag}`;
}

export function groupDimensions({ per, environment }: GroupSettings): GroupDimension[] {
  if (per?.includes('environment') && environment === undefined) {
    throw new ConfigurationError('"per" includes environment, but "environment" is not set. Name it.');
  }
  return per?.length ? per : ['workflow', ...(environment === undefined ? [] : ['environment' as const])];
}

/** Readable text, and a digest that keeps apart whatever that text does not: both platforms ignore case. */
function nameFrom(shown: readonly string[], identity: unknown): string {
  const text = shown.map((part) => part.toLowerCase().replace(/[^a-z0-9._]+/g, '-')).join('/');
  return `${text.slice(0, longest - 14)}--${shortDigest(JSON.stringify(identity), 12)}`;
}

/**
 * The group's name, which is the same on every platform and store. A name that the user gives is tied to no project,
 * and stays as it is if it is plain, so that it can be shared with a group written by hand.
 */
export async function groupName(settings: GroupSettings, context: Context): Promise<string> {
  const { stage, environment = '' } = settings;
  if (settings.group !== undefined) {
    const { text, gaps } = await expandTemplate(settings.group, context, { option: 'group' });
    // Runs that were meant to be apart would share a group, or runs that were meant to share one would overlap.
    if (gaps[0] || text.trim() === '') {
      throw new ConfigurationError(
        `Part of "group" is empty${gaps[0] ? `, because ${gaps[0]}` : ''}. Set it, or write the name out.`,
      );
    }
    const isPlain = /^[a-z0-9][a-z0-9._/-]*$/.test(text) && text.length <= longest && !digestEnding.test(text);
    return isPlain && stage === undefined
      ? text
      : nameFrom([text, ...(stage === undefined ? [] : [stage])], ['named', text, stage]);
  }
  const per = groupDimensions(settings);
  const project = context.repository || context.namespace;
  const parts = Object.entries({
    project,
    workflow: per.includes('workflow') ? context.workflow : undefined,
    branch: per.includes('branch') ? refOf(context) : undefined,
    environment: per.includes('environment') ? environment : undefined,
    stage,
  }).filter((part): part is [string, string] => part[1] !== undefined);
  const shown = parts.map(([name, value]) =>
    name === 'project' ? (value.split('/').at(-1) ?? '') : value.replace(/^heads\//, ''),
  );
  return nameFrom(shown.filter(Boolean), parts);
}

/** How a run appears to the others of its group. */
export function runInfoOf(context: Context): RunInfo {
  const { env, platform, workflow, buildNumber, job, build, repository, namespace, commit } = context;
  const urls = {
    github: `${env.GITHUB_SERVER_URL || 'https://github.com'}/${env.GITHUB_REPOSITORY}/actions/runs/${build}`,
    buildkite: env.BUILDKITE_BUILD_URL ?? '',
    local: '',
  };
  const title = [workflow && `${workflow}${buildNumber && ` #${buildNumber}`}`, job].filter(Boolean).join(', ');
  return {
    title: (title || `a run of ${context.branch}`).slice(0, 120),
    url: urls[platform],
    lane: `${repository || namespace} ${refOf(context)}`,
    commit,
  };
}
