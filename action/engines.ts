/** Which engine serves each cache of the `github` store. All of the toolkit engine is in `toolkit/`, loaded on demand. */
import type { Controls } from '../src/base/controls.ts';
import { ConfigurationError } from '../src/base/errors.ts';
import { readKeyring } from '../src/cache/entry/signing.ts';
import type { Restored } from '../src/cache/handover.ts';
import type { ErrorKind } from '../src/network/call.ts';
import type { RestoreOutcome, SaveOutcome } from '../src/report/report.ts';
import { offeredService } from '../src/stores/github/cache-service.ts';
import { parseLocation } from '../src/stores/location.ts';
import type { CacheStep } from './cache-step.ts';

/** `auto` is the native engine until the service gives an answer that it cannot use. Other stores have no engine. */
export type Engine = 'native' | 'toolkit' | 'auto' | undefined;

export interface EngineRestored extends Restored {
  engine: Engine;
  /** The native engine missed, and actions/cache had left an entry under the very key. */
  stockHit?: boolean;
}

export interface EngineHandover {
  caches: EngineRestored[];
}

export interface RestoreResult {
  outcome: RestoreOutcome;
  restored: EngineRestored;
  /** Whether an entry of actions/cache may make up for the native engine's miss. */
  mayUseActionsCache?: boolean;
}

export interface SaveResult {
  outcome: SaveOutcome;
  engine: Engine;
}

export function enginesOf({ settings, context }: CacheStep, controls: Controls, carried?: EngineHandover): Engine[] {
  const service = offeredService(context.env);
  return settings.map((one, at) => {
    if (parseLocation(one.store, context.directories).kind !== 'github') return undefined;
    const signs = readKeyring(one, context.env, controls.onSecret) !== undefined;
    if (signs && one.engine === 'toolkit') {
      throw new ConfigurationError(
        '"engine" is toolkit, which can neither sign nor verify entries. Remove it, or remove "verify-key", ' +
          '"signing-key" and PITLANE_SIGNING_KEY.',
      );
    }
    // Without a service, the native engine is the one to say so.
    if (signs || service === undefined) return 'native';
    const engine = carried?.caches[at]?.engine ?? one.engine ?? 'auto';
    return engine === 'auto' && service === 'v1' ? 'toolkit' : engine;
  });
}

/** The engine that a cache has from now on, given the trouble that the native one has just had. */
export function engineAfter(engine: Engine, trouble: ErrorKind | undefined): Engine {
  return engine === 'auto' && trouble === 'unknown-protocol' ? 'toolkit' : engine;
}
