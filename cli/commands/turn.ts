import { ConfigurationError } from '../../src/base/errors.ts';
import { optionsFor } from '../../src/options/option.ts';
import { contextOptions } from '../../src/options/tables/command-options.ts';
import { type TurnSettings, turnOptions } from '../../src/options/tables/turn-options.ts';
import type { Subcommand } from '../subcommand.ts';

export const turnCommand: Subcommand = {
  name: 'turn',
  summary: 'Wait for a slot in a group, run a command, then give the slot back',
  details:
    'The command gets PITLANE_FENCE. pitlane exits as the command did, or with 4 if the run is superseded, ' +
    '5 if the queue is full or the wait is over, and 1 if the slot is lost.',
  example: 'pitlane turn --group staging --store s3://ci-cache/pitlane -- ./deploy.sh',
  options: [...optionsFor(turnOptions, 'command'), ...Object.values(contextOptions)],
  takesCommand: true,

  async run(invocation) {
    if (!invocation.command[0])
      throw new ConfigurationError('No command to run. Put one after "--", as in: -- ./deploy.sh');
    const settings = invocation.settings(turnOptions) as TurnSettings;
    return (await import('../turn.ts')).runInTurn(invocation, settings, await invocation.context());
  },
};
