import { exitCodes } from '../exit-codes.ts';
import type { Subcommand } from '../subcommand.ts';

export const keygenCommand: Subcommand = {
  name: 'keygen',
  summary: 'Make a pair of keys for signing entries',
  details: 'Keep the signing key in a secret that only trusted branches get. The verify key is public.',
  example: 'pitlane keygen',
  options: [],

  async run({ output }) {
    const pair = (await import('../../src/cache/entry/signing.ts')).makeKeyPair();
    output.reveal(pair, [`signing-key: ${pair.signingKey}`, `verify-key: ${pair.verifyKey}`]);
    return exitCodes.done;
  },
};
