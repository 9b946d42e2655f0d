/** Finds out which scopes are gone. In doubt a scope stays, and a warning says why. */
import type { Context } from '../../context/context.ts';
import { type Call } from '../../network/call.ts';
import type { Patience } from '../../network/retry.ts';
import type { Location } from '../../stores/location.ts';
import type { Stored } from '../../stores/store.ts';
import type { Standing } from '../plan.ts';
export interface Inquiry {
    context: Context;
    location: Location;
    namespace: string;
    token: string | undefined;
    call: Call;
    patience: Patience;
}
export interface Verdicts {
    standingOf(entry: Stored): Standing;
    /** As the repository names it, if it could be asked. */
    defaultBranch: string | undefined;
    warnings: string[];
    /** Set if a rate limit kept scopes from being asked about. */
    trouble: unknown;
}
/** Call it after the listing: a branch that is made in between then has no entry that could be misjudged. */
export declare function judgeScopes(entries: readonly Stored[], inquiry: Inquiry): Promise<Verdicts>;
