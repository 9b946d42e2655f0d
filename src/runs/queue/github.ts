import { randomUUID } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Context } from '../../base/context.ts';
import { ConfigurationError, messageOf } from '../../base/errors.ts';
import { type Call, errorKindOf, ignoreMissing, ServiceError } from '../../network/call.ts';
import { GitHubClient, type OctokitRequest } from '../../platforms/github/client.ts';
import { folderNameFor, unescapeText } from '../../stores/naming/escape.ts';
import type { GitHubJobId } from './document.ts';
import type { QueueStore, QueueStores, QueueVersion } from './queue-store.ts';

const branches = 'pitlane-queue/';
/** The marker keeps Buildkite, which builds every push, from building these. */
const subjects = { start: 'Start a queue [skip ci]', update: 'Update the queue [skip ci]' };
const readme = 'pitlane keeps a queue of runs in the commit messages of this branch. `pitlane queue` shows it.\n';
const largestDocument = 16 * 1024 * 1024;

/** Not plain text, in which GitHub would take each "#42" for a mention of that issue. */
const messageFor = (text: string): string => `${subjects.update}\n\n${gzipSync(text).toString('base64')}`;

/** A commit that somebody else made gives text that is no document. */
function textIn(message: string): string | undefined {
  if (message.startsWith(subjects.start)) return undefined;
  try {
    const packed = Buffer.from(message.slice(subjects.update.length), 'base64');
    return gunzipSync(packed, { maxOutputLength: largestDocument }).toString();
  } catch {
    return '';
  }
}

/** A branch with a history of its own. Only a commit on top of its tip is a fast-forward, and nothing is forced. */
class BranchQueue implements QueueStore {
  readonly pace = { least: 4000, most: 10_000 };
  private readonly api: GitHubClient;
  private readonly branch: string;
  private isProven = false;

  constructor(api: GitHubClient, group: string) {
    this.api = api;
    this.branch = branches + folderNameFor(group).replace(/\.(?=\.|lock$)/g, '=2e');
  }

  close(): void {
    this.api.close();
  }

  async read(call: Call): Promise<QueueVersion> {
    const answer = await this.api
      .request('contents: write', call, (rest, common) => rest.repos.getBranch({ ...common, branch: this.branch }))
      .catch(ignoreMissing);
    if (!answer) return { text: undefined, tag: '' };
    const { sha, commit } = answer.commit;
    return { text: textIn(commit.message), tag: `${sha} ${commit.tree.sha}` };
  }

  async swap(from: QueueVersion, text: string, call: Call): Promise<boolean> {
    if (from.tag === '' || (from.text === undefined && !this.isProven)) await this.prove(from, call);
    const [parent, tree] = from.tag.split(' ');
    if (!parent || !tree) return false;
    return this.moveTo(await this.commit(messageFor(text), tree, [parent], call), call);
  }

  /** A document is written only after the proof, so one that is there spares the requests. */
  async probe(call: Call): Promise<void> {
    const version = await this.read(call);
    if (version.text === undefined) await this.prove(version, call);
  }

  async isRunning({ run, attempt, id }: GitHubJobId, call: Call): Promise<boolean | undefined> {
    const ask: OctokitRequest<{ status: string | null; run_id?: number }> = (rest, common) =>
      id === undefined
        ? rest.actions.getWorkflowRunAttempt({ ...common, run_id: run, attempt_number: attempt })
        : rest.actions.getJobForWorkflowRun({ ...common, job_id: id });
    const data = await this.api.request('actions: read', call, ask).catch(ignoreMissing);
    return data && (data.run_id ?? run) === run ? data.status !== 'completed' : undefined;
  }

  /** Makes the branch if need be, and shows that it cannot be moved to an unrelated commit. */
  private async prove({ tag }: QueueVersion, call: Call): Promise<void> {
    const file = { path: 'README.md', mode: '100644', type: 'blob', content: readme } as const;
    const tree =
      tag.split(' ')[1] ??
      (await this.write(call, (rest, common) => rest.git.createTree({ ...common, tree: [file] }))).sha;
    const root = (): Promise<string> => this.commit(`${subjects.start}\n\n${randomUUID()}`, tree, [], call);
    let sha = await root();
    const ref = `refs/heads/${this.branch}`;
    if (tag === '' && (await this.point(call, (rest, common) => rest.git.createRef({ ...common, ref, sha }))))
      sha = await root();
    if (await this.moveTo(sha, call)) {
      throw new ConfigurationError(
        'This server moves a branch to a commit that is no fast-forward, so it cannot hold a queue. Set "store" to another.',
      );
    }
    this.isProven = true;
  }

  private async commit(message: string, tree: string, parents: string[], call: Call): Promise<string> {
    const { sha } = await this.write(call, (rest, common) =>
      rest.git.createCommit({ ...common, message, tree, parents }),
    );
    return sha;
  }

  private moveTo(sha: string, call: Call): Promise<boolean> {
    const ref = `heads/${this.branch}`;
    return this.point(call, (rest, common) => rest.git.updateRef({ ...common, ref, sha, force: false }));
  }

  /** False if another run was first. GitHub gives a rule's refusal the same status, and trying that again is no use. */
  private async point(call: Call, send: OctokitRequest<unknown>): Promise<boolean> {
    try {
      await this.write(call, send);
      return true;
    } catch (error) {
      if (errorKindOf(error) !== 'taken') throw error;
      const said = messageOf(error).replace(/\s+/g, ' ');
      if (/fast.forward|already exists|reference does not exist/i.test(said)) return false;
      if (!/\brule|protected|signature|pull request|status check/i.test(said))
        throw new ServiceError('transient', said);
      throw new ConfigurationError(
        `The queue's branch cannot be written: ${said}. Exclude ${branches}* from the repository's rulesets and branch protection, or set "store" to another.`,
      );
    }
  }

  /** A token that may not see the repository is told that there is none. */
  private write<T>(call: Call, send: OctokitRequest<T>): Promise<T> {
    return this.api.request('contents: write', call, send).catch((error: unknown) => {
      if (errorKindOf(error) !== 'missing') throw error;
      throw new ServiceError('denied', `${messageOf(error)}; the token needs the permission "contents: write"`);
    });
  }
}

export function githubQueues(context: Context, token: string | undefined): QueueStores {
  const api = new GitHubClient(context, { token, polls: true });
  return {
    of: (group) => new BranchQueue(api, group),
    async groups(call) {
      const refs = await api.request('contents: read', call, (rest, common) =>
        rest.git.listMatchingRefs({ ...common, ref: `heads/${branches}` }),
      );
      return refs.map(({ ref }) => unescapeText(ref.slice(`refs/heads/${branches}`.length)));
    },
    close: () => api.close(),
  };
}
