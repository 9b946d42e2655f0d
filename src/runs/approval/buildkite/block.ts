/** The two steps of one round: a block that takes a vote, and the job that tallies it. */

import { generatedStep, pluginEntry } from '../../../platforms/buildkite/generated-steps.ts';
import { escapeInterpolation, type Pipeline } from '../../../platforms/buildkite/pipeline-file.ts';
import { type ApprovalReport, approvalHeadline } from '../../../report/approval.ts';
import { printable } from '../../../report/plain.ts';
import { encodeJson } from '../../encoded-json.ts';
import { isEmail } from '../settings.ts';
import { type BuildkiteRequest, roundKey } from './request.ts';

/** Labels and prompts cannot escape markup, so a space is put into whatever could be read as a tag or a link. */
function plainLabel(text: string): string {
  const lines = text.slice(0, 4000).split(/\r?\n/).map(printable);
  return escapeInterpolation(lines.join('\n').replace(/<(?=\S)|\](?=[([:])/g, '$& '));
}

export function roundSteps(
  request: BuildkiteRequest,
  report: ApprovalReport,
  plugin: { source: string; webhook: string | undefined },
): Pipeline {
  const { name, approvers, message, gate, checksTip, attributes = {} } = request;
  const key = roundKey(request);
  const approve: Record<string, string> = { tally: encodeJson(request) };
  if (plugin.webhook) approve['slack-webhook'] = plugin.webhook;
  const block = {
    block: plainLabel(`${name}: approval ${report.approvers.length + 1} of ${gate.required}`),
    key,
    prompt: plainLabel([approvalHeadline(report), ...(message ? [message] : [])].join('\n\n')),
    // The default would show the commit as passed while nobody has answered.
    blocked_state: 'running',
    // `allowed_teams` would lock out an approver who is named by email address, so it is set only if all are teams.
    ...(approvers.length > 0 && !approvers.some(isEmail) && { allowed_teams: approvers }),
    fields: [
      {
        select: 'Decision',
        key: `${key}-decision`,
        required: true,
        options: [
          { label: 'Approve', value: 'approve' },
          { label: 'Reject', value: 'reject' },
        ],
      },
      { text: 'Comment', key: `${key}-comment`, required: false },
    ],
  };
  const tally = {
    label: plainLabel(`${name}: tally`),
    key: `${key}-tally`,
    depends_on: key,
    ...generatedStep(attributes, pluginEntry(plugin.source, { approve }), checksTip),
  };
  return { steps: [block, tally] };
}
