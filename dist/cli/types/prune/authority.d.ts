/** What a run may delete, and which entries it has to treat as those of the default branch. */
import type { Context } from '../base/context.ts';
import { type Scope } from '../stores/naming/scope.ts';
import type { StoredEntry } from '../stores/store.ts';
/** Why a run's options apply only to its own scope, as a clause. Anyone who opens a pull request can set them. */
export declare function whyConfined({ readOnly, pullRequest }: Context): string | undefined;
export declare function isOwnScope(scope: Scope, context: Context): boolean;
/** Whether an entry is where every other run falls back to: on one of these branches, or in the repository's scope. */
export declare function onBranches(branches: readonly string[]): (entry: StoredEntry) => boolean;
/** `reported` is the remote's default branch. Any branch of another repository counts, as it may be its default. */
export declare function onDefaultBranch(context: Context, reported: string | undefined): (entry: StoredEntry) => boolean;
