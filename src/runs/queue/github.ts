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
/** "[skip ci]" keeps Buildkite, which builds every push, from building these commits. */
const subjects = { start: 'Start a queue [skip ci]', update: 'Update the queue [skip ci]' };
const readme = 'pitlane keeps a queue of runs in the commit messages of this branch. `pitlane queue` shows it.\n';
const largestDocument = 16 * 1024 * 1024;

/** The document is encoded because GitHub would take each "#42" in plain text for a mention of that issue. */
const messageFor = (text: string): string => `${subjects.update}\n\n${gzipSync(text).toString('base64')}`;

/** A commit that pitlane did not make gives '', which `parseQueue` refuses as damaged. */
function textIn(message: string): string | undefined {
  if (message.startsWith(subjects.start)) return undefined;
  try {
    const packed = Buffer.from(message.slice(subjects.update.length), 'base64');
    return gunzipSync(packed, { maxOutputLength: largestDocument }).toString();
  } catch {
    return '';
  }
}

/** Keeps the queue in the commit messages of its own branch. Pushes are never forced, so one from a stale tip fails. */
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

  /** A document is written only after `prove` has passed, so if one exists those requests can be skipped. */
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
    if (!data || (data.run_id ?? run) !== run) return undefined;
    return data.status !== 'completed';
  }

  /** Makes the branch if need be, and shows that it cannot be moved to an unrelated commit. */
  private async prove({ tag }: QueueVersion, call: Call): Promise<void> {
    const file = { path: 'README.md', mode: '100644', type: 'blob', content: readme } as const;
    const tree =
      tag.split(' ')[1] ??
      (await this.write(call, (rest, common) => rest.git.createTree({ ...common, tree: [file] }))).sha;
    const commitRoot = (): Promise<string> => this.commit(`${subjects.start}\n\n${randomUUID()}`, tree, [], call);
    const sha = await commitRoot();
    const ref = `refs/heads/${this.branch}`;
    const create: OctokitRequest<unknown> = (rest, common) => rest.git.createRef({ ...common, ref, sha });
    const wasCreated = tag === '' ? await this.writeRef(call, create) : false;
    const unrelated = wasCreated ? await commitRoot() : sha;
    const wasMoved = await this.moveTo(unrelated, call);
    if (wasMoved) {
      throw new ConfigurationError(
        'This server moves a branch to a commit that is no fast-forward, so it cannot hold a queue. Set "store" to another.',
      );
    }
    this.isProven = true;
  }

  private async commit(message: string, tree: string, parents: string[], call: Call): Promise<string> {
    const create = this.write(call, (rest, common) => rest.git.createCommit({ ...common, message, tree, parents }));
    return (await create).sha;
  }

  private moveTo(sha: string, call: Call): Promise<boolean> {
    const ref = `heads/${this.branch}`;
    return this.writeRef(call, (rest, common) => rest.git.updateRef({ ...common, ref, sha, force: false }));
  }

  /** False if another run was first. A branch rule's refusal has the same status, so the message tells them apart. */
  private async writeRef(call: Call, send: OctokitRequest<unknown>): Promise<boolean> {
    try {
      await this.write(call, send);
      return true;
    } catch (error) {
      if (errorKindOf(error) !== 'taken') throw error;
      const message = messageOf(error).replace(/\s+/g, ' ');
      if (/fast.forward|already exists|reference does not exist/i.test(message)) return false;
      if (!/\brule|protected|signature|pull request|status check/i.test(message))
        throw new ServiceError('transient', message);
      throw new ConfigurationError(
        `The queue's branch cannot be written: ${message}. Exclude ${branches}* from the repository's rulesets and branch protection, or set "store" to another.`,
      );
    }
  }

  /** GitHub answers "not found" to a token that may not see the repository. */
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
