import type { Decision } from './tally.ts';

const opening = /^[*_]{0,3}(\/?)(approved?|reject(?:ed)?|deny|denied)(?![\p{L}\p{N}'’/]|[-.]\p{L})[*_]{0,3}(.*)$/isu;

/** After these the word is part of a sentence, or the approval has a condition that nobody here can check. */
const hedge =
  /^(?:if|only|once|when(?:ever)?|after|before|unless|until|provided|assuming|pending|but|except|not|no|never|later|tomorrow|by|is|was|are|means?|or|button|label)\b/i;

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

/** A comment is a vote if its own text starts with one. In doubt it is no approval. */
export function readComment(body: string): { decision: Decision; comment: string } | undefined {
  const text = ownText(body);
  // Indented this far, it is shown as code.
  const [, slash, word = '', rest = ''] = /^(?: {4}|\t)/.test(text) ? [] : (opening.exec(text.trimStart()) ?? []);
  if (word === '') return undefined;
  const comment = rest.replace(/^[\s.,:;!*_–—-]+/, '').trim();
  const line = rest.split('\n')[0] ?? '';
  const decision = /^a/i.test(word) ? 'approve' : 'reject';
  const asks = /^[^.!]*\?/.test(line);
  const hedges = decision === 'approve' && hedge.test(line.replace(/^[\s,(–—-]+/, ''));
  return !slash && (asks || hedges) ? undefined : { decision, comment };
}
