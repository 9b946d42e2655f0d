/** The two steps of one round: a block that takes a vote, and the job that tallies it. */

import { generatedStep, pluginEntry } from '../../../platforms/buildkite/generated-steps.ts';
import { escapeInterpolation, type Pipeline } from '../../../platforms/buildkite/pipeline-file.ts';
import { type ApprovalReport, approvalHeadline } from '../../../report/approval.ts';
import { printable } from '../../../report/plain.ts';
import { isEmail } from '../settings.ts';
import { type BuildkiteRequest, encodeRequest, roundKey } from './request.ts';

/** Labels and prompts have no escapes, so a space breaks whatever could be read as a tag or a link. */
function inert(text: string): string {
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
  const approve = {
    tally: encodeRequest(request),
    ...(plugin.webhook && { 'slack-webhook': plugin.webhook }),
  };
  const block = {
    block: inert(`${name}: approval ${report.approvers.length + 1} of ${gate.required}`),
    key,
    prompt: inert([approvalHeadline(report), ...(message ? [message] : [])].join('\n\n')),
    // The default would show the commit as passed while nobody has answered.
    blocked_state: 'running',
    // With it, someone who is named by address alone could not answer.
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
    label: inert(`${name}: tally`),
    key: `${key}-tally`,
    depends_on: key,
    ...generatedStep(attributes, pluginEntry(plugin.source, { approve }), checksTip),
  };
  return { steps: [block, tally] };
}
