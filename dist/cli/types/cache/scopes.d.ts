/** Pure decisions about who a run is, and so what it reads and writes. */
import type { Context } from '../context/context.ts';
import type { Condition, Sharing } from '../options/cache-settings.ts';
import { type Scope } from '../stores/scope.ts';
export interface Scopes {
    /** In the order in which they are tried. */
    readable: Scope[];
    own: Scope;
    /** Why this run may not write even its own scope, as a clause. */
    readOnly: string | undefined;
}
export declare function scopesOf(context: Context, sharing: Sharing): Scopes;
/** Why the `restore` or `save` option rules this run out, as a sentence. */
export declare function whyRuledOut(option: 'restore' | 'save', condition: Condition, context: Context): string | undefined;
