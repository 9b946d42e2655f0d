/** Decides which entries to delete. It is pure: it is given a listing, a policy, the time and each scope's state. */
import type { Cause, Ground } from '../report/prune.ts';
import { newestFirst, timeOfGeneration } from '../stores/naming/names.ts';
import type { Address, StoredEntry } from '../stores/store.ts';

export interface PrunePolicy {
  /** How many entries to keep of each family in each scope. Without it, only those go that no run is likely to want. */
  keep?: number | 'all' | undefined;
  /** In milliseconds since the last use. */
  maxAge?: number | undefined;
  maxSize?: number | undefined;
  /** Whether even the default branch's newest entries may be deleted to meet `maxSize`, as on a full disk. */
  isHardLimit?: boolean;
}

const goneStates = ['closed-pull-request', 'deleted-branch', 'deleted-tag', 'merge-queue', 'finished-build'] as const;
type GoneState = (typeof goneStates)[number];

/** `ageing` is the state of a build's scope that may still be wanted, although the build is not known to be running. */
export type ScopeState = 'live' | 'unknown' | 'ageing' | GoneState;

/** Whether the platform says that the scope is gone. Such a cause for deleting does not depend on any option. */
export function isGone(state: Cause | ScopeState): state is GoneState {
  return (goneStates as readonly string[]).includes(state);
}

/** Says why an entry has to stay although there is this cause to delete it. */
export type ReasonToKeep = (entry: StoredEntry, cause: Cause) => Ground | undefined;

export interface PruneFacts {
  now: number;
  /** Whether an entry is on the default branch. */
  isDefault(entry: StoredEntry): boolean;
  scopeStateOf?(entry: StoredEntry): ScopeState;
  reasonToKeep?: ReasonToKeep;
  /** The generations of entries that were found unusable. */
  damaged?: readonly string[];
  /** The listing leaves some scopes out, so a base that is not in it may still exist. */
  isPartial?: boolean;
}

export type PlannedDelete = { entry: StoredEntry; cause: Cause };

export interface PrunePlan {
  /** Each entry comes before its base. */
  toDelete: PlannedDelete[];
  kept: { entry: StoredEntry; ground: Ground }[];
}

const HOUR = 60 * 60 * 1000;
/** How long after its last use a run may still want an entry: enough for a re-run, or an approval over a weekend. */
export const gracePeriod: number = 72 * HOUR;
/** An alias on a delta on a full entry. */
const longestChain = 3;

/** An entry, with its links to other entries and what has been decided about it so far. */
interface Node {
  entry: StoredEntry;
  created: number;
  used: number;
  isDefault: boolean;
  scopeState: ScopeState;
  /** Set if this entry is the base of a listed entry. */
  asBase: Base | undefined;
  base: Base | undefined;
  /** Why it should be deleted, and why it has to stay all the same. */
  cause: Cause | undefined;
  ground: Ground | undefined;
  /** Whether it is the newest, or the newest restorable, entry of its family on the default branch. */
  isDefaultNewest: boolean;
  isDeleted: boolean;
  /** The next newer entry under the same key, if neither is from a failed job. */
  successor: Node | undefined;
}

/** The generation that a delta or an alias names as its base. */
interface Base {
  /** One entry, unless the base is missing or has been copied into another scope. */
  nodes: Node[];
  /** How many entries that need it are not marked for deletion. */
  dependents: number;
}

/** The origin is part of it because repositories that share a namespace have different lock files. */
function scopeIdOf({ scope, version, name }: Address): string {
  return `${version} ${name.origin} ${scope.kind} ${scope.part} ${scope.name}`;
}

/** Equal for the entries of one family in one scope. */
export const scopedFamilyOf = (entry: Address): string => `${entry.name.family} ${scopeIdOf(entry)}`;

/** Equal for the entries under one key in one scope, of which a lookup takes only the newest. */
export const scopedKeyOf = (entry: Address): string => `${entry.name.stem} ${scopeIdOf(entry)}`;

