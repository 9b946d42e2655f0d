import type { Context } from '../context/context.ts';
import type { Refuse } from '../options/option.ts';
import type { Checksum } from './checksum.ts';
import type { Leg } from './matrix.ts';
import type { Call } from './syntax.ts';
/** What expressions draw on. */
export interface Facts {
    context: Context;
    id: string;
    leg: Leg;
    /** Read once, so that a key and its fallbacks agree at midnight. */
    time: number;
    signal?: AbortSignal | undefined;
}
type Evaluate = (facts: Facts, args: string[], refuse: Refuse) => string | Promise<string | Checksum>;
interface Definition {
    /** Our own word for it. */
    word: string;
    /** An example of its one argument. Absent if it takes none. */
    argument?: string;
    takesSeveral?: boolean;
    /** It changes as the project moves on, so it does not tell families apart. */
    volatile?: boolean;
    /** Its argument names files, which are other files in another folder of the clone. */
    readsFiles?: boolean;
    /** Its value stays out of reports. */
    hidden?: boolean;
    /** Says why the value is empty, where that looks like a mistake. */
    whenEmpty?: (argument: string) => string;
    /** Every spelling. Each gives the value that its own tool would. */
    spellings: Record<string, Evaluate>;
}
/** A call that has been checked against the table. */
export interface Expression extends Omit<Definition, 'spellings'> {
    args: string[];
    evaluate: Evaluate;
}
/** What tells a run's workflow or pipeline from every other. */
export declare function workflowIdOf({ workflowFile, workflow }: Context): string;
export declare function resolveCall(call: Call, refuse: Refuse): Expression;
/** An expression in our own spelling. */
export declare function describe({ word, args }: Call): string;
export {};
