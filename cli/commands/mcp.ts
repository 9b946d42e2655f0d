import { contextOptions, listOptions } from '../../src/options/tables/command-options.ts';
import { exitCodes } from '../exit-codes.ts';
import type { Subcommand } from '../subcommand.ts';

const { store, namespace, token } = listOptions;
const options = { store, namespace, token };

export const mcpCommand: Subcommand = {
  name: 'mcp',
  summary: 'Serve entries, queues and runs to an assistant, read-only',
  details: 'It speaks the Model Context Protocol on standard input and output.',
  examples: [{ purpose: "Let an assistant look at GitHub's cache", command: 'pitlane mcp --store github' }],
  forgottenFlag: 'store',
  options: [...Object.values(options), ...Object.values(contextOptions)],

  async run(invocation) {
    const storeQuery = invocation.settings<{ store: string; namespace: string; token: string }>(options);
    // The context is read once here, so that wrong flags end the command instead of failing every call.
    await invocation.context();
    await (await import('../mcp/server.ts')).serve(invocation, storeQuery);
    return exitCodes.done;
  },
};
