import { ConfigurationError } from '../../base/errors.ts';
import { formatCount } from '../../base/units.ts';
import type { ApprovalSettings } from '../../options/tables/approval-options.ts';
import { groupDimensions } from '../group.ts';

/** On Buildkite, an approver is an email address or else a team. */
export const isEmail = (approver: string): boolean => /^[^\s@]+@[^\s@]+$/.test(approver);

function refuse(option: string, problem: string): never {
  throw new ConfigurationError(`"${option}" ${problem}`);
}

/** The message never quotes the address, which is a secret. */
function checkWebhook(webhook: string): void {
  const url = URL.canParse(webhook) && !/\s/.test(webhook.trim()) ? new URL(webhook) : undefined;
  const isLocal = url?.protocol === 'http:' && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  if (url?.protocol === 'https:' || isLocal) return;
  refuse('slack-webhook', 'is not an https:// address. Give the whole address of an incoming webhook.');
}

/** Refuses a gate that could never open, before anyone is asked. Only the plugin's settings have `steps`. */
export function checkApproval(settings: ApprovalSettings): void {
  const { name, required, approvers, slackWebhook, steps } = settings;
  if (name.trim() === '' || name.length > 100) refuse('name', 'takes 1 to 100 characters. Give the gate a short name.');
  groupDimensions(settings); // Throws if "per" does not fit the other settings.
  if (slackWebhook !== undefined) checkWebhook(slackWebhook);

  const onBuildkite = steps !== undefined;
  const [form, remedy] = onBuildkite
    ? [/^([^\s@,]+@[^\s@,]+|[a-z0-9][\w-]*)$/i, "an email address or a team's slug, such as release-team"]
    : [/^@?[a-z0-9][\w-]*$/i, "a user's login, such as octocat. Name a team's members one by one"];
  const bad = approvers.find((approver) => !form.test(approver));
  if (bad !== undefined) refuse('approvers', `holds ${JSON.stringify(bad.slice(0, 80))}, which is not ${remedy}.`);

  const people = new Set(approvers.map((approver) => approver.toLowerCase().replace(/^@/, ''))).size;
  const hasTeam = onBuildkite && !approvers.every(isEmail);
  if (people > 0 && people < required && !hasTeam) {
    const named = formatCount(people, 'person', 'people');
    refuse('required', `is ${required}, but "approvers" names only ${named}. Name more, or require fewer.`);
  }
}
