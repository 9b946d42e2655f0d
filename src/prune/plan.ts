/** Decides what goes. Pure: it is given a listing, what is known of each scope, a policy and the time. */
import type { Cause, Ground } from '../report/prune.ts';
import { newestFirst, timeOf } from '../stores/names.ts';
import type { Stored } from '../stores/store.ts';

export interface Policy {
  /** Entries left of each family and scope. Absent means 2 on the default branch, else 1. */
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

export function isGone(word: Cause | Standing): word is Gone {
  return (goneScopes as readonly string[]).includes(word);
}

/** `ageing` is a build's scope that may still be wanted, though nothing shows that the build goes on. */
export type Standing = 'live' | 'unknown' | 'ageing' | Gone;

export interface Knowledge {
  now: number;
  isDefault(entry: Stored): boolean;
  standingOf?(entry: Stored): Standing;
  /** Why an entry has to stay although there is this cause to delete it. */
  shieldOf?(entry: Stored, cause: Cause): Ground | undefined;
  /** The generations of entries that were found unusable. */
  damaged?: readonly string[];
  /** The listing leaves scopes out, so that a base which is not in it may well exist. */
  partial?: boolean;
}

export interface Plan {
  /** Each comes before what it rests on. */
  doomed: { entry: Stored; cause: Cause }[];
  kept: { entry: Stored; ground: Ground }[];
}

const HOUR = 60 * 60 * 1000;
/** Long enough for a re-run, or for an approval over a weekend. */
const buildAge = 72 * HOUR;
/** An alias on a delta on a full entry. */
const longestChain = 3;

interface Node {
  entry: Stored;
  isDefault: boolean;
  standing: Standing;
  self: Generation;
  base: Generation | undefined;
  cause: Cause | undefined;
  ground: Ground | undefined;
  spared: boolean;
  doomed: boolean;
}

/** What a delta's name refers to. It is one entry, unless somebody has copied that into another scope. */
interface Generation {
  nodes: Node[];
  isBase: boolean;
  /** How many of the entries that rest on it are not doomed. */
  needs: number;
}

/** Repositories that share a namespace have lock files of their own, so one's entry replaces no other's. */
export function lineOf({ scope, version, name }: Stored): string {
  return `${version} ${name.family} ${name.origin} ${scope.kind} ${scope.part} ${scope.name}`;
}

function link(entries: readonly Stored[], knowledge: Knowledge): Node[] {
  const generations = new Map<string, Generation>();
  const generationOf = (id: string): Generation => {
    const generation = generations.get(id) ?? { nodes: [], isBase: false, needs: 0 };
    generations.set(id, generation);
    return generation;
  };
  return entries.toSorted(newestFirst).map((entry) => {
    const { name, version } = entry;
    const node: Node = {
      entry,
      isDefault: knowledge.isDefault(entry),
      standing: knowledge.standingOf?.(entry) ?? 'live',
      self: generationOf(version + name.generation),
      base: name.base ? generationOf(version + name.base) : undefined,
      cause: undefined,
      ground: undefined,
      spared: false,
      doomed: false,
    };
    node.self.nodes.push(node);
    if (node.base) Object.assign(node.base, { isBase: true, needs: node.base.needs + 1 });
    return node;
  });
}

/** Whether all that an entry rests on, directly or not, is listed, and none of its chain is among `unusable`. */
function isWhole(node: Node, partial: boolean, unusable: readonly string[] = [], length = 1): boolean {
  if (length > longestChain || unusable.includes(node.entry.name.generation)) return false;
  if (!node.base) return true;
  if (node.base.nodes.length === 0) return partial;
  return node.base.nodes.some((base) => isWhole(base, partial, unusable, length + 1));
}

/** Finds the cause, other than size, that each entry has to go. `nodes` are newest first. */
function accuse(nodes: readonly Node[], policy: Policy, { now, damaged, partial = false }: Knowledge): void {
  const successors = new Map<string, { good: number; failed: number }>();
  for (const node of nodes) {
    const { entry, standing, isDefault } = node;
    const line = lineOf(entry);
    const newer = successors.get(line) ?? { good: 0, failed: 0 };
    const isNewest = !successors.has(line);
    successors.set(line, newer);
    // Another tool's families are only guessed at.
    const keep =
      policy.keep === 'all' || entry.outsider ? Number.POSITIVE_INFINITY : (policy.keep ?? (isDefault ? 2 : 1));
    const replaced = entry.name.failed
      ? Number.isFinite(keep) && (newer.good > 0 || newer.failed >= keep)
      : newer.good >= keep;
    const idle = now - node.entry.lastUsed;

    if (isGone(standing)) node.cause = standing;
    else if (standing === 'ageing' && idle > buildAge) node.cause = 'idle-build';
    else if (replaced) node.cause = 'superseded';
    // Listings lag, so the base of a young delta may only not be shown yet.
    else if (!isWhole(node, partial) && now - timeOf(entry.name.generation) > HOUR) node.cause = 'base-missing';
    else if (idle > (policy.maxAge ?? Number.POSITIVE_INFINITY)) node.cause = 'expired';

    // What is itself on its way out, or cannot be restored, takes no other's place.
    const succeeds = !node.cause && isWhole(node, partial, damaged);
    node.spared = isDefault && (isNewest || (succeeds && newer.good === 0));
    if (succeeds) newer[entry.name.failed ? 'failed' : 'good']++;
  }
}

export function plan(entries: readonly Stored[], policy: Policy, knowledge: Knowledge): Plan {
  const nodes = link(entries, knowledge);
  accuse(nodes, policy, knowledge);
  const doomed: Plan['doomed'] = [];
  /** Bases whose last dependent has just gone. */
  const freed: Node[] = [];
  let excess = nodes.reduce((sum, { entry }) => sum + entry.size, 0) - (policy.maxSize ?? Number.POSITIVE_INFINITY);

  const settle = (node: Node): void => {
    const { entry, cause, self, base } = node;
    node.ground = undefined;
    if (!cause || node.doomed || (cause === 'over-size' && excess <= 0)) return;
    // A job that has just restored a base may be about to save a delta on it.
    const isWarm = self.isBase && knowledge.now - node.entry.lastUsed < HOUR;
    node.ground =
      knowledge.shieldOf?.(entry, cause) ?? (self.needs > 0 ? 'needed' : isWarm ? 'recent-base' : undefined);
    if (node.ground) return;
    node.doomed = true;
    doomed.push({ entry, cause });
    excess -= entry.size;
    if (base && --base.needs === 0) for (const below of base.nodes) if (below.cause) freed.push(below);
  };
  const sentence = (node: Node): void => {
    for (let next: Node | undefined = node; next; next = freed.pop()) settle(next);
  };

  for (const node of nodes) sentence(node);
  const rank = (node: Node): number => Number(node.isDefault) + Number(node.spared);
  for (const node of excess > 0
    ? nodes.toReversed().sort((a, b) => rank(a) - rank(b) || a.entry.lastUsed - b.entry.lastUsed)
    : []) {
    if (excess <= 0) break;
    if (node.spared && !policy.hardSize) node.ground ??= 'default-newest';
    else if (!node.cause) {
      node.cause = 'over-size';
      sentence(node);
    }
  }

  const kept = nodes
    .filter((node) => !node.doomed)
    .map(({ entry, ground, standing }): Plan['kept'][number] => ({
      entry,
      ground: ground ?? (standing === 'unknown' ? 'unknown-scope' : 'current'),
    }));
  return { doomed, kept };
}
