/** Names the group that a run belongs to, and describes the run to the others in it. */
import type { Context } from '../base/context.ts';
import { shortDigest } from '../base/digest.ts';
import { ConfigurationError } from '../base/errors.ts';
import { expandTemplate } from '../keys/template.ts';
import type { GroupDimension, GroupSettings } from '../options/tables/run-options.ts';
import type { RunInfo } from './queue/document.ts';

/** Buildkite allows 200 characters in a group's name, and the steps of a gate add to it. */
const maxNameLength = 150;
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
  if (per?.length) return per;
  return environment === undefined ? ['workflow'] : ['workflow', 'environment'];
}

export const slugOf = (text: string): string => text.toLowerCase().replace(/[^a-z0-9._]+/g, '-');

/** Both platforms ignore case and the readable part drops characters, so a digest keeps different groups apart. */
function nameFrom(shown: readonly string[], identity: unknown): string {
  const text = shown.map(slugOf).join('/');
  return `${text.slice(0, maxNameLength - 14)}--${shortDigest(JSON.stringify(identity), 12)}`;
}

/**
 * The group's name, which is the same on every platform and store. A name that the user gives is tied to no project,
 * and stays as it is if it is plain, so that it can be shared with a group written by hand.
 */
export async function groupName(settings: GroupSettings, context: Context): Promise<string> {
  const { stage, environment = '' } = settings;
  if (settings.group !== undefined) {
    const { text, gaps } = await expandTemplate(settings.group, context, { option: 'group' });
    // With a part missing, runs that should be apart could share a group, or runs that should share one could overlap.
    if (gaps[0] || text.trim() === '') {
      throw new ConfigurationError(
        `Part of "group" is empty${gaps[0] ? `, because ${gaps[0]}` : ''}. Set it, or write the name out.`,
      );
    }
    if (stage !== undefined) return nameFrom([text, stage], ['named', text, stage]);
    const isPlain = /^[a-z0-9][a-z0-9._/-]*$/.test(text) && text.length <= maxNameLength && !digestEnding.test(text);
    return isPlain ? text : nameFrom([text], ['named', text, stage]);
  }
  const per = groupDimensions(settings);
  const parts = Object.entries({
    project: context.repository || context.namespace,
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
