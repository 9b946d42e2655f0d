import type { Context } from '../../base/context.ts';
import { type RefSource, refFolders, type ShortenName } from '../live-refs.ts';
import { Checkout } from './checkout.ts';
import { repositoryOf } from './remote.ts';

type RefLookup = (kind: 'branch' | 'tag', name: string) => boolean;

/** Tells whether a scope's branch or tag is among some full refs, such as `refs/heads/main`. */
export function refLookup(refs: readonly string[], shorten: ShortenName): RefLookup {
  const shortenRef = (ref: string) => ref.replace(/^(refs\/\w+\/)(.*)$/s, (_, folder, name) => folder + shorten(name));
  const known = new Set(refs.map(shortenRef));
  return (kind, name) => known.has(`refs/${refFolders[kind]}/${name}`);
}

/** An empty mirror, or a remote that hides refs, would make every branch look deleted. */
export function requireBranch(refs: readonly string[], branch: string, source: string): void {
  if (refs.includes(`refs/heads/${branch}`)) return;
  throw new Error(`${source} does not list ${branch}, so its answer is not whole`);
}

export async function gitRefSource(context: Context, shorten: ShortenName, signal: AbortSignal): Promise<RefSource> {
  const { directories, env, repository, defaultBranch } = context;
  const checkout = Checkout.around(directories.workspace, env);
  const remote = await checkout?.remote();
  if (!checkout || remote === undefined) throw new Error('there is no clone with a remote here for git to ask');
  // A remote that is a path on disk names no repository, and is taken to be a mirror of this one.
  const named = repositoryOf(remote) ?? repository;
  if (named !== repository) throw new Error(`the clone here is of ${named}, not of ${repository}`);
  const answer = await checkout.remoteRefs(signal);
  if (!answer) throw new Error('"git ls-remote" failed');
  requireBranch(answer.refs, answer.defaultBranch ?? defaultBranch, '"git ls-remote"');
  const has = refLookup(answer.refs, shorten);
  return { defaultBranch: answer.defaultBranch, has: async (kind, name) => has(kind, name) };
}

/** The clone's own refs count too, because a laptop's branch is in use long before it is pushed. */
export async function localRefsOf({ directories, env }: Context, shorten: ShortenName): Promise<RefLookup> {
  const refs = (await Checkout.around(directories.workspace, env)?.localRefs()) ?? [];
  // A run on a detached commit has the branch name HEAD.
  return refLookup(['refs/heads/HEAD', ...refs], shorten);
}
