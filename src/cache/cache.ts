import { formatVersion } from '../archive/format/trailer.ts';
import { WorkerPool } from '../archive/workers/pool.ts';
import { mapLimited } from '../base/concurrency.ts';
import type { Context } from '../base/context.ts';
import { type Controls, signalOf } from '../base/controls.ts';
import { shortDigest } from '../base/digest.ts';
import { ConfigurationError } from '../base/errors.ts';
import { cachesAtOnce } from '../base/machine.ts';
import { identify } from '../keys/identify.ts';
import type { Identity } from '../keys/identity.ts';
import type { CacheSettings } from '../options/tables/cache-settings.ts';
import { canonicalPatterns, type Pattern, parsePatterns } from '../paths/patterns.ts';
import type { Selection } from '../paths/selection.ts';
import { expandPresets } from '../presets/expand.ts';
import { agentStoreOf, warningsAboutLostStore } from '../stores/agent-store.ts';
import { parseLocation, resolveFolder, type StoreLocation, warningsAboutFolder } from '../stores/location.ts';
import { type Keyring, readKeyring } from './entry/signing.ts';
import type { Handover, Restored } from './handover.ts';
import { refuseToCleanAnchors } from './restore/clean-guard.ts';
import { type Scopes, scopesOf } from './scopes.ts';
import { overlapsAmong, select, selectSources } from './select.ts';

export type Phase = 'restore' | 'save';

/** One cache, with everything worked out that needs no store. Preparing it is what finds wrong configuration. */
export interface Cache {
  settings: CacheSettings;
  context: Context;
  identity: Identity;
  selection: Selection;
  /** What the cached files are built from, if `sources` names anything. */
  sources: Selection | undefined;
  /** pitlane's own folders on this machine. */
  ownFolders: string[];
  /** A digest of the paths, the format and the folder in the clone. It keeps apart equal keys on different paths. */
  version: string;
  /** The version that release 1.0.0 used, if that differs: it did not tell the folders of a clone apart. */
  formerVersion: string | undefined;
  /** The step's other caches that may cover some of the same paths, each with its version. */
  overlapping: ReadonlyMap<Selection, string>;
  /** What looks like a mistake in the options or on the machine, as whole sentences. */
  warnings: string[];
  scopes: Scopes;
  location: StoreLocation;
  namespace: string;
  localStore: string | undefined;
  keyring: Keyring | undefined;
  /** When the restore or the save began, on the clock of `performance.now()`. `timeout` counts from here. */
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
  const directories = { ...context.directories, workspace: restored?.workspace ?? context.directories.workspace };
  const stepDirectories = { ...directories, workspace: settings.configFile?.stepFolder ?? directories.workspace };
  const location = parseLocation(settings.store ?? agentStoreOf(context), stepDirectories);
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
  const localStore = settings.localStore && resolveFolder(settings.localStore, 'local-store', stepDirectories);
  const identity = restored?.identity ?? (await identify(settings, context, signal));
  const patterns = parsePatterns(identity.paths, directories);
  const ownFolders = [directories.cache, localStore ?? [], location.kind === 'directory' ? location.path : []].flat();
  const selection = select(patterns, directories, ownFolders);
  if (settings.clean) refuseToCleanAnchors(selection, directories);

  return {
    settings,
    context: { ...context, directories },
    identity,
    selection,
    sources: selectSources(settings.sources, directories),
    ownFolders,
    ...versionsOf(patterns, identity.folder, context.os === 'win32' && !settings.enableCrossOsArchive),
    overlapping: new Map(),
    warnings: [...identity.warnings, ...warningsAbout(settings, context)],
    scopes: scopesOf(context, settings.scope),
    location,
    namespace: settings.namespace ?? context.namespace,
    localStore,
    keyring,
    began: performance.now(),
    restored,
  };
}

