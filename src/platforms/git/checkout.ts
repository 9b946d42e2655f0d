import type { Environment } from '../../base/context.ts';
import type { RunContext } from '../run.ts';
import { GitFiles, workTreeAround } from './files.ts';
import { fetchOnly, runGit, tipIn } from './run-git.ts';

const gitTimeout = 15_000;

const originRef = (branch: string): string => `refs/remotes/origin/${branch}`;

/** A git work tree. Each query gives `undefined` if git cannot answer it, or is not installed. */
export class Checkout {
  private readonly root: string;
  private readonly env: Environment;

  private constructor(root: string, env: Environment) {
    this.root = root;
    this.env = env;
  }

  /** The work tree that holds `directory`, found without starting git. */
  static around(directory: string, env: Environment): Checkout | undefined {
    const root = env.GIT_DIR ? directory : workTreeAround(directory);
    return root === undefined ? undefined : new Checkout(root, env);
  }

  files(): GitFiles {
    return new GitFiles(this.root);
  }

  /** Why git gives no answers here at all, as a clause. */
  async whyUnusable(): Promise<string | undefined> {
    if ((await this.git('rev-parse', '--git-dir')) !== undefined) return undefined;
    if ((await this.git('--version')) === undefined) return 'git is not installed';
    return `git cannot read the clone at ${this.root}, or distrusts its owner (see git's "safe.directory")`;
  }

  head(): Promise<string | undefined> {
    return this.git('rev-parse', '--verify', '--quiet', 'HEAD');
  }

  async branch(): Promise<string | undefined> {
    return (await this.git('symbolic-ref', '--quiet', 'HEAD'))?.replace(/^refs\/heads\//, '');
  }

  async tag(): Promise<string | undefined> {
    return (await this.git('tag', '--points-at', 'HEAD'))?.split('\n')[0] || undefined;
  }

  /** The address of `origin`, else of the first remote. */
  async remote(): Promise<string | undefined> {
    return (await this.mainRemote())?.address;
  }

  /** What that remote has now: its branches and tags as full refs, and its default branch if it names one. */
  async remoteRefs(signal: AbortSignal): Promise<{ refs: string[]; defaultBranch: string | undefined } | undefined> {
    const remote = await this.mainRemote();
    const patterns = ['HEAD', 'refs/heads/*', 'refs/tags/*'];
    const listing = remote && (await this.outputOf(['ls-remote', '--symref', '--', remote.name, ...patterns], signal));
    if (listing === undefined) return undefined;
    const refs = [...listing.matchAll(/^[0-9a-f]+\t(refs\/[^^\r\n]+)$/gm)].map(([, ref = '']) => ref);
    return { refs, defaultBranch: /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(listing)?.[1] };
  }

  /** This clone's own branches and tags, pushed or not, as full refs. */
  async localRefs(): Promise<string[] | undefined> {
    return (await this.git('for-each-ref', '--format=%(refname)', 'refs/heads', 'refs/tags'))?.split('\n');
  }

  rootCommit(): Promise<string | undefined> {
    return this.git('rev-list', '--first-parent', '--max-parents=0', 'HEAD', '--');
  }

  /** The default branch that `origin` had when it was cloned, else `main` or `master` where it exists. */
  async defaultBranch(): Promise<string | undefined> {
    const usual = ['main', 'master'];
    const refs = ['refs/remotes/origin/HEAD', ...usual.flatMap((name) => [originRef(name), `refs/heads/${name}`])];
    const listing = (await this.git('for-each-ref', '--format=%(refname) %(symref)', ...refs)) ?? '';
    const named = /^refs\/remotes\/origin\/HEAD refs\/remotes\/origin\/(.+)$/m.exec(listing)?.[1];
    const existing = listing.split(/\s+/);
    return named ?? usual.find((name) => existing.includes(originRef(name)) || existing.includes(`refs/heads/${name}`));
  }

  /** Whether the commit that is checked out is `tip` or one of its ancestors. False in doubt. */
  async isAncestorOf(tip: string): Promise<boolean> {
    return (await this.git('merge-base', '--is-ancestor', '--', 'HEAD', tip)) !== undefined;
  }

  /** Whether the commit that is checked out is on that branch of `origin`. False in doubt. */
  async isOnBranch(branch: string): Promise<boolean> {
    if (await this.isAncestorOf(originRef(branch))) return true;
    // CI fetches a commit by its id, which leaves the local copy of the branch behind, or absent.
    const ref = `refs/heads/${branch}`;
    const tip = tipIn((await this.git('ls-remote', 'origin', ref)) ?? '', branch);
    if (tip === undefined) return false;
    const hasMovedOn = (await this.git('cat-file', '-e', tip)) === undefined;
    if (hasMovedOn) await this.git(...fetchOnly, 'origin', ref);
    return this.isAncestorOf(tip);
  }

  private async mainRemote(): Promise<{ name: string; address: string } | undefined> {
    const lines = ((await this.git('remote', '--verbose')) ?? '').matchAll(/^(\S+)\t(.+) \(fetch\)/gm);
    const remotes = [...lines].map(([, name = '', address = '']) => ({ name, address }));
    return remotes.find(({ name }) => name === 'origin') ?? remotes[0];
  }

  private git(...args: string[]): Promise<string | undefined> {
    return this.outputOf(args);
  }

  private async outputOf(args: string[], signal?: AbortSignal): Promise<string | undefined> {
    const { code, stdout } = await runGit(args, { cwd: this.root, env: this.env, signal, timeout: gitTimeout });
    return code === 0 ? stdout : undefined;
  }
}

/** Makes a build that was started by hand read-only, unless git finds its commit on the default branch. */
export async function confirmOnDefaultBranch(run: RunContext, checkout: Checkout | undefined): Promise<RunContext> {
  const { defaultBranch } = run;
  if (await checkout?.isOnBranch(defaultBranch)) return run;
  const readOnly = `it was not started by a push, and git could not confirm that the checked-out commit is on ${defaultBranch}`;
  const unusable = await checkout?.whyUnusable();
  if (!unusable) return { ...run, readOnly };
  const warning = `This run saves nothing: ${unusable}, and only git can confirm that its commit is on ${defaultBranch}.`;
  return { ...run, readOnly, warning };
}
