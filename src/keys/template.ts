/** A template is a key or path with `{{ … }}` in it. Compiling checks it, and expanding puts the values in. */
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

/** A template whose syntax and expressions have been checked. No file or variable has been read for it yet. */
export interface Template {
  pieces: (string | Expression)[];
  /** Fails with a message that names the option and shows the template. */
  refuse: Refuse;
}

export interface Expansion {
  text: string;
  /** The text with a placeholder between NULs for each volatile value. The family is a digest of this. */
  familyText: string;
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
/** The limit for all the expanded templates of one cache together. Unexpanded, options may take 1 MB. */
const maxTotalLength = 2_000_000;

/** `option` names the option in messages. `source` is a list of pieces for the default key, which has no text. */
export function compileTemplate(source: string | TemplatePiece[], option: string): Template {
  const refuse: Refuse = (problem) => {
    const shown = typeof source === 'string' ? ` (${source.length > 200 ? quoted(source) : source})` : '';
    throw new ConfigurationError(`The template in "${option}"${shown} ${problem}`);
  };
  if (source.length > maxTemplateLength) {
    refuse(`has ${source.length} characters, and the limit is ${maxTemplateLength}. Shorten it.`);
  }
  const parsed = typeof source === 'string' ? parseTemplate(source, refuse) : source;
  const pieces = parsed.map((piece) => (typeof piece === 'string' ? piece : resolveExpression(piece, refuse)));
  return { pieces, refuse };
}

export const isLiteral = ({ pieces }: Template): boolean => pieces.every((piece) => typeof piece === 'string');

/** Expands the templates of one cache. A checksum that several of them hold is computed once. */
export class Expander {
  private readonly inputs: TemplateInputs;
  private readonly checksums = new Map<string, Checksum>();
  private totalLength = 0;

  constructor(inputs: TemplateInputs) {
    this.inputs = inputs;
  }

  async expand({ pieces, refuse }: Template): Promise<Expansion> {
    const result: Expansion = { text: '', familyText: '', shownText: '', spans: [], parts: [], gaps: [], warnings: [] };
    for (const piece of pieces) {
      if (typeof piece === 'string') {
        result.text += piece;
        result.familyText += piece;
        result.shownText += piece;
        result.spans.push({ length: piece.length });
        continue;
      }
      const expression = formatExpression(piece);
      const evaluated = this.checksums.get(expression) ?? (await piece.evaluate(this.inputs, piece.args, refuse));
      if (typeof evaluated !== 'string') this.checksums.set(expression, evaluated);
      const { warnings, ...part } = typeof evaluated === 'string' ? { value: evaluated, warnings: [] } : evaluated;
      result.text += part.value;
      if (result.text.length > maxExpandedLength) {
        refuse(`gives more than ${maxExpandedLength} characters. For a long file, use {{ checksum "…" }}.`);
      }
      result.familyText += piece.volatile ? `\0${this.familyFormOf(piece)}\0` : part.value;
      const variable = piece.isVariable ? piece.args[0] : undefined;
      result.shownText += variable ? `$${variable}` : part.value;
      result.spans.push({ length: part.value.length, expression, variable });
      result.warnings.push(...warnings);
      if (part.value === '' && piece.whenEmpty) result.gaps.push(piece.whenEmpty(piece.args[0] ?? ''));
      const isListed = result.parts.some((earlier) => earlier.expression === expression);
      if (!isListed) result.parts.push(piece.isVariable ? { expression } : { expression, ...part });
    }
    this.totalLength += result.text.length;
    if (this.totalLength > maxTotalLength) {
      refuse(`takes the cache's keys and paths past ${maxTotalLength} characters in all. Use fewer, or shorter ones.`);
    }
    return result;
  }

  /** The placeholder for a volatile value. `./a` and `a` give the same one, but `a` in another folder does not. */
  private familyFormOf(piece: Expression): string {
    if (!piece.readsFiles) return formatExpression(piece);
    const patterns = piece.args.map((pattern) => pattern.replace(/^(!?)\.\//, '$1')).sort();
    return JSON.stringify([piece.word, this.inputs.context.folder ?? '', patterns]);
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
