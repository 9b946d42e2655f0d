import { ConfigurationError } from '../../src/base/errors.ts';
import { hashOptions } from '../../src/options/tables/command-options.ts';
import { directoriesOf } from '../../src/platforms/directories.ts';
import { exitCodes } from '../exit-codes.ts';
import type { Subcommand } from '../subcommand.ts';

export const hashCommand: Subcommand = {
  name: 'hash',
  summary: 'Print the checksum of files',
  details: 'It is what {{ checksum … }} puts in a key. With --json, the files behind it too.',
  example: `pitlane hash '**/package-lock.json' '!**/node_modules'`,
  options: Object.values(hashOptions),
  operand: hashOptions.path,

  async run(invocation) {
    const { path, hashFiles: asRunner } = invocation.settings(hashOptions);
    if (!path?.length) throw new ConfigurationError('Nothing to hash. Name a file, a directory or a glob.');
    const { checksum, hashFiles } = await import('../../src/keys/checksum.ts');
    const directories = directoriesOf(process.cwd(), process.env, process.platform);
    const report = await (asRunner ? hashFiles : checksum)(path, directories, invocation.controls.signal);
    invocation.output.warn(report.warnings);
    invocation.output.result(report, [report.value]);
    return exitCodes.done;
  },
};
