/** The subcommands that store standard input and write it out again. */

import { createWriteStream } from 'node:fs';
import { Socket } from 'node:net';
import { ConfigurationError, codeOf } from '../../src/base/errors.ts';
import { optionsFor } from '../../src/options/option.ts';
import { contextOptions } from '../../src/options/tables/command-options.ts';
import { getOptions, putOptions } from '../../src/options/tables/stream-options.ts';
import { plainLine } from '../../src/report/plain.ts';
import { streamLine } from '../../src/report/stream.ts';
import { exitCodes } from '../exit-codes.ts';
import type { Subcommand } from '../subcommand.ts';

export const putCommand: Subcommand = {
  name: 'put',
  summary: 'Store standard input under a key',
  details: 'It exits with 1 if the stream cannot be stored, and stores nothing if it is cancelled.',
  examples: [
    {
      purpose: 'Store a database dump for this commit',
      command: `pg_dump app | pitlane put 'db-{{ commit }}'`,
    },
  ],
  usualFlags: ['key', 'store', 'scope', 'update'],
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

/** What a shell reports for a process that SIGPIPE ended. */
const sigpipeExitCode = 141;

export const getCommand: Subcommand = {
  name: 'get',
  summary: 'Write what "put" stored to standard output',
  details: 'It exits with 3 on a miss, and with 1 if it cannot write everything. --json goes to standard error.',
  examples: [
    {
      purpose: 'Load the dump that was stored for this commit',
      command: `pitlane get 'db-{{ commit }}' | psql app`,
    },
  ],
  usualFlags: ['key', 'store', 'scope', 'restore-keys'],
  options: [...optionsFor(getOptions, 'command'), ...Object.values(contextOptions)],
  operand: getOptions.key,

  async run(invocation) {
    const { output, controls } = invocation;
    const task = { given: invocation.settings(getOptions), context: await invocation.context(), controls };
    const { getStream } = await import('../../src/cache/stream/get.ts');
    const { freeBuffer } = await import('../../src/base/memory.ts');
    // When it is a file, process.stdout reports success for a write that a full disk cut short.
    const isPipe: boolean = process.stdout instanceof Socket;
    const sink = isPipe ? process.stdout : createWriteStream('', { fd: 1, autoClose: false });
    try {
      const report = await getStream(task, sink, freeBuffer);
      output.warn(report.warnings);
      // A note may be wrapped, which would break the JSON.
      if (output.json) output.log([plainLine(JSON.stringify(report))]);
      else output.note(streamLine(report));
      return report.status === 'miss' ? exitCodes.miss : exitCodes.done;
    } catch (error) {
      if (['EPIPE', 'EOF'].includes(codeOf(error) ?? '')) return sigpipeExitCode;
      // A write that the reader never takes would keep the process alive.
      if (sink.writableLength > 0) setTimeout(() => process.exit(), 100).unref();
      throw error;
    }
  },
};
