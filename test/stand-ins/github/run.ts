import { type Grant, READ, WRITE } from './tokens.ts';

export interface Run {
  /** As in `GITHUB_REF`, such as `refs/pull/7/merge` or `refs/tags/v1`. A bare name is a branch. Else the default. */
  ref?: string;
  /** A pull request's base branch. Else the default branch. */
  baseRef?: string;
  defaultBranch?: string;
  /** Else `pull_request` or `merge_group` if the ref is of that kind, or `push`. */
  event?: string;
  /** The workflow's `cache-mode:`. */
  cacheMode?: 'read' | 'write' | 'write-only' | 'none';
}

const WRITERS_OF_DEFAULT_BRANCH = [
  'push',
  'schedule',
  'workflow_dispatch',
  'repository_dispatch',
  'delete',
  'registry_package',
  'page_build',
];
const PERMISSION_OF_MODE = { read: READ, write: READ | WRITE, 'write-only': WRITE, none: 0 };

const fullRef = (name: string) => (name.startsWith('refs/') ? name : `refs/heads/${name}`);

/** The ref that the service files a run's entries under. A tag's looks like a branch's. */
export const scopeOf = (ref: string): string => (ref.startsWith('refs/tags/') ? `refs/heads/${ref}` : fullRef(ref));

function usualEvent(ref: string): string {
  if (ref.startsWith('refs/pull/')) return 'pull_request';
  return ref.startsWith('refs/heads/gh-readonly-queue/') ? 'merge_group' : 'push';
}

/** Fills in what a run leaves unsaid, and decides which scopes it may read and write. */
export function admit(run: Run, defaultBranch: string): { ref: string; event: string; base: string; grants: Grant[] } {
  const defaultRef = fullRef(run.defaultBranch ?? defaultBranch);
  const ref = fullRef(run.ref ?? defaultRef);
  const event = run.event ?? usualEvent(ref);
  const baseRef = fullRef(run.baseRef ?? defaultRef);

  const trusted = ref !== defaultRef || WRITERS_OF_DEFAULT_BRANCH.includes(event);
  const permission = PERMISSION_OF_MODE[run.cacheMode ?? (trusted ? 'write' : 'read')];
  const scopes = new Set([scopeOf(ref), ...(ref.startsWith('refs/pull/') ? [baseRef] : []), defaultRef]);
  const grants = [...scopes]
    .map((Scope, index) => ({ Scope, Permission: index === 0 ? permission : permission & READ }))
    .filter((grant) => grant.Permission !== 0);
  const hasBase = event === 'pull_request' || event === 'pull_request_target';
  return { ref, event, base: hasBase ? baseRef.slice('refs/heads/'.length) : '', grants };
}
