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
  // In a container job another user owns the job's own checkout, whose code the job runs anyway.
  const trust = jobFolderAround(root, options.env) ? ['-c', `safe.directory=${root}`] : [];
  const settings = [...trust, '-c', 'gc.auto=0', '-c', 'maintenance.auto=false'];
  const env = { ...environmentFor('tool', options.env), GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C' };
  return new Promise((resolve) => {
    execFile(
      'git',
      [...settings, ...args],
      { ...options, env, maxBuffer, windowsHide: true },
      (error, stdout, stderr) => resolve({ code: error ? (error.code ?? 'killed') : 0, stdout: stdout.trim(), stderr }),
    );
  });
}

/** Brings commits, and with its empty refmap moves no ref of the clone. */
export const fetchOnly: readonly string[] = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--refmap='];

/** The commit of a branch in what `git ls-remote` printed. */
export function tipIn(listing: string, branch: string): string | undefined {
  const rows = listing.split('\n').map((line) => line.trim().split('\t'));
  return rows.find(([, name]) => name === `refs/heads/${branch}`)?.[0];
}
