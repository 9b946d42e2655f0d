/** Works out which scopes a run reads, and which one it writes. */
import type { Context } from '../base/context.ts';
import type { ScopeSetting } from '../options/tables/cache-settings.ts';
import { type Scope } from '../stores/naming/scope.ts';
export interface Scopes {
    /** In the order in which they are tried. */
    readable: Scope[];
    own: Scope;
    /** Why this run may not write even its own scope, as a clause. */
    readOnly: string | undefined;
}
export declare function scopesOf(context: Context, setting: ScopeSetting): Scopes;
