/** Pure decisions about who a run is, and so what it reads and writes. */
import type { Context } from '../context/context.ts';
import type { CacheSettings, Condition, Sharing } from '../options/cache-settings.ts';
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
/**
 * A merge queue's branch is gone within minutes, and what it saved only takes room from the entries that last. A key
 * that the user wrote still saves, as a later job of the same run may ask for it.
 */
export declare function whyNotInMergeQueue(settings: CacheSettings, context: Context): string | undefined;
