/** Finds out which scopes are gone, such as deleted branches. In doubt a scope stays, and a warning says why. */
import { lazily } from '../base/concurrency.ts';
import type { Context } from '../base/context.ts';
import { ConfigurationError, messageOf } from '../base/errors.ts';
import { formatCount } from '../base/units.ts';
import { errorKindOf } from '../network/call.ts';
import type { Sender } from '../network/retry.ts';
import { buildkiteBuildSource } from '../platforms/buildkite/live-builds.ts';
import { gitRefSource, localRefsOf } from '../platforms/git/live-refs.ts';
import { isOnGitHub } from '../platforms/github/client.ts';
import { GitHubSource } from '../platforms/github/live-refs.ts';
import type { BuildSource, RefSource } from '../platforms/live-refs.ts';
import { isMergeQueueBranch } from '../platforms/run.ts';
import type { StoreLocation } from '../stores/location.ts';
import { fitForFolder } from '../stores/naming/escape.ts';
import {
  buildIdOf,
  describeScope,
  originOf,
  pullNumberOf,
  refScope,
  type Scope,
  sameScope,
} from '../stores/naming/scope.ts';
import type { StoredEntry } from '../stores/store.ts';
import type { ScopeState } from './plan.ts';

interface ScopeCheckOptions {
  context: Context;
  location: StoreLocation;
  namespace: string;
  token: string | undefined;
  signal: AbortSignal;
  sender: Sender;
}

interface CheckedScopes {
  stateOf(entry: StoredEntry): ScopeState;
  /** As the repository names it, if it could be asked. */
  defaultBranch: string | undefined;
  warnings: string[];
  /** Set if a rate limit kept some scopes from being checked. */
  rateLimitError: unknown;
}

/** Asks GitHub, Buildkite or git about scopes, and about each only once. */
class ScopeChecker {
  /** The scopes that could not be checked, grouped by the reason. */
  readonly unchecked = new Map<string, Set<string>>();
  rateLimitError: unknown;
  /** The remote's branches and tags. */
  readonly refs = lazily(() => this.openRefs());
  private readonly localRefs = lazily(() => localRefsOf(this.options.context, fitForFolder));
  private readonly options: ScopeCheckOptions;
  private readonly answers = new Map<string, Promise<ScopeState>>();
  private readonly github: GitHubSource | undefined;
  private buildkite: BuildSource | undefined;

  constructor(options: ScopeCheckOptions) {
    const { context, location, token, sender } = options;
    this.options = options;
    const hasGitHub = token && isOnGitHub(location.kind === 'github' ? { ...context, platform: 'github' } : context);
    this.github = hasGitHub ? new GitHubSource(context, token, sender) : undefined;
  }

  /** The build is checked first, because one that is still running needs its entries even if its branch is gone. */
  async stateOf(scope: Scope): Promise<ScopeState> {
    const build = buildIdOf(scope);
    const checkRef = () => this.askOnce({ ...scope, part: '' }, 'unknown', () => this.stateOfRef(scope));
    if (build === undefined) return checkRef();
    const buildState = await this.askOnce(scope, 'ageing', () => this.stateOfBuild(build));
    if (buildState !== 'ageing') return buildState;
    const refState = await checkRef();
    return refState === 'live' || refState === 'unknown' ? 'ageing' : refState;
  }

  noteUnchecked(scope: Scope, reason: string): void {
    const scopes = this.unchecked.get(reason) ?? new Set<string>();
    this.unchecked.set(reason, scopes.add(describeScope(scope)));
  }

  close(): void {
    this.github?.close();
    this.buildkite?.close();
  }

  /** GitHub's API is tried before git. If both fail, the error is GitHub's. */
  private openRefs(): Promise<RefSource> {
    const { context, signal } = this.options;
    const fromGit = (): Promise<RefSource> => gitRefSource(context, fitForFolder, signal);
    if (!this.github) return fromGit();
    const fromGitHub = this.github.refs(context.defaultBranch, fitForFolder);
    return fromGitHub.catch((error: unknown) => fromGit().catch(() => Promise.reject(error)));
  }

