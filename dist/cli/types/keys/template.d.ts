/** A template is a key or path with `{{ … }}` in it. Compiling checks it, and expanding puts the values in. */
import type { Context } from '../base/context.ts';
import type { Refuse } from '../options/option.ts';
import type { KeyPart } from '../report/report.ts';
import { type Expression, type TemplateInputs } from './expressions.ts';
import type { KeySpan } from './identity.ts';
import { type TemplatePiece } from './syntax.ts';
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
/** `option` names the option in messages. `source` is a list of pieces for the default key, which has no text. */
export declare function compileTemplate(source: string | TemplatePiece[], option: string): Template;
export declare const isLiteral: ({ pieces }: Template) => boolean;
/** Expands the templates of one cache. A checksum that several of them hold is computed once. */
export declare class Expander {
    private readonly inputs;
    private readonly checksums;
    private totalLength;
    constructor(inputs: TemplateInputs);
    expand({ pieces, refuse }: Template): Promise<Expansion>;
    /** The placeholder for a volatile value. `./a` and `a` give the same one, but `a` in another folder does not. */
    private familyFormOf;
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
export declare function templateInputs(context: Context, { id, matrix, signal }: TemplateOptions): TemplateInputs;
export declare function expandTemplate(template: string, context: Context, options?: TemplateOptions): Promise<Expansion>;
