/** What an answer may hold. It goes to a model, which whoever can push may have talked into asking for secrets. */
import { isAbsolute } from 'node:path';
import { ConfigurationError } from '../../src/errors.ts';
import type { Expression } from '../../src/keys/expressions.ts';
import { compileTemplate } from '../../src/keys/template.ts';

function leavesWorkspace(pattern: string): boolean {
  const path = pattern.replace(/^[!\s]+/, '');
  return path.startsWith('~') || isAbsolute(path) || path.split(/[\\/]/).includes('..');
}

function privateReadOf({ word, hidden, readsFiles, args }: Expression): string | undefined {
  if (hidden) return 'a variable';
  if (word === '@file') return "a file's text";
  // A checksum's answer names its files, and a digest of a short secret gives that away.
  return readsFiles && args.flatMap((arg) => arg.split('\n')).some(leavesWorkspace)
    ? 'files outside the project'
    : undefined;
}

/** An answer holds the expanded templates, so these would read out the server's variables and files. */
export function refusePrivateReads(option: string, templates: readonly string[]): void {
  for (const piece of templates.flatMap((template) => compileTemplate(template, option).pieces)) {
    const what = typeof piece !== 'string' && privateReadOf(piece);
    if (what)
      throw new ConfigurationError(`"${option}" reads ${what}, which this server does not do. Write its value out.`);
  }
}
