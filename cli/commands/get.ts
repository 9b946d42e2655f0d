import { createWriteStream } from 'node:fs';
import { Socket } from 'node:net';
import { codeOf } from '../../src/base/errors.ts';
import { optionsFor } from '../../src/options/option.ts';
import { contextOptions } from '../../src/options/tables/command-options.ts';
import { getOptions } from '../../src/options/tables/stream-options.ts';
import { streamLine } from '../../src/report/stream.ts';
import { exitCodes } from '../exit-codes.ts';
import type { Subcommand } from '../subcommand.ts';

/** What a shell reports for a process that SIGPIPE ended. */
const closedPipe = 141;

export const getCommand: Subcommand = {
  name: 'get',
  summary: 'Write what "put" stored to standard output',
  details: 'It exits with 3 on a miss, and with 1 if it cannot write everything. --json goes to standard error.',
  example: `pitlane get 'db-{{ commit }}' --scope build | psql app`,
  options: [...optionsFor(getOptions, 'command'), ...Object.values(contextOptions)],
  operand: getOptions.key,

  async run(invocation) {
    const { output, controls } = invocation;
    const task = { given: invocation.settings(getOptions), context: await invocation.context(), controls };
    const { getStream } = await import('../../src/cache/stream/get.ts');
    const { freeBuffer: release } = await import('../../src/base/memory.ts');
    // On a file, process.stdout takes a write that a full disk cut short for a whole one.
    const isPipe: boolean = process.stdout instanceof Socket;
    const sink = isPipe ? process.stdout : createWriteStream('', { fd: 1, autoClose: false });
    try {
      const report = await getStream(task, sink, release);
      output.warn(report.warnings);
      output.note(output.json ? JSON.stringify(report) : streamLine(report));
      return report.status === 'miss' ? exitCodes.miss : exitCodes.done;
    } catch (error) {
      if (['EPIPE', 'EOF'].includes(codeOf(error) ?? '')) return closedPipe;
      // A write that the reader never takes would keep the process alive.
      if (sink.writableLength > 0) setTimeout(() => process.exit(), 100).unref();
      throw error;
    }
  },
};