  private askOnce(scope: Scope, stateOnError: ScopeState, ask: () => Promise<ScopeState>): Promise<ScopeState> {
    const answer =
      this.answers.get(describeScope(scope)) ??
      ask().catch((error: unknown) => {
        this.options.signal.throwIfAborted();
        if (error instanceof ConfigurationError) throw error;
        if (errorKindOf(error) === 'throttled') this.rateLimitError = error;
        this.noteUnchecked(scope, messageOf(error));
        return stateOnError;
      });
    this.answers.set(describeScope(scope), answer);
    return answer;
  }

  private async stateOfRef(scope: Scope): Promise<ScopeState> {
    const { context, location } = this.options;
    const { kind, name } = scope;
    if (kind === 'repository' || (kind === 'branch' && name === context.defaultBranch)) return 'live';
    if (kind === 'pull') {
      if (!this.github)
        throw new Error("git cannot tell a closed pull request, and there is no token for GitHub's API");
      return (await this.github.isOpen(pullNumberOf(scope))) ? 'live' : 'closed-pull-request';
    }
    // A developer's own store also serves branches that were never pushed.
    const isOwnMachine = context.platform === 'local' && location.kind === 'directory';
    if (isOwnMachine && (sameScope(scope, refScope(context, scope.part)) || (await this.localRefs())(kind, name)))
      return 'live';
    if (await (await this.refs()).has(kind, name)) return 'live';
    if (kind === 'tag') return 'deleted-tag';
    return isMergeQueueBranch(name) ? 'merge-queue' : 'deleted-branch';
  }

  private async stateOfBuild(id: string): Promise<ScopeState> {
    const { context, namespace, sender } = this.options;
    if (id === context.build) return 'live';
    // GitHub numbers its runs, and Buildkite gives a build a UUID.
    const isGitHubRun = /^\d+$/.test(id);
    if (!isGitHubRun) this.buildkite ??= buildkiteBuildSource(context, namespace, sender);
    const state = await (isGitHubRun ? this.github : this.buildkite)?.stateOf(id);
    if (state === 'running') return 'live';
    return state === 'passed' ? 'finished-build' : 'ageing';
  }
}

function warningOf([reason, scopes]: [string, Set<string>]): string {
  const named = [...scopes].slice(0, 3).join('; ');
  const which = scopes.size > 3 ? `${named}; and ${formatCount(scopes.size - 3)} more` : named;
  return `Not known to be gone, and so left to age (${which}): ${reason}.`;
}

/** Call this after listing the entries. In the other order, a branch that is created in between would look deleted. */
export async function checkScopes(entries: readonly StoredEntry[], options: ScopeCheckOptions): Promise<CheckedScopes> {
  const { context, namespace } = options;
  // If the repository has no name, only a pipeline's own namespace shows that entries are its own.
  const isNamed = context.repository !== '' || (context.platform === 'buildkite' && namespace === context.namespace);
  const origin = isNamed ? originOf(context) : undefined;
  const idOf = ({ scope, name }: StoredEntry): string => `${name.origin} ${scope.kind} ${scope.part} ${scope.name}`;
  const checker = new ScopeChecker(options);
  try {
    const states = new Map<string, ScopeState>();
    for (const [id, { scope, name }] of new Map(entries.map((entry) => [idOf(entry), entry]))) {
      if (name.origin === origin) states.set(id, await checker.stateOf(scope));
      else if (buildIdOf(scope) !== undefined) states.set(id, 'ageing');
      else if (scope.kind === 'repository') states.set(id, 'live');
      else checker.noteUnchecked(scope, 'a scope is judged only by a run in the repository that saved it');
    }
    // A clone's idea of the default branch can be a guess, or out of date, so the remote is asked if it could matter.
    const hasOtherBranch = entries.some(({ scope }) => scope.kind === 'branch' && scope.name !== context.defaultBranch);
    const refs = hasOtherBranch ? await checker.refs().catch(() => undefined) : undefined;
    return {
      stateOf: (entry) => states.get(idOf(entry)) ?? 'unknown',
      defaultBranch: refs?.defaultBranch,
      warnings: [...checker.unchecked].map(warningOf),
      rateLimitError: checker.rateLimitError,
    };
  } finally {
    checker.close();
  }
}
