import { quoted } from '../options/nearest.ts';
import type { Refuse } from '../options/option.ts';

/** One `{{ … }}` or `@file:…@`, with its word as the user spelled it. */
export interface ParsedExpression {
  word: string;
  args: string[];
}

export type TemplatePiece = string | ParsedExpression;

// `${{` opens an expression too, so that a key copied from a workflow works in a pipeline or a shell.
const opening = /\$?\{\{|@file:([^@\n]+)@/g;
/** Captures the closing `}}`, a double-quoted text, a single-quoted text or a bare word. */
const token = /[\s(),]*(?:(\}\})|"([^"]*)"|'((?:[^']|'')*)'|([^\s(),"'{}]+))/y;
const missingOpeningBrace = /\{\s*[\w.][^{}]{0,200}\}\}/;

/** Reads one expression, from just after its `{{`. `end` is the position after its `}}`. */
function readExpression(template: string, start: number, refuse: Refuse): [piece: TemplatePiece, end: number] {
  const tokens: { text: string; isQuoted: boolean }[] = [];
  token.lastIndex = start;
  for (let found = token.exec(template); !found?.[1]; found = token.exec(template)) {
    if (!found) {
      const rest = template.slice(start).replace(/"[^"]*"|'[^']*'/g, '');
      return refuse(/["']/.test(rest) ? 'has a quote that is never closed.' : 'has a "{{" without its "}}".');
    }
    const [, , double, single, bare] = found;
    tokens.push({ text: double ?? single?.replaceAll("''", "'") ?? bare ?? '', isQuoted: bare === undefined });
  }
  const [first, ...rest] = tokens;
  if (!first) return refuse('has nothing between "{{" and "}}". Put an expression there, such as {{ os }}.');
  if (first.isQuoted && rest.length === 0) return [first.text, token.lastIndex];
  const file = /^@file:(.+)@$/.exec(first.text)?.[1];
  const args = rest.map(({ text }) => text);
  const bare = rest.find(({ isQuoted }) => !isQuoted);
  if (bare) {
    const text = bare.text.replace(/[“”‘’]/g, '');
    refuse(`has ${quoted(bare.text)} without quotes. Write {{ ${first.text} "${text}" }}.`);
  }
  return [file ? { word: '@file', args: [file, ...args] } : { word: first.text, args }, token.lastIndex];
}

/** Splits a template into text and expressions. `{{ "text" }}` is text, which is how a key can hold `{{`. */
export function parseTemplate(template: string, refuse: Refuse): TemplatePiece[] {
  const pieces: TemplatePiece[] = [];
  let at = 0;
  while (at < template.length) {
    opening.lastIndex = at;
    const found = opening.exec(template);
    const text = template.slice(at, found?.index);
    if (missingOpeningBrace.test(text)) refuse('has a "}}" without its "{{".');
    if (text !== '') pieces.push(text);
    if (!found) break;
    const [piece, end]: [TemplatePiece, number] = found[1]
      ? [{ word: '@file', args: [found[1].trim()] }, opening.lastIndex]
      : readExpression(template, opening.lastIndex, refuse);
    pieces.push(piece);
    at = end;
  }
  return pieces;
}
