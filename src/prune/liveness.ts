/** Finds out which scopes are gone. In doubt a scope stays, and a warning says why. */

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
import type { BuildSource, PullRequestSource, RefSource } from '../platforms/live-refs.ts';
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

export interface Inquiry {
  context: Context;
  location: StoreLocation;
  namespace: string;
  token: string | undefined;
  signal: AbortSignal;
  sender: Sender;
}

export interface Verdicts {
  standingOf(entry: StoredEntry): ScopeState;
  /** As the repository names it, if it could be asked. */
  defaultBranch: string | undefined;
  warnings: string[];
  /** Set if a rate limit kept scopes from being asked about. */
  trouble: unknown;
}

interface Witnesses {
  refs(): Promise<RefSource>;
  pulls: PullRequestSource | undefined;
  runs: BuildSource | undefined;
  builds(): BuildSource | undefined;
  close(): void;
}

function summon({ context, location, namespace, token, signal, sender }: Inquiry): Witnesses {
  const hasGitHub = token && isOnGitHub(location.kind === 'github' ? { ...context, platform: 'github' } : context);
  const github = hasGitHub ? new GitHubSource(context, token, sender) : undefined;
  const git = (): Promise<RefSource> => gitRefSource(context, fitForFolder, signal);
  const refs = (): Promise<RefSource> =>
    github?.refs(context.defaultBranch, fitForFolder).catch((error) => git().catch(() => Promise.reject(error))) ??
    git();
  let buildkite: BuildSource | undefined;
  return {
    refs: lazily(refs),
    pulls: github,
    runs: github,
    builds: () => (buildkite ??= buildkiteBuildSource(context, namespace, sender)),
    close() {
      github?.close();
      buildkite?.close();
    },
  };
}

class Judge {
  /** The scopes that could not be judged, by the reason. */
  readonly doubts = new Map<string, Set<string>>();
  trouble: unknown;
  private readonly inquiry: Inquiry;
  private readonly witnesses: Witnesses;
  private readonly answers = new Map<string, Promise<ScopeState>>();
  private readonly localRefs = lazily(() => localRefsOf(this.inquiry.context, fitForFolder));

  constructor(inquiry: Inquiry, witnesses: Witnesses) {
    this.inquiry = inquiry;
    this.witnesses = witnesses;
  }

  /** A build that goes on needs its entries even if its branch has gone. */
  async standingOf(scope: Scope): Promise<ScopeState> {
    const build = buildIdOf(scope);
    const ofRef = (): Promise<ScopeState> => this.once({ ...scope, part: '' }, 'unknown', () => this.ofRef(scope));
    if (build === undefined) return ofRef();
    const ofBuild = await this.once(scope, 'ageing', () => this.ofBuild(build));
    if (ofBuild !== 'ageing') return ofBuild;
    const standing = await ofRef();
    return standing === 'live' || standing === 'unknown' ? 'ageing' : standing;
  }

  doubt(scope: Scope, reason: string): void {
    this.doubts.set(reason, (this.doubts.get(reason) ?? new Set<string>()).add(describeScope(scope)));
  }

  private once(scope: Scope, inDoubt: ScopeState, ask: () => Promise<ScopeState>): Promise<ScopeState> {
    const answer =
      this.answers.get(describeScope(scope)) ??
      ask().catch((error: unknown) => {
        this.inquiry.signal.throwIfAborted();
        if (error instanceof ConfigurationError) throw error;
        if (errorKindOf(error) === 'throttled') this.trouble = error;
        this.doubt(scope, messageOf(error));
        return inDoubt;
      });
    this.answers.set(describeScope(scope), answer);
    return answer;
  }

  private async ofRef(scope: Scope): Promise<ScopeState> {
    const { context, location } = this.inquiry;
    const { kind, name } = scope;
    if (kind === 'repository' || (kind === 'branch' && name === context.defaultBranch)) return 'live';
    if (kind === 'pull') {
      const { pulls } = this.witnesses;
      if (!pulls) throw new Error("git cannot tell a closed pull request, and there is no token for GitHub's API");
      return (await pulls.isOpen(pullNumberOf(scope))) ? 'live' : 'closed-pull-request';
    }
    const isLaptop = context.platform === 'local' && location.kind === 'directory';
    if (isLaptop && (sameScope(scope, refScope(context, scope.part)) || (await this.localRefs())(kind, name)))
      return 'live';
    if (await (await this.witnesses.refs()).has(kind, name)) return 'live';
    if (kind === 'tag') return 'deleted-tag';
    return isMergeQueueBranch(name) ? 'merge-queue' : 'deleted-branch';
  }

  private async ofBuild(id: string): Promise<ScopeState> {
    if (id === this.inquiry.context.build) return 'live';
    // GitHub numbers its runs, and Buildkite gives a build a UUID.
    const state = await (/^\d+$/.test(id) ? this.witnesses.runs : this.witnesses.builds())?.stateOf(id);
    if (state === 'running') return 'live';
    return state === 'passed' ? 'finished-build' : 'ageing';
  }
}

function warningOf([reason, scopes]: [string, Set<string>]): string {
  const named = [...scopes].slice(0, 3).join('; ');
  const which = scopes.size > 3 ? `${named}; and ${formatCount(scopes.size - 3)} more` : named;
  return `Not known to be gone, and so left to age (${which}): ${reason}.`;
}

/** Call it after the listing: a branch that is made in between then has no entry that could be misjudged. */
export async function judgeScopes(entries: readonly StoredEntry[], inquiry: Inquiry): Promise<Verdicts> {
  const { context, namespace } = inquiry;
  // Without a name for the repository, only a pipeline's own namespace shows that entries are its own.
  const isNamed = context.repository !== '' || (context.platform === 'buildkite' && namespace === context.namespace);
  const origin = isNamed ? originOf(context) : undefined;
  const idOf = ({ scope, name }: StoredEntry): string => `${name.origin} ${scope.kind} ${scope.part} ${scope.name}`;
  const witnesses = summon(inquiry);
  try {
    const judge = new Judge(inquiry, witnesses);
    const standings = new Map<string, ScopeState>();
    for (const [id, { scope, name }] of new Map(entries.map((entry) => [idOf(entry), entry]))) {
      if (name.origin === origin) standings.set(id, await judge.standingOf(scope));
      else if (buildIdOf(scope) !== undefined) standings.set(id, 'ageing');
      else if (scope.kind === 'repository') standings.set(id, 'live');
      else judge.doubt(scope, 'a scope is judged only by a run in the repository that saved it');
    }
    // A clone's idea of the default branch can be a guess, or out of date.
    const isSure = entries.every(({ scope }) => scope.kind !== 'branch' || scope.name === context.defaultBranch);
    const refs = isSure ? undefined : await witnesses.refs().catch(() => undefined);
    return {
      standingOf: (entry) => standings.get(idOf(entry)) ?? 'unknown',
      defaultBranch: refs?.defaultBranch,
      warnings: [...judge.doubts].map(warningOf),
      trouble: judge.trouble,
    };
  } finally {
    witnesses.close();
  }
}
