import { optionsFor } from '../../src/options/option.ts';
import { parsePlan, planOptions, turnOnlyOptions } from '../../src/options/tables/plan-options.ts';
import { exitCodes } from '../exit-codes.ts';
import type { Subcommand } from '../subcommand.ts';

const refused = turnOnlyOptions.map(({ name, kind }) => ({ name, kind, help: 'Refused: only `turn` can do this.' }));
const options = [...optionsFor(planOptions, 'command'), ...refused];

export const planCommand: Subcommand = {
  name: 'plan',
  summary: "Print a run mode as the platform's own concurrency block",
  details: 'Its comments say what a static block cannot do. The action and the plugin of the same name can.',
  example: 'pitlane plan --mode preempt --per branch --platform github',
  options,

  async run(invocation) {
    const given = Object.fromEntries(options.map(({ name }) => [name, invocation.given[name]]));
    const settings = parsePlan(given, { front: 'command' });
    const { staticBlock, staticBlockText } = await import('../../src/runs/groups/static-block.ts');
    const block = await staticBlock(settings, await invocation.context());
    invocation.output.result(block, staticBlockText(block));
    return exitCodes.done;
  },
};
