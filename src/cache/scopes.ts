/** Works out which scopes a run reads, and which one it writes. */
import type { Context } from '../base/context.ts';
import { shortDigest } from '../base/digest.ts';
import type { ScopeSetting } from '../options/tables/cache-settings.ts';
import { refScope, type Scope, sameScope, scopeFor } from '../stores/naming/scope.ts';

export interface Scopes {
  /** In the order in which they are tried. */
  readable: Scope[];
  own: Scope;
  /** Why this run may not write even its own scope, as a clause. */
  readOnly: string | undefined;
}

function partFor(setting: ScopeSetting, { workflow, build }: Context): string {
  if (setting === 'workflow') return `workflow-${shortDigest(workflow, 12)}`;
  if (setting !== 'build') return '';
  return `build-${/^[a-z0-9-]{1,40}$/.test(build) ? build : shortDigest(build, 32)}`;
}

export function scopesOf(context: Context, setting: ScopeSetting): Scopes {
  const { pullRequest, readOnly } = context;
  if (setting === 'repository') {
    const all = scopeFor('repository', 'all');
    const why = pullRequest && 'it is a pull request, and "scope" is repository';
    return { readable: [all], own: all, readOnly: readOnly ?? why };
  }
  const part = partFor(setting, context);
  const own = refScope(context, part);
  const inherited = setting === 'build' ? [] : [pullRequest?.baseBranch, context.defaultBranch];
  const scopes = [own, ...inherited.flatMap((branch) => (branch ? scopeFor('branch', branch, part) : []))];
  const readable = scopes.filter((scope, at) => scopes.findIndex((other) => sameScope(other, scope)) === at);
  return { readable, own, readOnly };
}
