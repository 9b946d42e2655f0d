import { execFileSync } from 'node:child_process';
import { cleanEnvironment } from './command.ts';
import { scratch, writeTree } from './trees.ts';

/** Runs git with none of the machine's settings, and gives what it printed. */
export function git(cwd: string, ...args: string[]): string {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'protocol.file.allow=always'];
  return execFileSync('git', [...identity, ...args], {
    cwd,
    env: cleanEnvironment(),
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();
}

/** Commits these files, and gives the commit's id. */
export function commit(repository: string, files: Record<string, string | Uint8Array>): string {
  writeTree(repository, files);
  git(repository, 'add', '--all');
  git(repository, 'commit', '--allow-empty', '--message', 'Change');
  return git(repository, 'rev-parse', 'HEAD');
}

/** A repository on main with one commit, whose remote is named and never called. */
export function repositoryWith(files: Record<string, string | Uint8Array>, ...initFlags: string[]): string {
  const repository = scratch();
  git(repository, 'init', '--initial-branch', 'main', ...initFlags);
  git(repository, 'remote', 'add', 'origin', 'https://github.com/octo/app.git');
  commit(repository, files);
  return repository;
}

export function cloneOf(repository: string): string {
  const clone = scratch();
  git(clone, 'clone', repository, '.');
  git(clone, 'remote', 'set-url', 'origin', 'https://github.com/octo/app.git');
  return clone;
}
