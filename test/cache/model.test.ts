import fs from 'node:fs';
import { dirname } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { directorySite, entryFiles, Machine } from '../support/machine.ts';
import { seeded } from '../support/seed.ts';
import { type TreeDescription, treeDifferences } from '../support/tree-description.ts';
import { describeTree, removeTree, scratch } from '../support/trees.ts';

const runs = {
  main: {},
  release: { branch: 'release' },
  'pull request 1': { branch: 'a', pullRequest: { number: 1 } },
  'pull request 2': { branch: 'b', pullRequest: { number: 2, baseBranch: 'release' } },
};
const reads = {
  main: ['main'],
  release: ['release', 'main'],
  'pull request 1': ['pull request 1', 'main'],
  'pull request 2': ['pull request 2', 'release', 'main'],
};

const path = fc
  .array(fc.constantFrom('a', 'b', 'c'), { minLength: 1, maxLength: 3 })
  .map((parts) => `out/${parts.join('/')}`);
const edit = fc.record({
  kind: fc.constantFrom('write', 'write', 'disguise', 'remove', 'move', 'chmod', 'symlink', 'hardlink'),
  path,
  other: path,
  fill: fc.nat(255),
  size: fc.constantFrom(0, 10, 10, 10, 9000),
});
const job = fc.record({
  run: fc.constantFrom(...Object.keys(runs)),
  agent: fc.nat(2),
  key: fc.constantFrom('k-1', 'k-2', 'k-3'),
  update: fc.constantFrom('on-change', 'on-change', 'never'),
  aliases: fc.constantFrom([], [], ['k-3']),
  wipe: fc.boolean(),
  restore: fc.constantFrom(true, true, true, false),
  handover: fc.boolean(),
  edits: fc.array(edit, { maxLength: 4 }),
  /** Entries to delete before the restore, and during the job. */
  losses: fc.tuple(
    ...[1, 2].map(() => fc.option(fc.nat(), { freq: 2, nil: undefined }).map((n) => (n % 3 === 0 ? n / 3 : undefined))),
  ),
});

function apply(machine: Machine, { kind, fill, size, ...names }) {
  const [target, other] = [machine.at(names.path), machine.at(names.other)];
  try {
    if (kind === 'remove') return fs.rmSync(target, { recursive: true });
    if (kind === 'chmod') return fs.chmodSync(target, 0o700 | fill);
    fs.mkdirSync(dirname(target), { recursive: true });
    if (kind === 'move') fs.renameSync(other, target);
    else if (kind === 'symlink') fs.symlinkSync(`nowhere-${fill}`, target);
    else if (kind === 'hardlink' && fs.lstatSync(other).isFile()) fs.linkSync(other, target);
    else fs.writeFileSync(target, Buffer.alloc(size, fill));
    if (kind === 'disguise') fs.utimesSync(target, 1000, 1000);
  } catch (error) {
    // The edit does not fit the tree, such as a write below a file.
    if (!error.code) throw error;
  }
}

/**
 * Over an existing tree, other names stay and may come first among a file's links. Times count to the microsecond: a
 * file that was only ever restored keeps the finer time that it was first saved with.
 */
function differences(saved: TreeDescription, found: TreeDescription, onTop: boolean): string[] {
  const comparable = (tree: TreeDescription) =>
    Object.fromEntries(
      Object.entries(tree)
        .filter(([name]) => !onTop || name in saved)
        .map(([name, item]) => [
          name,
          { ...item, mtimeNs: (item.mtimeNs + 500n) / 1000n, ...(onTop && { hardLinkTo: undefined }) },
        ]),
    );
  const [a, b] = [comparable(saved), comparable(found)];
  for (const [name, item] of Object.entries(b)) {
    if (a[name] && [-1n, 0n, 1n].includes(item.mtimeNs - a[name].mtimeNs)) item.mtimeNs = a[name].mtimeNs;
    else item.mtimeNs = -1n;
  }
  return treeDifferences(a, b);
}

test.skipIf(process.platform !== 'linux')(
  'a restore gives exactly a tree that was saved under that key, or misses',
  async () => {
    const seen = new Set<string>();
    const property = fc.asyncProperty(fc.array(job, { minLength: 8, maxLength: 16 }), async (jobs) => {
      const site = directorySite();
      const agents = [0, 1, 2].map(() => ({ workspace: scratch(), home: scratch() }));
      const saves: { scope: string; key: string; tree: TreeDescription }[] = [];
      const lose = (which?: number) => {
        const files = entryFiles(site.store).sort();
        if (which !== undefined && files.length > 0) fs.rmSync(files[which % files.length]);
      };
      let clock = Date.now();
      for (const { run, agent, key, update, aliases, wipe, restore, handover, edits, losses } of jobs) {
        const machine = new Machine(
          site,
          { key, restoreKeys: 'k-', update, aliases },
          { ...runs[run], ...agents[agent], now: () => ++clock },
        );
        if (wipe) removeTree(machine.at('out'));
        lose(losses[0]);
        if (restore) {
          const onTop = fs.existsSync(machine.at('out'));
          const { status, matchedKey, scope, base, warnings } = await machine.restore();
          seen
            .add(`${status}${base ? ' on a base' : ''}`)
            .add(warnings.some((text) => text.includes('base is gone')) ? 'orphan' : '');
          expect(status).not.toBe('error');
          if (status !== 'miss') {
            const from = scope.replace('branch ', '');
            const found = describeTree(machine.at('out'));
            const possible = saves.filter((save) => save.scope === from && save.key === matchedKey);
            expect(reads[run]).toContain(from);
            expect(possible.map(({ tree }) => differences(tree, found, onTop))).toContainEqual([]);
          }
        }
        if (!fs.existsSync(machine.at('out/ballast'))) machine.write({ 'out/ballast': Buffer.alloc(40_000) });
        for (const one of edits) apply(machine, one);
        lose(losses[1]);
        const tree = describeTree(machine.at('out'));
        const saved = await (handover ? machine.finish() : machine.save());
        expect(saved.status).not.toBe('error');
        seen.add(/Saved an? (\w+)/.exec(saved.reason)?.[1] ?? saved.status);
        if (saved.status === 'saved') saves.push({ scope: run, key, tree });
        // Where the key keeps its old entry, that is what the aliases name.
        const named =
          saved.status === 'skipped' ? saves.filter((save) => save.key === key).map((save) => save.tree) : [tree];
        for (const alias of saved.aliases ?? [])
          saves.push(...named.map((one) => ({ scope: run, key: alias, tree: one })));

        if (saved.status !== 'saved') continue;
        const fresh = new Machine(site, { key }, runs[run]);
        expect((await fresh.restore()).status).toBe('hit');
        expect(differences(tree, describeTree(fresh.at('out')), false)).toEqual([]);
      }
    });
    await fc.assert(property, seeded(40));
    expect([...seen]).toEqual(
      expect.arrayContaining([
        'full',
        'delta',
        'alias',
        'unchanged',
        'miss',
        'orphan',
        'hit on a base',
        'fallback on a base',
      ]),
    );
  },
);