/** Links each entry to its base, and sorts the newest first. */
function toNodes(entries: readonly StoredEntry[], facts: PruneFacts): Node[] {
  const bases = new Map<string, Base>();
  const dependOn = (generation: string): Base => {
    const base = bases.get(generation) ?? { nodes: [], dependents: 0 };
    if (base.dependents === 0) bases.set(generation, base);
    base.dependents++;
    return base;
  };
  const nodes = entries.map(
    (entry): Node => ({
      entry,
      created: timeOfGeneration(entry.name.generation),
      used: entry.lastUsed,
      isDefault: facts.isDefault(entry),
      scopeState: facts.scopeStateOf?.(entry) ?? 'live',
      asBase: undefined,
      base: entry.name.base ? dependOn(entry.name.base) : undefined,
      cause: undefined,
      ground: undefined,
      isDefaultNewest: false,
      isDeleted: false,
      successor: undefined,
    }),
  );
  for (const node of nodes) {
    node.asBase = bases.get(node.entry.name.generation);
    node.asBase?.nodes.push(node);
  }
  return nodes.sort((a, b) => b.created - a.created || newestFirst(a.entry, b.entry));
}

/** Whether an entry's whole chain of bases is listed, and nothing in the chain is damaged. */
function isRestorable(node: Node, isPartial: boolean, damaged: readonly string[] = [], length = 1): boolean {
  if (length > longestChain || damaged.includes(node.entry.name.generation)) return false;
  if (!node.base) return true;
  if (node.base.nodes.length === 0) return isPartial;
  return node.base.nodes.some((base) => isRestorable(base, isPartial, damaged, length + 1));
}

/** The entries that are newer than the current one, in its family or under its key. */
interface Newer {
  /** How many of them stay and can be restored, from jobs that passed and from jobs that failed. */
  good: number;
  failed: number;
  /** The oldest of them, and the oldest from a job that passed. */
  oldest?: Node;
  oldestGood?: Node;
}

function isSuperseded(node: Node, inFamily: Newer, underKey: Newer, { keep }: PrunePolicy, now: number): boolean {
  const { entry, isDefault } = node;
  // The families of another tool's entries are only a guess.
  if (keep === 'all' || entry.outsider) return false;
  const areEnough = ({ good, failed }: Newer, count: number): boolean =>
    entry.name.failed ? good > 0 || failed >= count : good >= count;
  if (keep !== undefined) return areEnough(inFamily, keep) || areEnough(underKey, keep);
  if (now - node.used > gracePeriod) return areEnough(inFamily, 1) || areEnough(underKey, 1);
  // Every run reads the default branch, so one may be downloading the entry that has just been replaced there.
  return areEnough(underKey, isDefault ? 2 : 1);
}

/** Gives a `cause` to each entry that should be deleted for any reason but size. `nodes` are newest first. */
function findCauses(
  nodes: readonly Node[],
  policy: PrunePolicy,
  { now, damaged, isPartial = false }: PruneFacts,
): void {
  const families = new Map<string, Newer>();
  const keys = new Map<string, Newer>();
  const newerIn = (groups: Map<string, Newer>, id: string): Newer => {
    const newer = groups.get(id) ?? { good: 0, failed: 0 };
    groups.set(id, newer);
    return newer;
  };
  for (const node of nodes) {
    const { entry, scopeState, isDefault } = node;
    const inFamily = newerIn(families, scopedFamilyOf(entry));
    const underKey = newerIn(keys, scopedKeyOf(entry));
    const idle = now - node.used;

    if (isGone(scopeState)) node.cause = scopeState;
    else if (scopeState === 'ageing' && idle > gracePeriod) node.cause = 'idle-build';
    else if (isSuperseded(node, inFamily, underKey, policy, now)) node.cause = 'superseded';
    // Listings lag, so the base of a new delta may exist without being listed yet.
    else if (!isRestorable(node, isPartial) && now - node.created > HOUR) node.cause = 'base-missing';
    else if (idle > (policy.maxAge ?? Number.POSITIVE_INFINITY)) node.cause = 'expired';

    // An entry that is about to be deleted, or cannot be restored, does not replace an older one.
    const replacesOlder = !node.cause && isRestorable(node, isPartial, damaged);
    node.isDefaultNewest = isDefault && (inFamily.oldest === undefined || (replacesOlder && inFamily.good === 0));
    if (!entry.name.failed && !isGone(scopeState)) node.successor = underKey.oldestGood;
    for (const newer of [inFamily, underKey]) {
      if (replacesOlder) newer[entry.name.failed ? 'failed' : 'good']++;
      newer.oldest = node;
      if (!entry.name.failed) newer.oldestGood = node;
    }
  }
}

