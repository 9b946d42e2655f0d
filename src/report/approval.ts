import { formatCount, formatMinute } from '../base/units.ts';
import { escapeHtml, markdownHeading, tableRow } from './markdown.ts';
import { type Section, section } from './section.ts';

export type ApprovalStatus = 'approved' | 'rejected' | 'pending' | 'expired' | 'superseded';

export interface ReportedVote {
  name: string;
  decision: 'approve' | 'reject';
  comment: string;
}

/** The count of a gate's votes, with what people need to know about it. `{ ...tally, name, required }` makes one. */
export interface ApprovalReport {
  /** The name of the gate. */
  name: string;
  status: ApprovalStatus;
  required: number;
  /** The names of those who approved. */
  approvers: string[];
  counted: ReportedVote[];
  /** Votes that do not count. `why` completes "Not counted, because …". */
  ignored: { vote: ReportedVote; why: string }[];
  message?: string | undefined;
  /** Where to decide. */
  url?: string | undefined;
  /** When the request expires, in milliseconds since the epoch. */
  deadline?: number | undefined;
  /** More about the status, as sentences. */
  reason?: string | undefined;
}

const ICONS: Record<ApprovalStatus, string> = {
  approved: '✅',
  rejected: '❌',
  pending: '⏳',
  expired: '⌛',
  superseded: '⏭️',
};
const DECIDED = { approve: 'approved', reject: 'rejected' };

/** Anyone who may comment can add votes that do not count, and a summary is limited in size. */
const IGNORED_SHOWN = 50;
const LONGEST_COMMENT = 600;

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The status, in sentences. They hold users' text, unescaped. */
export function approvalHeadline(report: ApprovalReport): string {
  const { name, status, required, approvers, counted, deadline, reason } = report;
  const count = `${approvers.length} of ${formatCount(required, 'approval')}`;
  const until = deadline === undefined ? '' : ` It expires at ${formatMinute(new Date(deadline).toISOString())} UTC.`;
  const rejecters = counted.filter(({ decision }) => decision === 'reject').map((vote) => vote.name);
  const sentences: Record<ApprovalStatus, string> = {
    approved: `was approved by ${approvers.join(', ')}.`,
    rejected: `was rejected${rejecters.length > 0 ? ` by ${rejecters.join(', ')}` : ''}.`,
    pending: `is pending, with ${count}.${until}`,
    expired: `has expired${approvers.length > 0 ? `, with ${count}` : ''}.`,
    superseded: 'was superseded by a newer run.',
  };
  return `The request "${name}" ${sentences[status]}${reason ? ` ${reason}` : ''}`;
}

/** What one person decided, with their comment. Unescaped. */
export function voteLine({ name, decision, comment }: ReportedVote): string {
  const said = oneLine(comment).slice(0, LONGEST_COMMENT).toWellFormed();
  return `${name} ${DECIDED[decision]}${said ? `: ${said}` : '.'}`;
}

/** The status with the votes below it. Where to decide is a section of its own, so that it is never folded away. */
export function approvalSections(report: ApprovalReport): Section[] {
  const { status, counted, ignored, url } = report;
  const votes = [
    ...counted.map((vote) => `  ${voteLine(vote)}`),
    ...ignored.slice(-IGNORED_SHOWN).map(({ vote, why }) => `  Not counted, because ${why}: ${voteLine(vote)}`),
  ];
  const sections = [section(approvalHeadline(report), votes)];
  if (status === 'pending' && url) sections.push(section(`Decide at ${url}`));
  return sections;
}

/** For a job summary or an annotation: HTML without a blank line, inside which no Markdown is read. */
export function approvalMarkdown(report: ApprovalReport): string {
  const { name, status, counted, ignored, message, url = '' } = report;
  const row = (vote: ReportedVote, counts: string): string =>
    tableRow([vote.name, DECIDED[vote.decision], oneLine(vote.comment), counts].map(escapeHtml));
  const rows = [
    ...counted.map((vote) => row(vote, 'yes')),
    ...ignored.slice(-IGNORED_SHOWN).map(({ vote, why }) => row(vote, `no: ${why}`)),
  ];
  const headings = tableRow(['Who', 'Decision', 'Comment', 'Counted'], 'th');
  const lines = [`<p>${ICONS[status]} ${escapeHtml(approvalHeadline(report))}</p>`];
  if (message) lines.push(`<p>${message.trim().split(/\r?\n/, 40).map(escapeHtml).join('<br>')}</p>`);
  if (rows.length > 0) lines.push('<table>', headings, ...rows, '</table>');
  if (status === 'pending' && /^https?:\/\//.test(url))
    lines.push(`<p><a href="${escapeHtml(url)}">Decide here</a></p>`);
  return `${markdownHeading(`Approval: ${name}`)}${lines.join('\n')}\n\n`;
}
