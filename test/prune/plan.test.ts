import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { onBranches } from '../../src/prune/authority.ts';
import {
  isGone,
  type PruneFacts,
  type PrunePolicy,
  planPrune,
  type ScopeState,
  scopedFamilyOf,
} from '../../src/prune/plan.ts';
import { newestFirst } from '../../src/stores/naming/names.ts';
import { scopeFor } from '../../src/stores/naming/scope.ts';
import type { StoredEntry } from '../../src/stores/store.ts';
import { seeded } from '../support/seed.ts';
import { branch, DAY, HOUR, listed, pull } from './scene.ts';

const isDefault = onBranches(['main']);

function doomedBy(entries: StoredEntry[], policy: PrunePolicy = {}, knowledge: Partial<PruneFacts> = {}) {
  const { toDelete } = planPrune(entries, policy, { now: Date.now(), isDefault, ...knowledge });
  return toDelete.map(({ entry, cause }) => `${entry.name.stem} ${cause}`);
}

const series = (count: number, traits = {}) =>
  Array.from({ length: count }, (_, at) => listed(`k${at + 1}`, { age: (count + 1 - at) * HOUR, ...traits }));

describe('families', () => {
  test('as many stay as "keep" says, and without it all that were used in the last three days', () => {
    expect(doomedBy(series(3))).toEqual([]);
    expect(doomedBy(series(3, { idle: 4 * DAY }))).toEqual(['k2 superseded', 'k1 superseded']);
    expect(doomedBy(series(4), { keep: 3 })).toEqual(['k1 superseded']);
    expect(doomedBy(series(4), { keep: 'all' })).toEqual([]);
  });

  test('another family, scope, version or repository replaces nothing', () => {
    const [old, fresh] = series(2);
    const others = [
      { ...fresh, scope: branch('dev') },
      { ...fresh, scope: scopeFor('tag', 'main') },
      { ...fresh, version: 'f'.repeat(16) },
      { ...fresh, name: { ...fresh.name, family: 'e'.repeat(10) } },
      { ...fresh, name: { ...fresh.name, origin: 'e'.repeat(6) } },
    ];
    expect(doomedBy([old, ...others], { keep: 1 })).toEqual([]);
  });

  test("a failed job's entry displaces no good one, and goes once a newer good one exists", () => {
    const entries = [
      listed('early', { failed: true, age: 9 * HOUR }),
      listed('good', { age: 5 * HOUR }),
      listed('late', { failed: true }),
    ];
    expect(doomedBy(entries, { keep: 1 })).toEqual(['early superseded']);
    expect(doomedBy(entries, { keep: 5 })).toEqual(['early superseded']);
  });

  test('what cannot be restored, or has expired, is no successor', () => {
    const old = listed('old', { age: 30 * DAY, idle: HOUR });
    const damaged = listed('damaged');
    expect(doomedBy([old, listed('orphan', { age: 1000, on: listed('gone') })], { keep: 1 })).toEqual([]);
    expect(doomedBy([old, damaged], { keep: 1 }, { damaged: [damaged.name.generation] })).toEqual([]);
    expect(doomedBy([old, listed('unused', { age: 20 * DAY })], { keep: 1, maxAge: 14 * DAY })).toEqual([
      'unused expired',
    ]);
  });
});

describe('bases', () => {
  test('an alias keeps its delta and that its base, from any scope, and they go in that order', () => {
    const full = listed('full', { age: 30 * DAY });
    const delta = listed('delta', { age: 29 * DAY, on: full });
    const entries = [full, delta, listed('alias', { scope: pull(1), on: delta })];
    expect(doomedBy(entries, { maxAge: DAY })).toEqual([]);
    const standingOf = ({ scope }: StoredEntry): ScopeState => (scope.kind === 'pull' ? 'closed-pull-request' : 'live');
    expect(doomedBy(entries, { maxAge: DAY }, { scopeStateOf: standingOf })).toEqual([
      'alias closed-pull-request',
      'delta expired',
      'full expired',
    ]);
  });

  test('a delta without its base goes, with its alias, only after an hour', () => {
    const orphans = (age: number) => {
      const delta = listed('delta', { age, on: listed('gone') });
      return [delta, listed('alias', { age: age - 1, on: delta, family: 'a'.repeat(10) })];
    };
    expect(doomedBy(orphans(HOUR / 2))).toEqual([]);
    expect(doomedBy(orphans(2 * HOUR))).toEqual(['alias base-missing', 'delta base-missing']);
  });

  test("a pull request's copy of a base does not free the original", () => {
    const full = listed('full', { age: 30 * DAY });
    const entries = [full, { ...full, scope: pull(1) }, listed('delta', { on: full })];
    expect(doomedBy(entries, { maxAge: DAY })).toEqual([]);
  });
});

test("size takes the least recently used, the default branch's last, and no more than it must", () => {
  const entries = [
    listed('main-old', { age: 9 * DAY }),
    listed('main-new', { age: 8 * DAY }),
    listed('busy', { scope: pull(1), age: 7 * DAY, idle: HOUR }),
    listed('quiet', { scope: pull(2), age: DAY }),
  ];
  expect(doomedBy(entries, { keep: 2, maxSize: 300 })).toEqual(['quiet over-size']);
  expect(doomedBy(entries, { keep: 2, maxSize: 1 })).toEqual([
    'quiet over-size',
    'busy over-size',
    'main-old over-size',
  ]);
});

