import { lazily } from '../../base/concurrency.ts';
import type { Context } from '../../base/context.ts';
import { errorKindOf, ignoreMissing, ServiceError } from '../../network/call.ts';
import type { Sender } from '../../network/retry.ts';
import { refLookup, requireBranch } from '../git/live-refs.ts';
import {
  type BuildSource,
  type BuildState,
  type PullRequestSource,
  type RefSource,
  refFolders,
  type ShortenName,
} from '../live-refs.ts';
import { GitHubClient, type OctokitRequest, requireList } from './client.ts';

const maxPullPages = 30;
/** About single scopes. More would use up the hour's allowance before anything had been deleted. */
const maxQuestions = 300;

/** A list only ever shows that something is there. Lists lag and shift, so what one lacks is asked about by name. */
export class GitHubSource implements PullRequestSource, BuildSource {
  private readonly client: GitHubClient;
  private readonly refusals = new Map<string, unknown>();
  private questions = 0;

  constructor(context: Context, token: string, sender: Sender) {
    this.client = new GitHubClient(context, { token, sender, sparing: true });
  }

  async refs(assumedDefault: string, shorten: ShortenName): Promise<RefSource> {
    const list = async (folder: string): Promise<string[]> => {
      const refs = await this.request('contents: read', (rest, common) =>
        rest.git.listMatchingRefs({ ...common, ref: folder }),
      );
      return requireList(refs).map(({ ref }) => ref);
    };
    const { default_branch: defaultBranch } = await this.request('metadata: read', (rest, common) =>
      rest.repos.get({ ...common }),
    );
    const branches = await list(refFolders.branch);
    // This also shows that the token sees the repository, without which a 404 would prove nothing.
    requireBranch(branches, defaultBranch ?? assumedDefault, 'GitHub');
    const listed = {
      branch: lazily(async () => refLookup(branches, shorten)),
      tag: lazily(async () => refLookup(await list(refFolders.tag), shorten)),
    };
    const has: RefSource['has'] = async (kind, name) => {
      if ((await listed[kind]())(kind, name)) return true;
      const ref = `${refFolders[kind]}/${name}`;
      const found = this.ask('contents: read', (rest, common) => rest.git.getRef({ ...common, ref }));
      return (await found.catch(ignoreMissing)) !== undefined;
    };
    return { defaultBranch, has };
  }

  async isOpen(number: number): Promise<boolean> {
    if ((await this.openPulls()).has(number)) return true;
    const pull = await this.ask('pull-requests: read', (rest, common) =>
      rest.pulls.get({ ...common, pull_number: number }),
    );
    return pull.state !== 'closed';
  }

  async stateOf(id: string): Promise<BuildState | undefined> {
    const found = this.ask('actions: read', (rest, common) =>
      rest.actions.getWorkflowRun({ ...common, run_id: Number(id) }),
    );
    const run = await found.catch(ignoreMissing);
    if (run?.status !== 'completed') return run && 'running';
    return run.conclusion === 'success' ? 'passed' : 'failed';
  }

  close(): void {
    this.client.close();
  }

  /** If this fails, it fails for every pull request, and is not sent again. */
  private readonly openPulls = lazily(async () => {
    const pulls = await this.client.list(
      'pull-requests: read',
      (rest) => rest.pulls.list,
      { state: 'open' },
      maxPullPages,
    );
    return new Set(pulls.map(({ number }) => number));
  });

  private async request<T>(permission: string, send: OctokitRequest<T>): Promise<T> {
    // The next request would be refused as well, and would be counted too.
    if (this.refusals.has(permission)) throw this.refusals.get(permission);
    return this.client.ask(permission, send).catch((error: unknown) => {
      if (errorKindOf(error) === 'denied' || errorKindOf(error) === 'throttled') this.refusals.set(permission, error);
      throw error;
    });
  }

  private async ask<T>(permission: string, send: OctokitRequest<T>): Promise<T> {
    if (++this.questions <= maxQuestions) return this.request(permission, send);
    throw new ServiceError('throttled', `one run asks GitHub about no more than ${maxQuestions} scopes`);
  }
}
