import { ConfigurationError } from '../../src/base/errors.ts';
import { optionsFor } from '../../src/options/option.ts';
import { contextOptions } from '../../src/options/tables/command-options.ts';
import { putOptions } from '../../src/options/tables/stream-options.ts';
import { streamLine } from '../../src/report/stream.ts';
import { exitCodes } from '../exit-codes.ts';
import type { Subcommand } from '../subcommand.ts';

export const putCommand: Subcommand = {
  name: 'put',
  summary: 'Store standard input under a key',
  details: 'It exits with 1 if the stream cannot be stored, and stores nothing if it is cancelled.',
  example: `pg_dump app | pitlane put 'db-{{ commit }}' --scope build`,
  options: [...optionsFor(putOptions, 'command'), ...Object.values(contextOptions)],
  operand: putOptions.key,

  async run(invocation) {
    const { output, controls } = invocation;
    const given = invocation.settings(putOptions);
    if (process.stdin.isTTY) throw new ConfigurationError('Standard input is a terminal. Pipe in what to store.');
    const { putStream } = await import('../../src/cache/stream/put.ts');
    const task = { given, context: await invocation.context(), controls };
    const report = await putStream(task, process.stdin).finally(() => process.stdin.destroy());
    for (const note of [streamLine(report), ...(report.notices ?? [])]) output.note(note);
    output.warn(report.warnings);
    output.result(report, []);
    return exitCodes.done;
  },
};
