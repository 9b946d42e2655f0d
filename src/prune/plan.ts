/** Decides what goes. Pure: it is given a listing, what is known of each scope, a policy and the time. */
import type { Cause, Ground } from '../report/prune.ts';
import { newestFirst, timeOfGeneration } from '../stores/naming/names.ts';
import type { Address, StoredEntry } from '../stores/store.ts';

export interface PrunePolicy {
  /** Entries left of each family and scope. Absent means that only those go that no run is likely to ask for. */
  keep?: number | 'all' | undefined;
  /** In milliseconds since the last use. */
  maxAge?: number | undefined;
  maxSize?: number | undefined;
  /** Whether `maxSize` may in the end take the default branch's newest too, as a disk's limit has to. */
  hardSize?: boolean;
}

const goneScopes = ['closed-pull-request', 'deleted-branch', 'deleted-tag', 'merge-queue', 'finished-build'] as const;

/** A cause that lies in what the platform says of a scope, and in no option. */
export type Gone = (typeof goneScopes)[number];

export function isGone(word: Cause | ScopeState): word is Gone {
  return (goneScopes as readonly string[]).includes(word);
}

/** `ageing` is a build's scope that may still be wanted, though nothing shows that the build goes on. */
export type ScopeState = 'live' | 'unknown' | 'ageing' | Gone;

export interface PruneFacts {
  now: number;
  isDefault(entry: StoredEntry): boolean;
  scopeStateOf?(entry: StoredEntry): ScopeState;
  /** Why an entry has to stay although there is this cause to delete it. */
  reasonToKeep?(entry: StoredEntry, cause: Cause): Ground | undefined;
  /** The generations of entries that were found unusable. */
  damaged?: readonly string[];
  /** The listing leaves scopes out, so that a base which is not in it may well exist. */
  partial?: boolean;
}

export interface PrunePlan {
  /** Each comes before what it rests on. */
  toDelete: { entry: StoredEntry; cause: Cause }[];
  kept: { entry: StoredEntry; ground: Ground }[];
}

const HOUR = 60 * 60 * 1000;
/** How long a run may still ask for an entry: enough for a re-run, or for an approval over a weekend. */
export const wantedFor: number = 72 * HOUR;
/** An alias on a delta on a full entry. */
const longestChain = 3;

interface Node {
  entry: StoredEntry;
  created: number;
  used: number;
  isDefault: boolean;
  standing: ScopeState;
  /** Set if a listed entry rests on it. */
  asBase: Base | undefined;
  base: Base | undefined;
  cause: Cause | undefined;
  ground: Ground | undefined;
  spared: boolean;
  doomed: boolean;
  /** The next newer entry under the same key, if neither is a failed job's. */
  successor: Node | undefined;
}

/** What a delta's name refers to. It is one entry, unless that is missing or has been copied into another scope. */
interface Base {
  nodes: Node[];
  /** How many of the entries that rest on it are not doomed. */
  needs: number;
}

/** Repositories that share a namespace have lock files of their own. */
function placeOf({ scope, version, name }: Address): string {
  return `${version} ${name.origin} ${scope.kind} ${scope.part} ${scope.name}`;
}

/** Equal for the entries of one family in one scope. */
export function scopedFamilyOf(entry: Address): string {
  return `${entry.name.family} ${placeOf(entry)}`;
}

/** Equal for the entries under one key in one scope, of which a lookup takes only the newest. */
export function scopedKeyOf(entry: Address): string {
  return `${entry.name.stem} ${placeOf(entry)}`;
}

/** Gives the entries newest first. */
function link(entries: readonly StoredEntry[], knowledge: PruneFacts): Node[] {
  const bases = new Map<string, Base>();
  const needed = (generation: string): Base => {
    const base = bases.get(generation) ?? { nodes: [], needs: 0 };
    if (base.needs++ === 0) bases.set(generation, base);
    return base;
  };
  const nodes = entries.map(
    (entry): Node => ({
      entry,
      created: timeOfGeneration(entry.name.generation),
      used: entry.lastUsed,
      isDefault: knowledge.isDefault(entry),
      standing: knowledge.scopeStateOf?.(entry) ?? 'live',
      asBase: undefined,
      base: entry.name.base ? needed(entry.name.base) : undefined,
      cause: undefined,
      ground: undefined,
      spared: false,
      doomed: false,
      successor: undefined,
    }),
  );
  for (const node of nodes) {
    node.asBase = bases.get(node.entry.name.generation);
    node.asBase?.nodes.push(node);
  }
  return nodes.sort((a, b) => b.created - a.created || newestFirst(a.entry, b.entry));
}

/** Whether all that an entry rests on, directly or not, is listed, and none of its chain is among `unusable`. */
function isWhole(node: Node, partial: boolean, unusable: readonly string[] = [], length = 1): boolean {
  if (length > longestChain || unusable.includes(node.entry.name.generation)) return false;
  if (!node.base) return true;
  if (node.base.nodes.length === 0) return partial;
  return node.base.nodes.some((base) => isWhole(base, partial, unusable, length + 1));
}

/** The entries that are newer than the one in hand, in its family or under its key. */
interface Newer {
  /** How many of them stay and can be restored. */
  good: number;
  failed: number;
  /** The oldest of them, and the oldest that is no failed job's. */
  last?: Node;
  lastGood?: Node;
}

