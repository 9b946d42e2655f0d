/** The subcommands for run modes and queues. */

import { ConfigurationError } from '../../src/base/errors.ts';
import { optionsFor } from '../../src/options/option.ts';
import { contextOptions } from '../../src/options/tables/command-options.ts';
import { parsePlan, planOptions, turnOnlyOptions } from '../../src/options/tables/plan-options.ts';
import { queueOptions, type TurnSettings, turnOptions } from '../../src/options/tables/turn-options.ts';
import { exitCodes } from '../exit-codes.ts';
import type { Subcommand } from '../subcommand.ts';

const refused = turnOnlyOptions.map(({ name, kind }) => ({ name, kind, help: 'Refused: only `turn` can do this.' }));
const planFlags = [...optionsFor(planOptions, 'command'), ...refused];

export const planCommand: Subcommand = {
  name: 'plan',
  summary: "Print a run mode as the platform's own concurrency block",
  details: 'Its comments say what a static block cannot do. The action and the plugin of the same name can.',
  examples: [
    {
      purpose: "Print a block by which a branch's new run cancels its older one",
      command: 'pitlane plan --mode preempt --per branch --platform github',
    },
  ],
  usualFlags: ['mode', 'per', 'group', 'platform'],
  forgottenFlag: 'mode',
  options: planFlags,

  async run(invocation) {
    const given = Object.fromEntries(planFlags.map(({ name }) => [name, invocation.given[name]]));
    const settings = parsePlan(given, { front: 'command' });
    const { staticBlock, staticBlockText } = await import('../../src/runs/groups/static-block.ts');
    const block = await staticBlock(settings, await invocation.context());
    invocation.output.result(block, staticBlockText(block));
    return exitCodes.done;
  },
};

export const turnCommand: Subcommand = {
  name: 'turn',
  summary: 'Wait for a slot in a group, run a command, then free the slot',
  details:
    'The command gets the variable PITLANE_FENCE. pitlane exits with the code of the command, or with 4 if the run is superseded, ' +
    '5 if the queue is full or the wait is over, and 1 if the slot is lost.',
  examples: [
    {
      purpose: 'Deploy to staging, one run at a time',
      command: 'pitlane turn --group staging --store s3://ci-cache/pitlane -- ./deploy.sh',
    },
  ],
  usualFlags: ['group', 'store', 'mode', 'slots', 'wait'],
  forgottenFlag: 'group',
  options: [...optionsFor(turnOptions, 'command'), ...Object.values(contextOptions)],
  takesCommand: true,

  async run(invocation) {
    if (!invocation.command[0])
      throw new ConfigurationError('No command to run. Put one after "--", as in: -- ./deploy.sh');
    const settings = invocation.settings(turnOptions) as TurnSettings;
    return (await import('../turn.ts')).runInTurn(invocation, settings, await invocation.context());
  },
};

export const queueCommand: Subcommand = {
  name: 'queue',
  summary: 'Show which runs hold or wait for a slot, or free one',
  details: 'Without an option that names a group, it shows every busy group of the store.',
  examples: [
    { purpose: 'Show the runs that hold or wait for a slot', command: 'pitlane queue --store s3://ci-cache/pitlane' },
    {
      purpose: 'Free the slot of a stuck run, by the ticket that the list shows',
      command: 'pitlane queue --store s3://ci-cache/pitlane --release 3f2a9c1e',
    },
  ],
  forgottenFlag: 'group',
  options: [...Object.values(queueOptions), ...Object.values(contextOptions)],

  async run(invocation) {
    const query = invocation.settings(queueOptions);
    const { inspectQueues } = await import('../../src/runs/turn/inspect.ts');
    const { queueText } = await import('../../src/report/turn.ts');
    const report = await inspectQueues(query, await invocation.context(), invocation.controls);
    invocation.output.result(report, queueText(report, Date.now()));
    return exitCodes.done;
  },
};
