import { Pool } from '../archive/pool.ts';
import { formatVersion } from '../archive/trailer.ts';
import { mapLimited } from '../concurrency.ts';
import type { Context } from '../context/context.ts';
import { ConfigurationError } from '../errors.ts';
import { identify } from '../keys/identify.ts';
import type { Identity } from '../keys/identity.ts';
import { expandPresets } from '../keys/presets/expand.ts';
import type { CacheSettings } from '../options/cache-settings.ts';
import { canonicalPatterns, parsePatterns } from '../paths/patterns.ts';
import { Selection } from '../paths/selection.ts';
import { shortDigest } from '../stores/escape.ts';
import { type Location, parseLocation, resolveFolder } from '../stores/location.ts';
import type { Controls } from './controls.ts';
import type { Handover, Restored } from './handover.ts';
import { type Scopes, scopesOf } from './scopes.ts';
import { type Keyring, readKeyring } from './signing.ts';

/** One cache with everything worked out that needs no store. Making it is what finds wrong configuration. */
export interface Cache {
  settings: CacheSettings;
  context: Context;
  identity: Identity;
  selection: Selection;
  /** Entries are filed by this, so that equal keys on different paths never meet. */
  version: string;
  scopes: Scopes;
  location: Location;
  namespace: string;
  localStore: string | undefined;
  keyring: Keyring | undefined;
  /** When this half of the job began, on the clock of `performance.now()`. `timeout` counts from here. */
  began: number;
  /** Set in a save that follows a restore. */
  restored: Restored | undefined;
}

async function prepare(
  settings: CacheSettings,
  context: Context,
  { signal, onSecret }: Controls,
  restored?: Restored,
): Promise<Cache> {
  const directories = { ...context.directories, ...(restored && { workspace: restored.workspace }) };
  const location = parseLocation(settings.store, directories);
  if (location.kind === 'github' && settings.scope === 'repository') {
    throw new ConfigurationError(
      '"scope" is repository, but GitHub keeps each branch\'s entries apart. Use "scope: branch", or another "store".',
    );
  }
  if (settings.scope === 'build' && context.build === '') {
    throw new ConfigurationError(
      '"scope" is build, but this is no build of GitHub\'s or Buildkite\'s. Use "scope: branch".',
    );
  }
  const keyring = readKeyring(settings, context.env, onSecret);
  const localStore = settings.localStore && resolveFolder(settings.localStore, 'local-store', directories);
  const identity = restored?.identity ?? (await identify(settings, context, signal));
  const patterns = parsePatterns(identity.paths, directories);
  const windowsOnly = context.os === 'win32' && !settings.enableCrossOsArchive;
  // A store that lies within a cached folder must not be saved into itself, nor be written to by an entry.
  const ownFolders = [directories.cache, localStore ?? [], location.kind === 'directory' ? location.path : []].flat();
  return {
    settings,
    context: { ...context, directories },
    identity,
    selection: new Selection(patterns, directories, ownFolders),
    version: shortDigest(JSON.stringify([formatVersion, canonicalPatterns(patterns), windowsOnly]), 16),
    scopes: scopesOf(context, settings.scope),
    location,
    namespace: settings.namespace ?? context.namespace,
    localStore,
    keyring,
    began: performance.now(),
    restored,
  };
}

export async function prepareCaches(
  all: readonly CacheSettings[],
  context: Context,
  controls: Controls,
  handover?: Handover,
): Promise<Cache[]> {
  const caches: Cache[] = [];
  const seen = new Map<string, number>();
  const expanded = await expandPresets(all, context, controls.signal, handover?.caches);
  for (const [at, settings] of expanded.entries()) {
    const cache = await prepare(settings, context, controls, handover?.caches[at]);
    const { name } = cache.identity;
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    caches.push(count === 1 ? cache : { ...cache, identity: { ...cache.identity, name: `${name} (${count})` } });
  }
  return caches;
}

/** Each holds up to about 100 MB of frames and parts, and a few are enough to fill the link and the threads. */
const cachesAtOnce = 3;

/** Runs the caches side by side on one pool of threads. */
export async function sideBySide<T>(
  caches: readonly Cache[],
  { signal = new AbortController().signal }: Controls,
  work: (cache: Cache, pool: Pool) => Promise<T>,
): Promise<T[]> {
  const pool = new Pool();
  try {
    return await mapLimited(caches, cachesAtOnce, signal, (cache) => work(cache, pool));
  } finally {
    await pool.close();
  }
}
