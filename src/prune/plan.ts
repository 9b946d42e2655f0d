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
  created: number;
  used: number;
  isDefault: boolean;
  standing: Standing;
  /** Set if a listed entry rests on it. */
  asBase: Base | undefined;
  base: Base | undefined;
  cause: Cause | undefined;
  ground: Ground | undefined;
  spared: boolean;
  doomed: boolean;
}

/** What a delta's name refers to. It is one entry, unless that is missing or has been copied into another scope. */
interface Base {
  nodes: Node[];
  /** How many of the entries that rest on it are not doomed. */
  needs: number;
}

/** Equal for entries that replace one another. Repositories that share a namespace have lock files of their own. */
export function lineOf({ scope, version, name }: Stored): string {
  return `${version} ${name.family} ${name.origin} ${scope.kind} ${scope.part} ${scope.name}`;
}

/** Gives the entries of each line, newest first. */
function link(entries: readonly Stored[], knowledge: Knowledge): Node[][] {
  const bases = new Map<string, Base>();
  const needed = (generation: string): Base => {
    const base = bases.get(generation) ?? { nodes: [], needs: 0 };
    if (base.needs++ === 0) bases.set(generation, base);
    return base;
  };
  const nodes = entries.map(
    (entry): Node => ({
      entry,
      created: timeOf(entry.name.generation),
      used: entry.lastUsed,
      isDefault: knowledge.isDefault(entry),
      standing: knowledge.standingOf?.(entry) ?? 'live',
      asBase: undefined,
      base: entry.name.base ? needed(entry.name.base) : undefined,
      cause: undefined,
      ground: undefined,
      spared: false,
      doomed: false,
    }),
  );
  const lines = new Map<string, Node[]>();
  for (const node of nodes) {
    const line = lineOf(node.entry);
    if (!lines.get(line)?.push(node)) lines.set(line, [node]);
    node.asBase = bases.get(node.entry.name.generation);
    node.asBase?.nodes.push(node);
  }
  return [...lines.values()].map((line) => line.sort((a, b) => b.created - a.created || newestFirst(a.entry, b.entry)));
}

/** Whether all that an entry rests on, directly or not, is listed, and none of its chain is among `unusable`. */
function isWhole(node: Node, partial: boolean, unusable: readonly string[] = [], length = 1): boolean {
  if (length > longestChain || unusable.includes(node.entry.name.generation)) return false;
  if (!node.base) return true;
  if (node.base.nodes.length === 0) return partial;
  return node.base.nodes.some((base) => isWhole(base, partial, unusable, length + 1));
}

/** Finds the cause, other than size, that each entry of a line has to go. */
function accuse(line: readonly Node[], policy: Policy, { now, damaged, partial = false }: Knowledge): void {
  const newer = { good: 0, failed: 0 };
  for (const node of line) {
    const { entry, standing, isDefault } = node;
    // Another tool's families are only guessed at.
    const keep =
      policy.keep === 'all' || entry.outsider ? Number.POSITIVE_INFINITY : (policy.keep ?? (isDefault ? 2 : 1));
    const replaced = entry.name.failed
      ? Number.isFinite(keep) && (newer.good > 0 || newer.failed >= keep)
      : newer.good >= keep;
    const idle = now - node.used;

    if (isGone(standing)) node.cause = standing;
    else if (standing === 'ageing' && idle > buildAge) node.cause = 'idle-build';
    else if (replaced) node.cause = 'superseded';
    // Listings lag, so the base of a young delta may only not be shown yet.
    else if (!isWhole(node, partial) && now - node.created > HOUR) node.cause = 'base-missing';
    else if (idle > (policy.maxAge ?? Number.POSITIVE_INFINITY)) node.cause = 'expired';

    // What is itself on its way out, or cannot be restored, takes no other's place.
    const succeeds = !node.cause && isWhole(node, partial, damaged);
    node.spared = isDefault && (node === line[0] || (succeeds && newer.good === 0));
    if (succeeds) newer[entry.name.failed ? 'failed' : 'good']++;
  }
}

export function plan(entries: readonly Stored[], policy: Policy, knowledge: Knowledge): Plan {
  const lines = link(entries, knowledge);
  for (const line of lines) accuse(line, policy, knowledge);
  const nodes = lines.flat();
  const doomed: Plan['doomed'] = [];
  /** Bases whose last dependent has just gone. */
  const freed: Node[] = [];
  let excess = nodes.reduce((sum, { entry }) => sum + entry.size, 0) - (policy.maxSize ?? Number.POSITIVE_INFINITY);

  const settle = (node: Node): void => {
    const { entry, cause, asBase, base } = node;
    node.ground = undefined;
    if (!cause || node.doomed || (cause === 'over-size' && excess <= 0)) return;
    // A job that has just restored a base may be about to save a delta on it.
    const isWarm = asBase !== undefined && knowledge.now - node.used < HOUR;
    node.ground = knowledge.shieldOf?.(entry, cause) ?? (asBase?.needs ? 'needed' : isWarm ? 'recent-base' : undefined);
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
  const queue = excess > 0 ? nodes.filter((node) => !node.doomed) : [];
  for (const node of queue.sort((a, b) => rank(a) - rank(b) || a.used - b.used || a.created - b.created)) {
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
