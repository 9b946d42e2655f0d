/** What a run may delete, and which entries it has to treat as those of the default branch. */
import type { Context } from '../base/context.ts';
import { buildIdOf, originOf, refScope, type Scope, sameScope, scopeFor } from '../stores/naming/scope.ts';
import type { StoredEntry } from '../stores/store.ts';

/** Why a run's options apply only to its own scope, as a clause. Anyone who opens a pull request can set them. */
export function whyConfined({ readOnly, pullRequest }: Context): string | undefined {
  return readOnly ?? (pullRequest && "it is a pull request's");
}

export function isOwnScope(scope: Scope, context: Context): boolean {
  return !context.readOnly && sameScope(scope, refScope(context, scope.part));
}

/** Whether an entry is where every other run falls back to: on one of these branches, or in the repository's scope. */
export function onBranches(branches: readonly string[]): (entry: StoredEntry) => boolean {
  const names = branches.map((branch) => scopeFor('branch', branch).name);
  return ({ scope }) =>
    buildIdOf(scope) === undefined &&
    (scope.kind === 'repository' || (scope.kind === 'branch' && names.includes(scope.name)));
}

/** `reported` is the remote's default branch. Any branch of another repository counts, as it may be its default. */
export function onDefaultBranch(context: Context, reported: string | undefined): (entry: StoredEntry) => boolean {
  const origin = originOf(context);
  const isOurs = onBranches([context.defaultBranch, reported ?? context.defaultBranch]);
  return (entry) =>
    isOurs(entry) ||
    (entry.name.origin !== origin && entry.scope.kind === 'branch' && buildIdOf(entry.scope) === undefined);
}
