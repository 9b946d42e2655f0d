/** A cache's keys and paths for the toolkit. What actions/cache accepts is unchanged, so that both share entries. */
import { shortDigest } from '../../src/base/digest.ts';
import type { Cache } from '../../src/cache/cache.ts';
import { foldKey, newGeneration } from '../../src/stores/naming/names.ts';

const MAX_KEY_LENGTH = 512;
const KEYS_PER_LOOKUP = 10;
/** Leaves room for a digest and a suffix. */
const HEAD_LENGTH = 450;
const COMMA = '=2c';
const SUFFIX = /==(failed|rolling)\.[a-z0-9]{17}$/;
const DIGEST = /==[0-9a-f]{32}$/;

const headOf = (key: string): string => key.replaceAll(',', COMMA).slice(0, HEAD_LENGTH).toWellFormed();
const isAccepted = (key: string): boolean => key.length <= MAX_KEY_LENGTH && !key.includes(',');

export function toolkitKey(key: string): string {
  return isAccepted(key) ? key : `${headOf(key)}==${shortDigest(foldKey(key), 32)}`;
}

/**
 * The toolkit cannot replace an entry, but the service takes every key as a prefix too. So a rolling key is saved with
 * a new suffix each time, and a failed job's key with one that makes it a fallback. `undefined` if that is too long.
 */
export function keyToSave({ identity, context, settings }: Cache, failed: boolean): string | undefined {
  if (!failed && settings.update === 'never') return toolkitKey(identity.key);
  const key = `${toolkitKey(identity.key)}==${failed ? 'failed' : 'rolling'}.${newGeneration(context.now())}`;
  return key.length <= MAX_KEY_LENGTH ? key : undefined;
}

/** The key and then the restore keys, in batches of as many as one lookup takes. */
export function lookupsOf({ identity, settings }: Cache): string[][] {
  const key = toolkitKey(identity.key);
  // An entry under the bare key would always win over the newer ones that only start with it.
  const rolling = settings.update === 'on-change' && key.length < MAX_KEY_LENGTH - 30 ? [`${key}==rolling.`] : [];
  const former =
    identity.formerKey === undefined ? [] : [toolkitKey(identity.formerKey) + (rolling.length > 0 ? '==rolling.' : '')];
  const keys = [...rolling, key, ...former, ...identity.restoreKeys.map(headOf)];
  const count = Math.ceil(keys.length / KEYS_PER_LOOKUP);
  return Array.from({ length: count }, (_, at) => keys.slice(at * KEYS_PER_LOOKUP, (at + 1) * KEYS_PER_LOOKUP));
}

export interface KeyMatch {
  /** As its user wrote it, as far as that can be told. */
  key: string;
  exact: boolean;
  failed: boolean;
}

export function readMatch(stored: string, { identity }: Cache): KeyMatch {
  const failed = SUFFIX.exec(stored)?.[1] === 'failed';
  const key = stored.replace(SUFFIX, '');
  const same = foldKey(key) === foldKey(toolkitKey(identity.key));
  if (!DIGEST.test(key)) return { key, exact: same && !failed, failed };
  return { key: same ? identity.key : key.replace(DIGEST, '').replaceAll(COMMA, ','), exact: same && !failed, failed };
}

/** Whether `scope` or `namespace` keeps this cache from the entries that other steps of the branch see. */
export function isSetApart({ scopes, namespace, context }: Cache): boolean {
  return scopes.own.part !== '' || namespace !== context.namespace;
}

/**
 * The toolkit's version is a digest of these lines, comments included. So the user's comments go back in, and one more
 * sets a scope or a namespace apart without changing what is matched.
 */
export function toolkitPaths(cache: Cache): string[] {
  const paths = [...cache.identity.paths];
  for (const [at, line] of cache.settings.path.entries()) if (line.startsWith('#')) paths.splice(at, 0, line);
  if (!isSetApart(cache)) return paths;
  return [...paths, `# pitlane ${shortDigest(JSON.stringify([cache.namespace, cache.scopes.own.part]), 32)}`];
}
