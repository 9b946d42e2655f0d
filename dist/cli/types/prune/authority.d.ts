/** Pure decisions about what a run may delete, and what it has to take for the default branch. */
import type { Context } from '../context/context.ts';
import { type Scope } from '../stores/scope.ts';
import type { Stored } from '../stores/store.ts';
/** Why a run's options count for no scope but its own, as a clause. Whoever opens a pull request can write them. */
export declare function whyConfined({ readOnly, pullRequest }: Context): string | undefined;
export declare function isOwnScope(scope: Scope, context: Context): boolean;
/** Whether an entry is where every other run falls back to: on one of these branches, or in the repository's scope. */
export declare function onBranches(branches: readonly string[]): (entry: Stored) => boolean;
/** Any branch of another repository may be its default one. */
export declare function defaultTest(context: Context, reported: string | undefined): (entry: Stored) => boolean;