/**
 * If a key's newest entry were deleted while an older one stayed, the key would hit with files that were replaced long
 * ago. So the newest entry, with its bases, stays as long as an older one has to.
 */
function keepKeysCurrent(nodes: readonly Node[]): void {
  const staying = nodes.filter((node) => !node.isDeleted && node.successor);
  const unmark = (node: Node, ground: Ground): void => {
    if (!node.isDeleted) return;
    node.isDeleted = false;
    node.ground = ground;
    staying.push(node);
    for (const base of node.base?.nodes ?? []) unmark(base, 'needed');
  };
  const newest = new Map<Node, Node>();
  for (const node of nodes) if (node.successor) newest.set(node, newest.get(node.successor) ?? node.successor);
  for (let node = staying.pop(); node; node = staying.pop()) unmark(newest.get(node) ?? node, 'newest-under-key');
}

function reasonToKeepBase({ asBase, used }: Node, now: number): Ground | undefined {
  if (!asBase) return undefined;
  if (asBase.dependents > 0) return 'needed';
  // A job that has just restored a base may be about to save a delta on it.
  return now - used < HOUR ? 'recent-base' : undefined;
}

export function planPrune(entries: readonly StoredEntry[], policy: PrunePolicy, facts: PruneFacts): PrunePlan {
  const nodes = toNodes(entries, facts);
  findCauses(nodes, policy, facts);
  /** In the order of deleting. */
  const marked: Node[] = [];
  /** Bases whose last dependent has just been marked. */
  const freedBases: Node[] = [];
  let excess = nodes.reduce((sum, { entry }) => sum + entry.size, 0) - (policy.maxSize ?? Number.POSITIVE_INFINITY);

  const markForDeletion = (node: Node): void => {
    const { entry, cause, base } = node;
    node.ground = undefined;
    const fitsNow = cause === 'over-size' && excess <= 0 && !node.successor?.isDeleted;
    if (!cause || node.isDeleted || fitsNow) return;
    node.ground = facts.reasonToKeep?.(entry, cause) ?? reasonToKeepBase(node, facts.now);
    if (node.ground) return;
    node.isDeleted = true;
    marked.push(node);
    excess -= entry.size;
    if (!base) return;
    base.dependents--;
    if (base.dependents === 0) for (const freed of base.nodes) if (freed.cause) freedBases.push(freed);
  };
  const markWithBases = (node: Node): void => {
    for (let next: Node | undefined = node; next; next = freedBases.pop()) markForDeletion(next);
  };
  for (const node of nodes) markWithBases(node);

  // To meet the size, other scopes go first and the default branch's newest last, each the least recently used first.
  const rank = (node: Node): number => Number(node.isDefault) + Number(node.isDefaultNewest);
  const candidates = excess > 0 ? nodes.filter((node) => !node.isDeleted) : [];
  for (const node of candidates.sort((a, b) => rank(a) - rank(b) || a.used - b.used || a.created - b.created)) {
    if (excess <= 0) break;
    if (node.isDefaultNewest && !policy.isHardLimit) node.ground ??= 'default-newest';
    else if (!node.cause) {
      node.cause = 'over-size';
      markWithBases(node);
    }
  }
  keepKeysCurrent(nodes);

  const toDelete = marked.flatMap(({ isDeleted, entry, cause }) => (isDeleted && cause ? { entry, cause } : []));
  const groundOf = (node: Node): Ground => node.ground ?? (node.scopeState === 'unknown' ? 'unknown-scope' : 'current');
  const kept = nodes.filter((node) => !node.isDeleted).map((node) => ({ entry: node.entry, ground: groundOf(node) }));
  return { toDelete, kept };
}
