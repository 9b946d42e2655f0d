/** Every `{{ … }}` expression of a template. A new one goes into `definitions` and into docs/reference/keys.md. */
import type { Context } from '../base/context.ts';
import type { Refuse } from '../options/option.ts';
import type { Checksum } from './checksum.ts';
import type { MatrixLeg } from './matrix.ts';
import type { ParsedExpression } from './syntax.ts';
/** Everything that the value of an expression may depend on, besides files. */
export interface TemplateInputs {
    context: Context;
    id: string;
    leg: MatrixLeg;
    /** The clock is read once, so that a key and its fallbacks agree at midnight. */
    time: number;
    signal?: AbortSignal | undefined;
}
type Evaluate = (inputs: TemplateInputs, args: string[], refuse: Refuse) => string | Promise<string | Checksum>;
interface Definition {
    /** pitlane's own spelling, which messages and reports use. */
    word: string;
    /** An example of its one argument. Absent if it takes none. */
    argument?: string;
    takesSeveral?: boolean;
    /** The value changes as the project moves on, so keys that differ only here are of one family. */
    volatile?: boolean;
    /** The argument names files, so it means other files in another folder of the clone. */
    readsFiles?: boolean;
    /** The value is a variable's, and reports show `$NAME` in its place. */
    isVariable?: boolean;
    /** Says why the value is empty, where that looks like a mistake. */
    whenEmpty?: (argument: string) => string;
    /** Ours and other cache tools' spellings. Each gives the value that its own tool would: `x64`, `amd64` or `X64`. */
    spellings: Record<string, Evaluate>;
}
/** A parsed expression together with its definition, ready to be evaluated. */
export interface Expression extends Omit<Definition, 'spellings'> {
    args: string[];
    evaluate: Evaluate;
}
/** Identifies the run's workflow or pipeline. Two workflows can have the same name, but not the same file. */
export declare function workflowIdOf({ workflowFile, workflow }: Context): string;
/** Looks a parsed expression up in `definitions`, and checks its arguments. */
export declare function resolveExpression(parsed: ParsedExpression, refuse: Refuse): Expression;
/** Writes an expression as it would stand between `{{` and `}}`, in pitlane's own spelling. */
export declare function formatExpression({ word, args }: ParsedExpression): string;
export {};
