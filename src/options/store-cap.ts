import type { Environment } from '../base/context.ts';
import { ConfigurationError } from '../base/errors.ts';
import { size } from './kinds.ts';

/** How much the default directory store may hold. A variable sets it, because all of a machine's projects share it. */
export function defaultStoreMaxSize(env: Environment): number {
  return size({ min: '1KB', max: '1000TB' }).parse(env.PITLANE_STORE_MAX_SIZE?.trim() || '10GiB', (problem) => {
    throw new ConfigurationError(`PITLANE_STORE_MAX_SIZE ${problem}`);
  });
}
