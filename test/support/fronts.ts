import { Agent, pitlane as plugin } from '../stand-ins/agent/index.ts';
import { startGitHub } from '../stand-ins/github/index.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { pitlane } from './command.ts';
import { scratch } from './trees.ts';

/** Runs a job with a cache of `path` in the workspace `from` and then one in `to`, on the front's usual store. */
type RoundTrip = (path: string, from: string, to: string, node: string) => Promise<void>;

export const fronts: Record<string, RoundTrip> = {
  async action(path, from, to, node) {
    await using github = await startGitHub();
    for (const workspace of [from, to]) {
      const job = new Job({ github, workspace, node });
      await job.uses('.', { path, key: 'k' });
      await job.finish();
    }
  },
  async plugin(path, from, to, node) {
    const agent = new Agent({ node });
    for (const checkout of [from, to]) await agent.run({ plugins: [plugin({ path, key: 'k' })], checkout });
  },
  async command(path, from, to, node) {
    const env = { HOME: scratch() };
    const flags = ['--path', path, '--key', 'k', '--namespace', 'n', '--branch', 'main', '--default-branch', 'main'];
    for (const cwd of [from, to]) await pitlane(['run', ...flags, '--', 'true'], { cwd, env, node });
  },
};
