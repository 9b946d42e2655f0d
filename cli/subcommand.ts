import { onOff } from '../src/options/kinds.ts';
import { type CachePhase, type Option, optionsFor } from '../src/options/option.ts';
import { cacheOptions } from '../src/options/tables/cache-options.ts';
import { cachesFileOptions, contextOptions, outputOptions } from '../src/options/tables/command-options.ts';
import type { Invocation } from './invocation.ts';

export interface Example {
  purpose: string;
  /** For a shell. Help indents each line by up to four columns, and it has to fit in 80. */
  command: string;
}

export interface Subcommand {
  name: string;
  /** One line for the list of commands. */
  summary: string;
  /** What else its own help says. */
  details?: string;
  examples: Example[];
  /** Its flags, apart from `--json`. */
  options: Option[];
  /** The names of the flags that its help lists first, where there are many. */
  usualFlags?: string[];
  /** The flag that a user has most likely left out before a stray word, as in `pitlane save node_modules`. */
  forgottenFlag?: string;
  /** The option that may also be given without its flag. */
  operand?: Option;
  /** It runs the command that follows `--`. */
  takesCommand?: boolean;
  /** Resolves to the exit code. */
  run(invocation: Invocation): Promise<number>;
}

export const verboseOption: Option<boolean> = {
  name: 'verbose',
  kind: onOff,
  help: "Show each cache's key, paths and times in a terminal too. A log always gets them.",
};

export function optionsOf(subcommand: Subcommand): Option[] {
  return [...subcommand.options, outputOptions.json];
}

/** The flags of a subcommand that works on caches. */
export function cacheFlags(...phases: CachePhase[]): Option[] {
  return [
    ...optionsFor(cacheOptions, 'command', phases),
    cachesFileOptions.cachesFile,
    ...Object.values(contextOptions),
  ];
}