/** Release 1.0.0 left the folder out of the version, and did not ignore case on Windows. */
function versionsOf(
  patterns: Pattern[],
  folder: string | undefined,
  windowsOnly: boolean,
): Pick<Cache, 'version' | 'formerVersion'> {
  const versionOf = (some: Pattern[], ...more: string[]): string =>
    shortDigest(JSON.stringify([formatVersion, canonicalPatterns(some), windowsOnly, ...more]), 16);
  const fold = (text: string): string => (windowsOnly ? text.toLowerCase() : text);
  const folded = patterns.map((pattern) => ({ ...pattern, segments: pattern.segments.map(fold) }));
  const startsInFolder = patterns.some(({ anchor, exclude }) => anchor === 'workspace' && !exclude);
  const version = startsInFolder && folder ? versionOf(folded, fold(folder)) : versionOf(folded);
  const former = versionOf(patterns);
  return { version, formerVersion: former === version ? undefined : former };
}

function warningsAbout({ emptyOptions = [], store, localStore }: CacheSettings, context: Context): string[] {
  const defaults: Record<string, string> = { key: 'the default key', path: 'what a preset finds' };
  const empty = emptyOptions.map(
    (option) =>
      `"${option}" was given and is empty, so pitlane uses ${defaults[option]}, and reports no exact hit. ` +
      'Check the expression behind it, or leave it out.',
  );
  return [
    ...empty,
    ...warningsAboutLostStore(store, context),
    ...warningsAboutFolder('store', store, context),
    ...warningsAboutFolder('local-store', localStore, context),
    ...(context.warning ? [context.warning] : []),
  ];
}

/** A limit for the whole step: caches that each keep within their own limit could still exhaust memory together. */
const maxPathCharacters = 2_000_000;

export async function prepareCaches(
  all: readonly CacheSettings[],
  context: Context,
  controls: Controls,
  handover?: Handover,
): Promise<Cache[]> {
  const caches: Cache[] = [];
  const nameCounts = new Map<string, number>();
  let pathCharacters = 0;
  const expanded = await expandPresets(all, context, controls.signal, handover?.caches);
  for (const [at, settings] of expanded.entries()) {
    const cache = await prepare(settings, context, controls, handover?.caches[at]);
    const { name, paths } = cache.identity;
    for (const path of paths) pathCharacters += path.length;
    if (pathCharacters > maxPathCharacters) {
      throw new ConfigurationError(
        `The paths of this step's caches come to more than ${maxPathCharacters} characters. Use fewer, or shorter ones.`,
      );
    }
    const count = (nameCounts.get(name) ?? 0) + 1;
    nameCounts.set(name, count);
    caches.push(count === 1 ? cache : { ...cache, identity: { ...cache.identity, name: `${name} (${count})` } });
  }

  const overlaps = overlapsAmong(caches.map(({ selection }) => selection));
  for (const [at, cache] of caches.entries()) {
    const others = caches.filter((_, otherAt) => overlaps[at]?.includes(otherAt));
    cache.overlapping = new Map(others.map(({ selection, version }) => [selection, version]));
    cache.selection.shareWith([...cache.overlapping.keys()]);
  }
  return caches;
}

/** Runs the caches side by side on one pool of threads. Those that overlap on disk go in turn, in the order given. */
export async function mapCaches<T>(
  caches: readonly Cache[],
  controls: Controls,
  work: (cache: Cache, pool: WorkerPool) => Promise<T>,
): Promise<T[]> {
  const levels = caches.map(({ settings }) => settings.compression);
  const pool = new WorkerPool(caches[0]?.context.env ?? {}, levels);
  const started = new Map<Selection, Promise<T>>();
  const start = (cache: Cache): Promise<T> => {
    const earlier = [...cache.overlapping.keys()].map((selection) => started.get(selection));
    const result = Promise.all(earlier).then(() => work(cache, pool));
    started.set(cache.selection, result);
    return result;
  };
  try {
    return await mapLimited(caches, cachesAtOnce(), signalOf(controls), start);
  } finally {
    await pool.close();
  }
}
