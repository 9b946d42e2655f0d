import type { Decision } from '../tally.ts';

const opening = /^[*_]{0,3}(\/?)(approved?|reject(?:ed)?|deny|denied)(?![\p{L}\p{N}'’/]|[-.]\p{L})[*_]{0,3}(.*)$/isu;

/** Emphasis and a full stop or an exclamation mark change nothing about the word. */
const wordAlone = /^[*_]{0,3}\/?approved?[*_]{0,3}[.!]?[*_]{0,3}\s*$/i;

/** The comment's own text: without quotations, which in Markdown run on to the next blank line. */
function ownText(body: string): string {
  const lines: string[] = [];
  let quoting = false;
  for (const line of body.replace(/^\uFEFF/, '').split(/\r\n?|\n/)) {
    quoting = /^\s*>/.test(line) || (quoting && line.trim() !== '');
    if (!quoting && (lines.length > 0 || line.trim() !== '')) lines.push(line);
  }
  return lines.join('\n');
}

interface Opening {
  decision: Decision;
  isCommand: boolean;
  firstLine: string;
  /** What follows the word. */
  rest: string;
}

function openingOf(body: string): Opening | undefined {
  const text = ownText(body);
  // Markdown shows text that is indented this far as code.
  if (/^(?: {4}|\t)/.test(text)) return undefined;
  const [whole, slash, word = '', rest = ''] = opening.exec(text.trimStart()) ?? [];
  if (whole === undefined) return undefined;
  const decision = /^a/i.test(word) ? 'approve' : 'reject';
  return { decision, isCommand: slash === '/', firstLine: whole.split('\n')[0] ?? '', rest };
}

/** An approval is a first line with the word alone. A rejection only has to start with its word, and not be a question. */
export function readComment(body: string): { decision: Decision; comment: string } | undefined {
  const found = openingOf(body);
  if (!found) return undefined;
  const { decision, isCommand, firstLine, rest } = found;
  const isVote = decision === 'approve' ? wordAlone.test(firstLine) : isCommand || !/^[^.!]*\?/.test(firstLine);
  return isVote ? { decision, comment: rest.replace(/^[\s.,:;!*_–—-]+/, '').trim() } : undefined;
}

/** Whether the comment's writer may believe that it is an approval, although it does not count as one. */
export function isNearMiss(body: string): boolean {
  const bare = body.replace(/^\s*(`|I\s+)/i, '');
  return openingOf(bare)?.decision === 'approve' && readComment(body) === undefined;
}