function isSuperseded(node: Node, inFamily: Newer, underKey: Newer, { keep }: PrunePolicy, now: number): boolean {
  const { entry, isDefault } = node;
  // Another tool's families are only guessed at.
  if (keep === 'all' || entry.outsider) return false;
  const areEnough = ({ good, failed }: Newer, count: number): boolean =>
    entry.name.failed ? good > 0 || failed >= count : good >= count;
  if (keep !== undefined) return areEnough(inFamily, keep) || areEnough(underKey, keep);
  if (now - node.used > wantedFor) return areEnough(inFamily, 1) || areEnough(underKey, 1);
  // Every run reads the default branch, so one may be downloading the entry that has just been replaced there.
  return areEnough(underKey, isDefault ? 2 : 1);
}

/** Finds the cause, other than size, that each entry has to go. `nodes` are newest first. */
function accuse(nodes: readonly Node[], policy: PrunePolicy, { now, damaged, partial = false }: PruneFacts): void {
  const families = new Map<string, Newer>();
  const keys = new Map<string, Newer>();
  const newerIn = (lines: Map<string, Newer>, line: string): Newer => {
    const newer = lines.get(line) ?? { good: 0, failed: 0 };
    lines.set(line, newer);
    return newer;
  };
  for (const node of nodes) {
    const { entry, standing, isDefault } = node;
    const inFamily = newerIn(families, scopedFamilyOf(entry));
    const underKey = newerIn(keys, scopedKeyOf(entry));
    const idle = now - node.used;

    if (isGone(standing)) node.cause = standing;
    else if (standing === 'ageing' && idle > wantedFor) node.cause = 'idle-build';
    else if (isSuperseded(node, inFamily, underKey, policy, now)) node.cause = 'superseded';
    // Listings lag, so the base of a young delta may only not be shown yet.
    else if (!isWhole(node, partial) && now - node.created > HOUR) node.cause = 'base-missing';
    else if (idle > (policy.maxAge ?? Number.POSITIVE_INFINITY)) node.cause = 'expired';

    // What is itself on its way out, or cannot be restored, takes no other's place.
    const succeeds = !node.cause && isWhole(node, partial, damaged);
    node.spared = isDefault && (inFamily.last === undefined || (succeeds && inFamily.good === 0));
    if (!entry.name.failed && !isGone(standing)) node.successor = underKey.lastGood;
    for (const newer of [inFamily, underKey]) {
      if (succeeds) newer[entry.name.failed ? 'failed' : 'good']++;
      newer.last = node;
      if (!entry.name.failed) newer.lastGood = node;
    }
  }
}

/**
 * If a key's newest entry went while an older one stayed, the key would hit with files that were replaced long ago.
 * So the newest stays as long as an older one has to, and with it what it rests on.
 */
function keepKeysCurrent(nodes: readonly Node[]): void {
  const staying = nodes.filter((node) => !node.doomed && node.successor);
  const reprieve = (node: Node, ground: Ground): void => {
    if (!node.doomed) return;
    node.doomed = false;
    node.ground = ground;
    staying.push(node);
    for (const base of node.base?.nodes ?? []) reprieve(base, 'needed');
  };
  const newest = new Map<Node, Node>();
  for (const node of nodes) if (node.successor) newest.set(node, newest.get(node.successor) ?? node.successor);
  for (let node = staying.pop(); node; node = staying.pop()) reprieve(newest.get(node) ?? node, 'newest-under-key');
}

export function planPrune(entries: readonly StoredEntry[], policy: PrunePolicy, knowledge: PruneFacts): PrunePlan {
  const nodes = link(entries, knowledge);
  accuse(nodes, policy, knowledge);
  /** In the order of deleting. */
  const order: Node[] = [];
  /** Bases whose last dependent has just gone. */
  const freed: Node[] = [];
  let excess = nodes.reduce((sum, { entry }) => sum + entry.size, 0) - (policy.maxSize ?? Number.POSITIVE_INFINITY);

  const settle = (node: Node): void => {
    const { entry, cause, asBase, base } = node;
    node.ground = undefined;
    const fitsNow = cause === 'over-size' && excess <= 0 && !node.successor?.doomed;
    if (!cause || node.doomed || fitsNow) return;
    // A job that has just restored a base may be about to save a delta on it.
    const isWarm = asBase !== undefined && knowledge.now - node.used < HOUR;
    node.ground =
      knowledge.reasonToKeep?.(entry, cause) ?? (asBase?.needs ? 'needed' : isWarm ? 'recent-base' : undefined);
    if (node.ground) return;
    node.doomed = true;
    order.push(node);
    excess -= entry.size;
    if (base && --base.needs === 0) for (const below of base.nodes) if (below.cause) freed.push(below);
  };
  const sentence = (node: Node): void => {
    for (let next: Node | undefined = node; next; next = freed.pop()) settle(next);
  };

  for (const node of nodes) sentence(node);
  const rank = (node: Node): number => Number(node.isDefault) + Number(node.spared);
  const queue = excess > 0 ? nodes.filter((node) => !node.doomed) : [];
  for (const node of queue.sort((a, b) => rank(a) - rank(b) || a.used - b.used || a.created - b.created)) {
    if (excess <= 0) break;
    if (node.spared && !policy.hardSize) node.ground ??= 'default-newest';
    else if (!node.cause) {
      node.cause = 'over-size';
      sentence(node);
    }
  }

  keepKeysCurrent(nodes);

  const doomed = order.flatMap(({ doomed, entry, cause }) => (doomed && cause ? { entry, cause } : []));
  const kept = nodes
    .filter((node) => !node.doomed)
    .map(({ entry, ground, standing }): PrunePlan['kept'][number] => ({
      entry,
      ground: ground ?? (standing === 'unknown' ? 'unknown-scope' : 'current'),
    }));
  return { toDelete: doomed, kept };
}
