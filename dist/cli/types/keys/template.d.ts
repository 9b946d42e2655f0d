import type { Context } from '../context/context.ts';
import type { Refuse } from '../options/option.ts';
import type { KeyPart } from '../report/report.ts';
import { type Expression, type Facts } from './expressions.ts';
import type { KeySpan } from './identity.ts';
import { type Piece } from './syntax.ts';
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
/** `option` is where the template was written. A list of pieces stands for a template that nobody wrote. */
export declare function compileTemplate(source: string | Piece[], option: string): Template;
/** Expands the templates of one cache. A checksum that several of them hold is computed once. */
export declare class Expander {
    private readonly facts;
    private readonly checksums;
    private totalLength;
    constructor(facts: Facts);
    expand({ pieces, refuse }: Template): Promise<Expansion>;
    /** `./a` and `a` are one file, and the same name in another folder of the clone is another. */
    private steadyFormOf;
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
export declare function factsOf(context: Context, { id, matrix, signal }: TemplateOptions): Facts;
export declare function expandTemplate(template: string, context: Context, options?: TemplateOptions): Promise<Expansion>;
