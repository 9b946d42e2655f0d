import { cacheOptions } from '../../src/options/tables/cache-options.ts';
import { exitCodes } from '../exit-codes.ts';
import { cacheFlags, type Subcommand } from '../subcommand.ts';

export const keyCommand: Subcommand = {
  name: 'key',
  summary: 'Print the key of each cache',
  details: 'With --json, its parts, fallbacks and paths too.',
  example: `pitlane key 'npm-{{ os }}-{{ checksum "package-lock.json" }}'`,
  options: cacheFlags('key'),
  operand: cacheOptions.key,

  async run(invocation) {
    const { given, output, controls } = invocation;
    // Only the default key depends on the path.
    const settings = await invocation.caches((given.key || given.name) && !given.preset ? { path: '.' } : {});
    const context = await invocation.context();
    const { identify } = await import('../../src/keys/identify.ts');
    const { expandPresets } = await import('../../src/presets/expand.ts');
    const expanded = await expandPresets(settings, context, controls.signal);
    const caches = [];
    for (const cache of expanded) caches.push(await identify(cache, context, controls.signal));
    output.warn(caches.flatMap(({ warnings }) => warnings));
    output.result(
      { caches },
      caches.map(({ key }) => key),
    );
    return exitCodes.done;
  },
};
