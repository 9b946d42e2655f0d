import { resolve } from 'node:path';
import type { Context, Environment } from '../base/context.ts';
import { readBuildkiteRun } from './buildkite/context.ts';
import { directoriesOf } from './directories.ts';
import { folderInClone } from './git/clone-folder.ts';
import { readGitHubRun } from './github/context.ts';
import { readLocalRun } from './local.ts';
import type { ContextSource, RunContext } from './run.ts';

/** Works out which run this is from GitHub's or Buildkite's environment, else from git. `cwd` becomes the workspace. */
export async function readContext(source: ContextSource): Promise<Context> {
  const { env } = source;
  const cwd = resolve(source.cwd);
  const run = await readerFor(env)({ ...source, cwd });
  return {
    ...run,
    os: process.platform,
    arch: process.arch,
    directories: directoriesOf(cwd, env, process.platform),
    folder: folderInClone(cwd, env, run.repository),
    env,
    now: Date.now,
  };
}

function readerFor(env: Environment): (source: ContextSource) => Promise<RunContext> {
  if (env.GITHUB_ACTIONS === 'true') return readGitHubRun;
  return env.BUILDKITE === 'true' ? readBuildkiteRun : readLocalRun;
}
