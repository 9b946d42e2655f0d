/** The subcommands that print cache keys, checksums and signing keys. */

import { ConfigurationError } from '../../src/base/errors.ts';
import { cacheOptions } from '../../src/options/tables/cache-options.ts';
import { hashOptions } from '../../src/options/tables/command-options.ts';
import { directoriesOf } from '../../src/platforms/directories.ts';
import { exitCodes } from '../exit-codes.ts';
import { cacheFlags, type Subcommand } from '../subcommand.ts';

export const keyCommand: Subcommand = {
  name: 'key',
  summary: 'Print the key of each cache',
  details: 'With --json, it also prints the parts of the key, the restore keys and the paths.',
  examples: [
    { purpose: 'Expand a template', command: `pitlane key 'npm-{{ os }}-{{ checksum "package-lock.json" }}'` },
    { purpose: 'Print the key that a preset would use', command: 'pitlane key --preset npm' },
  ],
  usualFlags: ['key', 'preset', 'path'],
  options: cacheFlags('key'),
  operand: cacheOptions.key,

  async run(invocation) {
    const { given, output, controls } = invocation;
    // Only the default key depends on the path, so --path is not required with --key or --name.
    const isPathOptional = (given.key || given.name) && !(given.preset || given.config || given.only);
    const { settings, context, configFile } = await invocation.caches(isPathOptional ? { path: '.' } : {});
    const { identify } = await import('../../src/keys/identify.ts');
    const { expandPresets } = await import('../../src/presets/expand.ts');
    const expanded = await expandPresets(settings, context, controls.signal);
    const caches = [];
    for (const cache of expanded) caches.push(await identify(cache, context, controls.signal));
    output.warn(caches.flatMap(({ warnings }) => warnings));
    const keys = caches.map(({ key }) => key);
    output.result({ caches, configFile: configFile?.name }, keys);
    return exitCodes.done;
  },
};

export const hashCommand: Subcommand = {
  name: 'hash',
  summary: 'Print the checksum of files',
  details: 'This is what {{ checksum … }} puts in a key. With --json, it also lists the files.',
  examples: [
    {
      purpose: 'Hash every lock file outside node_modules',
      command: `pitlane hash '**/package-lock.json' '!**/node_modules'`,
    },
  ],
  options: Object.values(hashOptions),
  operand: hashOptions.path,

  async run(invocation) {
    const { path, hashFiles: useHashFiles } = invocation.settings(hashOptions);
    if (!path?.length) throw new ConfigurationError('Nothing to hash. Name a file, a directory or a glob.');
    const { checksum, hashFiles } = await import('../../src/keys/checksum.ts');
    const directories = directoriesOf(process.cwd(), process.env, process.platform);
    const report = await (useHashFiles ? hashFiles : checksum)(path, directories, invocation.controls.signal);
    invocation.output.warn(report.warnings);
    invocation.output.result(report, [report.value]);
    return exitCodes.done;
  },
};

export const keygenCommand: Subcommand = {
  name: 'keygen',
  summary: 'Make a pair of keys for signing entries',
  details: 'Keep the signing key in a secret that only trusted branches get. The verify key is public.',
  examples: [{ purpose: 'Print a new signing key and its verify key', command: 'pitlane keygen' }],
  options: [],

  async run({ output }) {
    const pair = (await import('../../src/cache/entry/signing.ts')).makeKeyPair();
    output.reveal(pair, [`signing-key: ${pair.signingKey}`, `verify-key: ${pair.verifyKey}`]);
    return exitCodes.done;
  },
};
