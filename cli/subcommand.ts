import { type CachePhase, type Option, optionsFor } from '../src/options/option.ts';
import { cacheOptions } from '../src/options/tables/cache-options.ts';
import { cachesFileOptions, contextOptions } from '../src/options/tables/command-options.ts';
import type { Invocation } from './invocation.ts';

export interface Subcommand {
  name: string;
  /** One line for the list of commands. */
  summary: string;
  /** What else its own help says. */
  details?: string;
  example: string;
  /** Its flags, apart from `--json`. */
  options: Option[];
  /** The option that may also be given without its flag. */
  operand?: Option;
  /** It runs the command that follows `--`. */
  takesCommand?: boolean;
  /** Resolves to the exit code. */
  run(invocation: Invocation): Promise<number>;
}

/** The flags of a subcommand that works on caches. */
export function cacheFlags(...phases: CachePhase[]): Option[] {
  return [
    ...optionsFor(cacheOptions, 'command', phases),
    cachesFileOptions.cachesFile,
    ...Object.values(contextOptions),
  ];
}