describe('no plan', () => {
  const scopes = [branch('main'), branch('main'), branch('dev'), pull(1), pull(2), branch('main', 'build-7')];
  const standings: ScopeState[] = ['live', 'live', 'unknown', 'deleted-branch', 'ageing'];
  const times = fc.constantFrom(HOUR / 6, 2 * HOUR, 5 * DAY, 20 * DAY);
  const draft = fc.record({
    scope: fc.constantFrom(...scopes),
    family: fc.constantFrom('a', 'b'),
    failed: fc.constantFrom(false, false, false, true),
    size: fc.integer({ min: 1, max: 100 }),
    age: times,
    idle: times,
    on: fc.option(fc.nat(), { freq: 2 }),
    lost: fc.constantFrom(false, false, false, false, true),
  });
  const world = fc.record({
    drafts: fc.array(draft, { maxLength: 25, size: 'max' }),
    fates: fc.array(fc.constantFrom(...standings), { minLength: scopes.length, maxLength: scopes.length }),
    policy: fc.record({
      keep: fc.constantFrom(undefined, 1, 2, 'all' as const),
      maxAge: fc.constantFrom(undefined, HOUR / 12, 14 * DAY),
      maxSize: fc.option(fc.nat(800), { nil: undefined, freq: 3 }),
    }),
    shielded: fc.constantFrom(undefined, ...scopes),
  });

  test('breaks a rule', () => {
    const met = new Set<string>();
    const property = fc.property(world, ({ drafts, fates, policy, shielded }) => {
      const made: StoredEntry[] = [];
      for (const [at, { on, lost: _, age, idle, ...traits }] of drafts.entries()) {
        const bases = made.filter(({ name }) => !made.find((other) => other.name.generation === name.base)?.name.base);
        const base = on === null ? undefined : bases[on % bases.length];
        made.push(listed(`k${at}`, { ...traits, age: age + 1000 * at, idle: Math.min(idle, age), on: base }));
      }
      const entries = made.filter((_, at) => !drafts[at].lost).sort(newestFirst);
      const now = Date.now();
      const standingOf = (entry: StoredEntry) => (isDefault(entry) ? 'live' : fates[scopes.indexOf(entry.scope)]);
      const shieldOf = ({ scope }: StoredEntry) => (scope === shielded ? 'protected' : undefined);
      const { toDelete, kept } = planPrune(entries.toReversed(), policy, {
        now,
        isDefault,
        scopeStateOf: standingOf,
        reasonToKeep: shieldOf,
      });

      const order = toDelete.map(({ entry }) => entry);
      const baseOf = ({ name }: StoredEntry) => entries.find((other) => other.name.generation === name.base);
      const restorable = (entry?: StoredEntry): boolean =>
        entry !== undefined && (!entry.name.base || restorable(baseOf(entry)));
      expect([...order, ...kept.map(({ entry }) => entry)].sort(newestFirst)).toEqual(entries);
      for (const { ground } of kept) met.add(ground);
      for (const [at, { entry, cause }] of toDelete.entries()) {
        met.add(cause);
        const dependents = entries.filter((other) => baseOf(other) === entry);
        const newer = entries
          .slice(0, entries.indexOf(entry))
          .filter((other) => scopedFamilyOf(other) === scopedFamilyOf(entry));
        const successors = newer.filter((other) => restorable(other) && (entry.name.failed || !other.name.failed));
        expect(dependents.filter((other) => !order.slice(0, at).includes(other))).toEqual([]);
        expect(dependents.length > 0 && now - entry.lastUsed < HOUR).toBe(false);
        expect(entry.scope).not.toBe(shielded);
        if (isGone(cause)) expect(standingOf(entry)).toBe(cause);
        if (cause === 'expired') expect(now - entry.lastUsed).toBeGreaterThan(policy.maxAge ?? Infinity);
        if (cause === 'base-missing') expect(restorable(entry)).toBe(false);
        if (cause === 'superseded') expect(successors).not.toEqual([]);
        if (isDefault(entry) && (cause === 'superseded' || cause === 'over-size')) {
          expect(newer).not.toEqual([]);
          const wasUsable = restorable(entry) && !entry.name.failed;
          if (wasUsable) expect(successors.filter((other) => !order.includes(other))).not.toEqual([]);
        }
      }
      const size = kept.reduce((sum, { entry }) => sum + entry.size, 0);
      if (size > (policy.maxSize ?? Infinity)) {
        expect(kept.filter(({ ground }) => ground === 'current' || ground === 'unknown-scope')).toEqual([]);
      }
    });
    fc.assert(property, seeded(1500));
    const rules = [
      'needed',
      'recent-base',
      'default-newest',
      'protected',
      'superseded',
      'over-size',
      'expired',
      'base-missing',
    ];
    expect([...met]).toEqual(expect.arrayContaining(rules));
  });
});
