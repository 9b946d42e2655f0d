/** Brings the many ways to write a command into one, for patterns to match. */
import { posix } from 'node:path';
import type { Command } from './shell.ts';

/** The flags that are followed by a project's folder. */
export const folderFlag: RegExp = /^(--prefix|--cwd|--dir|--directory|--project|--project-dir|--working-dir|-C)$/;

/** Such as `pip install --requirement x` for `python3 -m pip install --requirement=x`. */
export function plainWords({ words }: Pick<Command, 'words'>): string[] {
  const [path = '', ...args] = words;
  const program = posix.basename(path.replaceAll('\\', '/')).replace(/\.(exe|cmd|bat)$/, '');
  const isModule = /^(python([\d.]*$|\$)|py$)/.test(program) && /^-\w?m$/.test(args[0] ?? '');
  const plain = isModule ? args.slice(1) : [program, ...args];
  return plain.flatMap((word) => /^(--[\w-]+)=(.*)/s.exec(word)?.slice(1) ?? word);
}

export function withoutFlags(words: readonly string[]): string {
  return words.filter((word, at) => !/^[-+]/.test(word) && !folderFlag.test(words[at - 1] ?? '')).join(' ');
}
