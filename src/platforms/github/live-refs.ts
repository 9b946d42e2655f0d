import { lazily } from '../../base/concurrency.ts';
import type { Context } from '../../base/context.ts';
import { errorKindOf, ignoreMissing, ServiceError } from '../../network/call.ts';
import type { Sender } from '../../network/retry.ts';
import { refLookup, requireBranch } from '../git/live-refs.ts';
import type { BuildSource, BuildState, PullRequestSource, RefSource, ShortenName } from '../live-refs.ts';
import { refFolders } from '../live-refs.ts';
import { GitHubClient, type OctokitRequest, requireList } from './client.ts';

const maxPullPages = 30;
/** The most requests about single scopes. More would use up the hourly rate limit before anything had been deleted. */
const maxScopeRequests = 300;

/** GitHub's lists lag and shift between pages, so anything that a list lacks is also looked up by name. */
export class GitHubSource implements PullRequestSource, BuildSource {
  private readonly client: GitHubClient;
  private readonly refusals = new Map<string, unknown>();
  private scopeRequests = 0;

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
      const isListed = await listed[kind]();
      if (isListed(kind, name)) return true;
      const ref = `${refFolders[kind]}/${name}`;
      const found = this.requestOneScope('contents: read', (rest, common) => rest.git.getRef({ ...common, ref }));
      return (await found.catch(ignoreMissing)) !== undefined;
    };
    return { defaultBranch, has };
  }

  async isOpen(number: number): Promise<boolean> {
    if ((await this.openPulls()).has(number)) return true;
    const pull = await this.requestOneScope('pull-requests: read', (rest, common) =>
      rest.pulls.get({ ...common, pull_number: number }),
    );
    return pull.state !== 'closed';
  }

  async stateOf(id: string): Promise<BuildState | undefined> {
    const found = this.requestOneScope('actions: read', (rest, common) =>
      rest.actions.getWorkflowRun({ ...common, run_id: Number(id) }),
    );
    const run = await found.catch(ignoreMissing);
    if (!run) return undefined;
    if (run.status !== 'completed') return 'running';
    return run.conclusion === 'success' ? 'passed' : 'failed';
  }

  close(): void {
    this.client.close();
  }

  /** If this fails, it fails for every pull request, and is not sent again. */
  private readonly openPulls = lazily(async () => {
    const query = { state: 'open' };
    const pulls = await this.client.list('pull-requests: read', (rest) => rest.pulls.list, query, maxPullPages);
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

  private async requestOneScope<T>(permission: string, send: OctokitRequest<T>): Promise<T> {
    this.scopeRequests++;
    if (this.scopeRequests <= maxScopeRequests) return this.request(permission, send);
    throw new ServiceError('throttled', `one run asks GitHub about no more than ${maxScopeRequests} scopes`);
  }
}
