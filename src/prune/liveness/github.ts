/** Load this with `import()`: it brings Octokit. */

import type { Context } from '../../context/context.ts';
import { lazily } from '../../lazily.ts';
import { type Call, ServiceError, troubleOf } from '../../network/call.ts';
import { GitHubApi, type Send } from '../../network/github-api.ts';
import type { Http } from '../../network/http.ts';
import { unlessMissing } from '../../network/missing.ts';
import { type Patience, retrying } from '../../network/retry.ts';
import { among, requireBranch } from './git.ts';
import { type BuildState, type BuildWitness, type PullWitness, type RefWitness, refFolders } from './witness.ts';

type Ask = <T>(permission: string, send: Send<T>) => Promise<T>;

const pageSize = 100;
const maxPullPages = 30;
/** About single scopes. More would use up the hour's allowance before anything had been deleted. */
const maxQuestions = 300;

function listIn<T>(data: T[]): T[] {
  if (!Array.isArray(data)) throw new ServiceError('unknown-protocol', "GitHub's answer is not a list");
  return data;
}

/** A list only ever shows that something is there. Lists lag and shift, so what one lacks is asked about by name. */
export class GitHubWitness implements PullWitness, BuildWitness {
  private readonly request: Ask;
  private readonly refusals = new Map<string, unknown>();
  private questions = 0;

  constructor(context: Context, token: string, http: Http, call: Call, patience: Patience) {
    const api = new GitHubApi(context, token, http, true);
    this.request = async (permission, send) => {
      // The next request would be refused as well, and would be counted too.
      if (this.refusals.has(permission)) throw this.refusals.get(permission);
      return retrying((attempt) => api.request(permission, attempt, send), call, patience).catch((error: unknown) => {
        if (troubleOf(error) === 'denied' || troubleOf(error) === 'throttled') this.refusals.set(permission, error);
        throw error;
      });
    };
  }

  async refs(assumedDefault: string): Promise<RefWitness> {
    const list = async (folder: string): Promise<string[]> => {
      const { data } = await this.request('contents: read', (rest, common) =>
        rest.git.listMatchingRefs({ ...common, ref: folder }),
      );
      return listIn(data).map(({ ref }) => ref);
    };
    const defaultBranch = (await this.request('metadata: read', (rest, common) => rest.repos.get({ ...common }))).data
      .default_branch;
    const branches = await list(refFolders.branch);
    // This also shows that the token sees the repository, without which a 404 would prove nothing.
    requireBranch(branches, defaultBranch ?? assumedDefault, 'GitHub');
    const listed = { branch: lazily(async () => among(branches)), tag: lazily(() => list(refFolders.tag).then(among)) };
    const has: RefWitness['has'] = async (kind, name) => {
      if ((await listed[kind]())(kind, name)) return true;
      const ref = `${refFolders[kind]}/${name}`;
      const found = this.ask('contents: read', (rest, common) => rest.git.getRef({ ...common, ref }));
      return (await found.catch(unlessMissing)) !== undefined;
    };
    return { defaultBranch, has };
  }

  async isOpen(number: number): Promise<boolean> {
    if ((await this.openPulls()).has(number)) return true;
    const { data } = await this.ask('pull-requests: read', (rest, common) =>
      rest.pulls.get({ ...common, pull_number: number }),
    );
    return data.state !== 'closed';
  }

  async stateOf(id: string): Promise<BuildState | undefined> {
    const found = this.ask('actions: read', (rest, common) =>
      rest.actions.getWorkflowRun({ ...common, run_id: Number(id) }),
    );
    const run = (await found.catch(unlessMissing))?.data;
    if (run?.status !== 'completed') return run && 'running';
    return run.conclusion === 'success' ? 'passed' : 'failed';
  }

  private readonly openPulls = lazily(async () => {
    const open = new Set<number>();
    for (let page = 1, full = true; full && page <= maxPullPages; page++) {
      const { data } = await this.request('pull-requests: read', (rest, common) =>
        rest.pulls.list({ ...common, state: 'open', per_page: pageSize, page }),
      );
      for (const { number } of listIn(data)) open.add(number);
      full = data.length === pageSize;
    }
    return open;
  });

  private readonly ask: Ask = async (permission, send) => {
    if (++this.questions <= maxQuestions) return this.request(permission, send);
    throw new ServiceError('throttled', `one run asks GitHub about no more than ${maxQuestions} scopes`);
  };
}
