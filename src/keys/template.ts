import type { Context } from '../base/context.ts';
import { ConfigurationError } from '../base/errors.ts';
import { quoted } from '../options/nearest.ts';
import type { Refuse } from '../options/option.ts';
import type { KeyPart } from '../report/report.ts';
import type { Checksum } from './checksum.ts';
import { type Expression, formatExpression, resolveExpression, type TemplateInputs } from './expressions.ts';
import type { KeySpan } from './identity.ts';
import { parseMatrixLeg } from './matrix.ts';
import { parseTemplate, type TemplatePiece } from './syntax.ts';

/** A template that has been checked, and that nothing has been read for yet. */
export interface Template {
  pieces: (string | Expression)[];
  /** Fails with a message that names the option and shows the template. */
  refuse: Refuse;
}

export interface Expansion {
  text: string;
  /** The text with each volatile part's expression, between NULs, in place of its value. */
  steadyText: string;
  /** The text with `$NAME` for a variable. */
  shownText: string;
  spans: KeySpan[];
  parts: KeyPart[];
  /** Why an expression gave nothing, as clauses: "the variable X is unset or empty". */
  gaps: string[];
  warnings: string[];
}

const maxTemplateLength = 16_384;
const maxExpandedLength = 100_000;
/** For all the templates of one cache together. Options may take 1 MB as they are written. */
const maxTotalLength = 2_000_000;

/** `option` is where the template was written. A list of pieces stands for a template that nobody wrote. */
export function compileTemplate(source: string | TemplatePiece[], option: string): Template {
  const refuse: Refuse = (problem) => {
    const shown = typeof source === 'string' ? ` (${source.length > 200 ? quoted(source) : source})` : '';
    throw new ConfigurationError(`The template in "${option}"${shown} ${problem}`);
  };
  if (source.length > maxTemplateLength) {
    refuse(`has ${source.length} characters, and the limit is ${maxTemplateLength}. Shorten it.`);
  }
  const pieces = typeof source === 'string' ? parseTemplate(source, refuse) : source;
  return {
    pieces: pieces.map((piece) => (typeof piece === 'string' ? piece : resolveExpression(piece, refuse))),
    refuse,
  };
}

/** Expands the templates of one cache. A checksum that several of them hold is computed once. */
export class Expander {
  private readonly facts: TemplateInputs;
  private readonly checksums = new Map<string, Checksum>();
  private totalLength = 0;

  constructor(facts: TemplateInputs) {
    this.facts = facts;
  }

  async expand({ pieces, refuse }: Template): Promise<Expansion> {
    const expansion: Expansion = {
      text: '',
      steadyText: '',
      shownText: '',
      spans: [],
      parts: [],
      gaps: [],
      warnings: [],
    };
    for (const piece of pieces) {
      if (typeof piece === 'string') {
        expansion.text += piece;
        expansion.steadyText += piece;
        expansion.shownText += piece;
        expansion.spans.push({ length: piece.length });
        continue;
      }
      const expression = formatExpression(piece);
      const result = this.checksums.get(expression) ?? (await piece.evaluate(this.facts, piece.args, refuse));
      if (typeof result !== 'string') this.checksums.set(expression, result);
      const { warnings, ...part } = typeof result === 'string' ? { value: result, warnings: [] } : result;
      expansion.text += part.value;
      if (expansion.text.length > maxExpandedLength) {
        refuse(`gives more than ${maxExpandedLength} characters. For a long file, use {{ checksum "…" }}.`);
      }
      expansion.steadyText += piece.volatile ? `\0${this.steadyFormOf(piece)}\0` : part.value;
      const variable = piece.hidden ? piece.args[0] : undefined;
      expansion.shownText += variable ? `$${variable}` : part.value;
      expansion.spans.push({ length: part.value.length, expression, variable });
      expansion.warnings.push(...warnings);
      if (part.value === '' && piece.whenEmpty) expansion.gaps.push(piece.whenEmpty(piece.args[0] ?? ''));
      if (expansion.parts.some((earlier) => earlier.expression === expression)) continue;
      expansion.parts.push(piece.hidden ? { expression } : { expression, ...part });
    }
    this.totalLength += expansion.text.length;
    if (this.totalLength > maxTotalLength) {
      refuse(`takes the cache's keys and paths past ${maxTotalLength} characters in all. Use fewer, or shorter ones.`);
    }
    return expansion;
  }

  /** `./a` and `a` are one file, and the same name in another folder of the clone is another. */
  private steadyFormOf(piece: Expression): string {
    if (!piece.readsFiles) return formatExpression(piece);
    const patterns = piece.args.map((pattern) => pattern.replace(/^(!?)\.\//, '$1')).sort();
    return JSON.stringify([piece.word, this.facts.context.folder ?? '', patterns]);
  }
}

export interface TemplateOptions {
  /** The option that messages name. */
  option?: string;
  /** The value of `{{ id }}`. */
  id?: string;
  /** The matrix leg, where it is not the context's. */
  matrix?: string;
  signal?: AbortSignal;
}

export function templateInputs(context: Context, { id = '', matrix = '', signal }: TemplateOptions): TemplateInputs {
  const given = parseMatrixLeg(matrix);
  return { context, id, leg: given.text ? given : parseMatrixLeg(context.matrix), time: context.now(), signal };
}

export async function expandTemplate(
  template: string,
  context: Context,
  options: TemplateOptions = {},
): Promise<Expansion> {
  return new Expander(templateInputs(context, options)).expand(compileTemplate(template, options.option ?? 'key'));
}
