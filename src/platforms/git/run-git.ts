import { environmentFor } from '../../base/child-environment.ts';
import type { Environment } from '../../base/context.ts';
import { jobFolderAround } from './clone-folder.ts';
import { workTreeAround } from './files.ts';

export interface GitResult {
  /** The exit code, or a text if git could not be started or was killed. */
  code: number | string;
  stdout: string;
  stderr: string;
}

interface GitOptions {
  cwd: string;
  env: Environment;
  signal?: AbortSignal | undefined;
  timeout?: number;
}

const maxBuffer = 256 * 1024 * 1024;

/** Never rejects, never asks for a password, and starts no housekeeping in the user's clone. */
export async function runGit(args: string[], options: GitOptions): Promise<GitResult> {
  const { execFile } = await import('node:child_process');
  const root = workTreeAround(options.cwd) ?? options.cwd;
  // In a container job, git distrusts the checkout because another user owns it. The job runs that code anyway.
  const trust = jobFolderAround(root, options.env) ? ['-c', `safe.directory=${root}`] : [];
  const allArgs = [...trust, '-c', 'gc.auto=0', '-c', 'maintenance.auto=false', ...args];
  const env = { ...environmentFor('tool', options.env), GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C' };
  return new Promise((resolve) => {
    execFile('git', allArgs, { ...options, env, maxBuffer, windowsHide: true }, (error, stdout, stderr) => {
      resolve({ code: error ? (error.code ?? 'killed') : 0, stdout: stdout.trim(), stderr });
    });
  });
}

/** Arguments that fetch commits and, through the empty refmap, move no ref of the clone. */
export const fetchOnly: readonly string[] = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--refmap='];

export const isCommitId = (text: string): boolean => /^[0-9a-f]{7,64}$/i.test(text);

/** The commit of a branch in what `git ls-remote` printed. */
export function tipIn(listing: string, branch: string): string | undefined {
  const rows = listing.split('\n').map((line) => line.trim().split('\t'));
  return rows.find(([, name]) => name === `refs/heads/${branch}`)?.[0];
}
