/** A project that names its actions by commit gets pitlane by commit too. Its organization may allow nothing else. */
import type { Environment } from '../../src/base/context.ts';
import { unnamedSource } from '../../src/options/tables/init-options.ts';
import { runGit } from '../../src/platforms/git/run-git.ts';
import { version } from '../version.ts';
import type { PitlaneUse } from './platform.ts';

export const isFullCommit = (ref: string | undefined): boolean => /^[\da-f]{40}$/i.test(ref ?? '');

/** What is written where the commit goes, as long as the repository itself is only a placeholder. */
export const unnamedCommit = 'COMMIT';

export const pinRemedy = `Give pitlane's commit with --pin: it is that of the tag v${version}.`;

interface PinSearch {
  source: string;
  /** The project's present uses of pitlane. */
  uses: readonly PitlaneUse[];
  directory: string;
  env: Environment;
}

/** The commit that the project names already, or else that of this release's tag. */
export async function findCommit({ source, uses, directory, env }: PinSearch): Promise<string | undefined> {
  if (source === unnamedSource) return unnamedCommit;
  const inUse = uses.find((use) => use.source.toLowerCase() === source.toLowerCase() && isFullCommit(use.ref));
  if (inUse) return inUse.ref;
  const url = `${env.GITHUB_SERVER_URL || 'https://github.com'}/${source}`;
  const tag = `refs/tags/v${version}`;
  const { stdout } = await runGit(['ls-remote', '--', url, tag, `${tag}^{}`], { cwd: directory, env, timeout: 10_000 });
  // An annotated tag is listed twice, and its commit comes last.
  const commit = stdout.split('\n').at(-1)?.split('\t')[0];
  return isFullCommit(commit) ? commit : undefined;
}
