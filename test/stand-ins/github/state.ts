import type { Clock } from './clock.ts';
import type { Entries } from './entries.ts';
import type { Switches } from './switches.ts';
import type { Tokens } from './tokens.ts';

/** What all groups of routes share. */
export interface State {
  /** `owner/name`. */
  repository: string;
  clock: Clock;
  switches: Switches;
  tokens: Tokens;
  entries: Entries;
}
