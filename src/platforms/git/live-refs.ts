import type { Context } from '../../base/context.ts';
import { type RefSource, refFolders, type ShortenName } from '../live-refs.ts';
import { Checkout } from './checkout.ts';
import { repositoryOf } from './remote.ts';

/** Tells whether a scope's branch or tag is among some full refs. */
export function refLookup(
  refs: readonly string[],
  shorten: ShortenName,
): (kind: 'branch' | 'tag', name: string) => boolean {
  const known = new Set(
    refs.map((ref) => ref.replace(/^(refs\/\w+\/)(.*)$/s, (_, folder, name) => folder + shorten(name))),
  );
  return (kind, name) => known.has(`refs/${refFolders[kind]}/${name}`);
}

/** An empty mirror, or a remote that hides refs, would make every branch look deleted. */
export function requireBranch(refs: readonly string[], branch: string, source: string): void {
  if (!refs.includes(`refs/heads/${branch}`))
    throw new Error(`${source} does not list ${branch}, so its answer is not whole`);
}

export async function gitRefSource(
  { directories, env, repository, defaultBranch }: Context,
  shorten: ShortenName,
  signal: AbortSignal,
): Promise<RefSource> {
  const checkout = Checkout.around(directories.workspace, env);
  const remote = await checkout?.remote();
  if (!checkout || remote === undefined) throw new Error('there is no clone with a remote here for git to ask');
  // A path is a mirror of it.
  const named = repositoryOf(remote) ?? repository;
  if (named !== repository) throw new Error(`the clone here is of ${named}, not of ${repository}`);
  const answer = await checkout.remoteRefs(signal);
  if (!answer) throw new Error('"git ls-remote" failed');
  requireBranch(answer.refs, answer.defaultBranch ?? defaultBranch, '"git ls-remote"');
  const has = refLookup(answer.refs, shorten);
  return { defaultBranch: answer.defaultBranch, has: async (kind, name) => has(kind, name) };
}

/** A laptop's branch is in use long before it is pushed. git calls a detached commit's HEAD. */
export async function localRefsOf(
  { directories, env }: Context,
  shorten: ShortenName,
): Promise<ReturnType<typeof refLookup>> {
  return refLookup(
    ['refs/heads/HEAD', ...((await Checkout.around(directories.workspace, env)?.localRefs()) ?? [])],
    shorten,
  );
}
