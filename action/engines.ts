/** Which engine serves each cache of the `github` store. All of the toolkit engine is in `toolkit/`, loaded on demand. */
import type { Controls } from '../src/base/controls.ts';
import { ConfigurationError } from '../src/base/errors.ts';
import { readKeyring } from '../src/cache/entry/signing.ts';
import type { Handover, Restored } from '../src/cache/handover.ts';
import type { ErrorKind } from '../src/network/call.ts';
import type { RestoreOutcome, SaveOutcome } from '../src/report/report.ts';
import { offeredService } from '../src/stores/github/cache-service.ts';
import { parseLocation } from '../src/stores/location.ts';
import type { CacheStep } from './cache-step.ts';

/** `auto` is the native engine until the service gives an answer that it cannot use. Other stores have no engine. */
export type Engine = 'native' | 'toolkit' | 'auto' | undefined;

export interface EngineRestored extends Restored {
  engine: Engine;
  /** The native engine missed, but an entry that actions/cache saved matched the key exactly. */
  stockHit?: boolean;
}

export interface EngineHandover extends Handover {
  caches: EngineRestored[];
}

export interface RestoreResult {
  outcome: RestoreOutcome;
  restored: EngineRestored;
  /** The native engine missed, and an entry that actions/cache saved may be restored instead. */
  mayUseActionsCache?: boolean;
}

export interface SaveResult {
  outcome: SaveOutcome;
  engine: Engine;
}

export function enginesOf({ settings, context }: CacheStep, controls: Controls, handover?: EngineHandover): Engine[] {
  const service = offeredService(context.env);
  return settings.map((cache, index) => {
    if (parseLocation(cache.store, context.directories).kind !== 'github') return undefined;
    const signs = readKeyring(cache, context.env, controls.onSecret) !== undefined;
    if (signs && cache.engine === 'toolkit') {
      throw new ConfigurationError(
        '"engine" is toolkit, which can neither sign nor verify entries. Remove it, or remove "verify-key", ' +
          '"signing-key" and PITLANE_SIGNING_KEY.',
      );
    }
    // Only the native engine can sign, and it is also the one that reports a missing cache service.
    if (signs || service === undefined) return 'native';
    const engine = handover?.caches[index]?.engine ?? cache.engine ?? 'auto';
    return engine === 'auto' && service === 'v1' ? 'toolkit' : engine;
  });
}

/** The engine that a cache has from now on, given the error, if any, that the native engine has just met. */
export function engineAfter(engine: Engine, errorKind: ErrorKind | undefined): Engine {
  return engine === 'auto' && errorKind === 'unknown-protocol' ? 'toolkit' : engine;
}
