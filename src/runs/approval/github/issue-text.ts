/** What the action writes in an issue, and reads back. */

import { shortDigest } from '../../../base/digest.ts';
import { formatCount, formatMinute } from '../../../base/units.ts';
import { type ApprovalReport, approvalHeadline, voteLine } from '../../../report/approval.ts';
import { decodeJson, encodeJson } from '../../encoded-json.ts';
import type { Vote } from '../tally.ts';
import type { GitHubGate } from './gate.ts';
import type { GitHubRequest } from './order.ts';

/** A comment of the action's own, which keeps the votes that have counted. */
export interface Receipt {
  status: GitHubRequest['status'];
  votes: Vote[];
  /** Identifies the step that wrote it. */
  writer: string;
}

/** GitHub refuses a body of more than 65,536 characters. */
const longest = 50_000;
const ending = /^\[(approved|rejected|expired|superseded|cancelled)\] /;

const marker = (kind: string, value: object): string => `<!-- pitlane-${kind} ${encodeJson(value)} -->`;

/** A marker counts only at the very start of a body, where no user's text is ever put. */
function readMarker<T>(kind: string, body: string | null | undefined): Partial<T> | undefined {
  const encoded = new RegExp(`^<!-- pitlane-${kind} ([\\w-]+) -->`).exec(body ?? '')?.[1];
  return encoded ? decodeJson<T>(encoded) : undefined;
}

/** In a code block no mention, link or markup takes effect, and nothing in this text can end the block. */
function asText(text: string): string {
  const unfenced = text.replace(/``(?=`)/g, '``\u200b').replace(/\r\n?/g, '\n');
  const cut = unfenced.length > longest ? '\n… The rest is left out.' : '';
  return `\`\`\`text\n${unfenced.slice(0, longest).toWellFormed()}${cut}\n\`\`\``;
}

/** The end of an issue's title, which identifies the request by its gate, run and commit. */
export const tagOf = ({ group, context }: GitHubGate): string =>
  `[pitlane ${context.build}/${shortDigest(`${group} ${context.commit}`, 16)}]`;

export const statusIn = (title: string): GitHubRequest['status'] =>
  (ending.exec(title)?.[1] as GitHubRequest['status'] | undefined) ?? 'pending';

export const titleWith = (status: GitHubRequest['status'], title: string): string =>
  `${status === 'pending' ? '' : `[${status}] `}${title.replace(ending, '')}`;

export function requestText(gate: GitHubGate, request: GitHubRequest): { title: string; body: string } {
  const { name, required, approvers, selfApproval, message } = gate.settings;
  const about = `${name}, for ${request.title}`.replace(/\s+/g, ' ').slice(0, 170).toWellFormed();
  const who = approvers.map((login) => `@${login.replace(/^@/, '')}`).join(', ') || 'anyone with write access';
  const body = [
    marker('request', { ...request, group: gate.group, tag: tagOf(gate) }),
    `[This run](${request.url}), of commit ${request.commit}, needs ${formatCount(required, 'approval')} from ${who}${selfApproval ? '' : ', other than its author'}.`,
    ...(message ? [asText(message)] : []),
    'Comment `/approve` or `/reject` alone on the first line, with a reason below it if you like. A decision is final, and an edited comment does not count. Closing this issue rejects the run.',
    `The request expires at ${formatMinute(new Date(request.deadline).toISOString())} UTC.`,
  ];
  return { title: `Approval: ${about} ${tagOf(gate)}`, body: body.join('\n\n') };
}

export const readRequest = (body: string | null | undefined) =>
  readMarker<GitHubRequest & { group: string; tag: string }>('request', body);

export function receiptText(receipt: Receipt, report: ApprovalReport): string {
  const summary = [approvalHeadline(report), ...report.counted.map(voteLine)].join('\n');
  return `${marker('receipt', receipt)}\n\n${asText(summary)}`;
}

export function readReceipt(body: string | undefined): Receipt | undefined {
  const receipt = readMarker<Receipt>('receipt', body);
  return Array.isArray(receipt?.votes) ? (receipt as Receipt) : undefined;
}

export function nearMissText(login: string): string {
  return `@${login}, that is not counted as a vote. To approve, write \`/approve\` alone on the first line of a new comment.`;
}
