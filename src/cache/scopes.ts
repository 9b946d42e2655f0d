/** Pure decisions about who a run is, and so what it reads and writes. */
import type { Context } from '../base/context.ts';
import { shortDigest } from '../base/digest.ts';
import type { BranchCondition, CacheSettings, ScopeSetting } from '../options/tables/cache-settings.ts';
import { isDefaultBranch, isMergeQueueBranch } from '../platforms/run.ts';
import { refScope, type Scope, sameScope, scopeFor } from '../stores/naming/scope.ts';

export interface Scopes {
  /** In the order in which they are tried. */
  readable: Scope[];
  own: Scope;
  /** Why this run may not write even its own scope, as a clause. */
  readOnly: string | undefined;
}

function partFor(sharing: ScopeSetting, { workflow, build }: Context): string {
  if (sharing === 'workflow') return `workflow-${shortDigest(workflow, 12)}`;
  if (sharing !== 'build') return '';
  return `build-${/^[a-z0-9-]{1,40}$/.test(build) ? build : shortDigest(build, 32)}`;
}

export function scopesOf(context: Context, sharing: ScopeSetting): Scopes {
  const { pullRequest, readOnly } = context;
  if (sharing === 'repository') {
    const all = scopeFor('repository', 'all');
    const why = pullRequest && 'it is a pull request, and "scope" is repository';
    return { readable: [all], own: all, readOnly: readOnly ?? why };
  }
  const part = partFor(sharing, context);
  const own = refScope(context, part);
  const above = sharing === 'build' ? [] : [pullRequest?.baseBranch, context.defaultBranch];
  const scopes = [own, ...above.flatMap((branch) => (branch ? scopeFor('branch', branch, part) : []))];
  const readable = scopes.filter((scope, at) => scopes.findIndex((other) => sameScope(other, scope)) === at);
  return { readable, own, readOnly };
}

/** Why the `restore` or `save` option rules this run out, as a sentence. */
export function whyRuledOut(
  option: 'restore' | 'save',
  condition: BranchCondition,
  context: Context,
): string | undefined {
  if (condition === 'never') return `"${option}" is false.`;
  if (condition === 'default-branch' && !isDefaultBranch(context)) {
    return `"${option}" is default-branch, and this run is not on ${context.defaultBranch}.`;
  }
  if (condition === 'branches' && context.pullRequest)
    return `"${option}" is branches, and this run is a pull request's.`;
  return undefined;
}

/**
 * A merge queue's branch is gone within minutes, and what it saved only takes room from the entries that last. A key
 * that the user wrote still saves, as a later job of the same run may ask for it.
 */
export function whyNotInMergeQueue(settings: CacheSettings, context: Context): string | undefined {
  if (context.pullRequest || !isMergeQueueBranch(context.branch)) return undefined;
  if (settings.save === 'branches') return '"save" is branches, and this run is a merge queue\'s.';
  const hasOwnKey = settings.key !== undefined && !settings.hasPresetKey;
  if (hasOwnKey || settings.scope === 'build' || settings.scope === 'repository') return undefined;
  return 'This run is a merge queue\'s, whose entries no later run can read. Set "key" to hand files to another job.';
}
