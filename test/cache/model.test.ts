/** @module-tag long */
import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { directorySite, entryFiles, library, Machine } from '../support/machine.ts';
import { seeded } from '../support/seed.ts';
import { type TreeDescription, treeDifferences } from '../support/tree-description.ts';
import { describeTree, removeTree, scratch } from '../support/trees.ts';

const HOUR = 3_600_000;

const runs = {
  'branch main': {},
  'branch release': { branch: 'release' },
  'pull request 1': { branch: 'a', pullRequest: { number: 1 } },
  'pull request 2': { branch: 'b', pullRequest: { number: 2, baseBranch: 'release' } },
};
const reads = {
  'branch main': ['branch main'],
  'branch release': ['branch release', 'branch main'],
  'pull request 1': ['pull request 1', 'branch main'],
  'pull request 2': ['pull request 2', 'branch release', 'branch main'],
};

/** They all have the same `path`, and differ only in what is easy to overlook. */
const caches = {
  root: { keyed: true, context: {} },
  'another folder': { keyed: true, context: { folder: 'api' } },
  'no key': { keyed: false, context: { workflowFile: 'ci.yml' } },
  'no key, another workflow': { keyed: false, context: { workflowFile: 'docs.yml' } },
};
const path = ['out', '!**/private'];
const isCached = (name: string) => /^out(\/|$)/.test(name) && !name.split('/').includes('private');

const name = fc
  .array(fc.constantFrom('a', 'a', 'b', 'b', 'c'), { minLength: 1, maxLength: 3 })
  .map((parts) => `out/${parts.join('/')}`);
const edit = fc.record({
  kind: fc.constantFrom('write', 'write', 'folder', 'disguise', 'remove', 'move', 'chmod', 'symlink', 'hardlink'),
  name,
  other: name,
  fill: fc.nat(255),
  size: fc.constantFrom(0, 10, 10, 10, 9000),
});
const run = fc.constantFrom('branch main', ...Object.keys(runs));
const key = fc.constantFrom('k-1', 'k-2', 'k-3');
const sometimes = fc.constantFrom(false, false, false, true);

const job = fc.record({
  step: fc.constant('job'),
  cache: fc.constantFrom('root', 'root', 'root', ...Object.keys(caches)),
  run,
  agent: fc.nat(2),
  key,
  update: fc.constantFrom('on-change', 'on-change', 'never'),
  aliases: fc.constantFrom([], [], ['k-3'], ['k-latest']),
  keep: fc.constantFrom(undefined, undefined, undefined, 1),
  wipe: sometimes,
  /** Files that somebody else left, before the restore. */
  foreign: fc.array(fc.tuple(name, fc.constantFrom('mine', 'private')), { maxLength: 2 }),
  restore: fc.constantFrom(true, true, true, false),
  clean: sometimes,
  edits: fc.array(edit, { maxLength: 4 }),
  fails: fc.constantFrom(false, false, false, false, false, true),
  handover: fc.boolean(),
});
const step = fc.oneof(
  { weight: 10, arbitrary: job },
  { weight: 1, arbitrary: fc.record({ step: fc.constant('remove'), run, key }) },
  {
    weight: 1,
    arbitrary: fc.record({
      step: fc.constant('prune'),
      keep: fc.constantFrom(undefined, 1),
      maxSize: fc.constantFrom(undefined, 60_000),
    }),
  },
  { weight: 1, arbitrary: fc.record({ step: fc.constant('wait'), hours: fc.constantFrom(2, 2, 80) }) },
  { weight: 1, arbitrary: fc.record({ step: fc.constant('evict'), which: fc.nat() }) },
);

/** Whatever stands at a name, or on the way to it, gives way: this is how files, folders and links change type. */
function makeRoom(machine: Machine, name: string) {
  const parts = name.split('/');
  for (let length = 1; length < parts.length; length++) {
    const folder = machine.at(parts.slice(0, length).join('/'));
    if (!fs.lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) fs.rmSync(folder, { force: true });
    fs.mkdirSync(folder, { recursive: true });
  }
  if (!fs.lstatSync(machine.at(name), { throwIfNoEntry: false })?.isFile()) removeTree(machine.at(name));
}

function apply(machine: Machine, { kind, fill, size, ...names }) {
  const [target, other] = [machine.at(names.name), machine.at(names.other)];
  try {
    if (kind === 'remove') return fs.rmSync(target, { recursive: true });
    if (kind === 'chmod') return fs.chmodSync(target, 0o700 | fill);
    makeRoom(machine, names.name);
    if (kind === 'write' || kind === 'disguise') fs.writeFileSync(target, Buffer.alloc(size, fill));
    else fs.rmSync(target, { force: true });
    if (kind === 'disguise') fs.utimesSync(target, 1000, 1000);
    if (kind === 'folder') fs.mkdirSync(target);
    if (kind === 'move') fs.renameSync(other, target);
    if (kind === 'symlink') fs.symlinkSync(`nowhere-${fill}`, target);
    if (kind === 'hardlink' && fs.lstatSync(other).isFile()) fs.linkSync(other, target);
  } catch (error) {
    // The edit does not fit the tree, such as a move of something that is not there.
    if (!error.code) throw error;
  }
}

function only(tree: TreeDescription, keeps: (name: string) => boolean): TreeDescription {
  return Object.fromEntries(Object.entries(tree).filter(([name]) => keeps(name)));
}

/**
 * Times count to the microsecond: a file that was only ever restored keeps the finer time that it was first saved with.
 * Among other names a file's first link may be any, so links between files count only where `whole` is set.
 */
function differences(saved: TreeDescription, found: TreeDescription, whole: boolean): string[] {
  const comparable = Object.entries(found).map(([name, item]) => {
    const { mtimeNs = -1n, hardLinkTo } = saved[name] ?? {};
    const isNear = item.mtimeNs - mtimeNs < 1500n && mtimeNs - item.mtimeNs < 1500n;
    return [name, { ...item, mtimeNs: isNear ? mtimeNs : item.mtimeNs, ...(!whole && { hardLinkTo }) }];
  });
  return treeDifferences(saved, Object.fromEntries(comparable));
}

/** A folder's time changes when the entry adds a name to it, which is no change to a foreign file. */
function withoutFolderTimes(tree: TreeDescription): TreeDescription {
  const items = Object.entries(tree).map(([name, item]) => [
    name,
    item.kind === 'directory' ? { ...item, mtimeNs: 0n } : item,
  ]);
  return Object.fromEntries(items);
}

class History {
  readonly site = directorySite();
  readonly agents = [0, 1, 2].map(() => ({ root: scratch(), home: scratch() }));
  /** Oldest first. */
  readonly saves: { cache: string; scope: string; key: string; failed: boolean; tree: TreeDescription }[] = [];
  readonly evicted = new Set<string>();
  readonly seen: Set<string>;
  readonly began = Date.now();
  clock = this.began;

  constructor(seen: Set<string>) {
    this.seen = seen;
  }

  machine({ cache, run, key }, options = {}, place = {}) {
    const { keyed, context } = caches[cache];
    const own = keyed ? { key, restoreKeys: 'k-' } : { key: undefined };
    return new Machine(
      this.site,
      { path, ...own, ...options },
      { ...runs[run], ...context, ...place, now: () => ++this.clock },
    );
  }

  savesOf(cache: string, scope: string, key: string) {
    return this.saves.filter((save) => save.cache === cache && save.scope === scope && save.key === key);
  }

  newest(cache: string, scope: string, key: string) {
    return this.savesOf(cache, scope, key).findLast(({ failed }) => !failed)?.tree;
  }

  async job(job) {
    const { cache, agent, update, keep, clean } = job;
    const { root, home } = this.agents[agent];
    const workspace = join(root, caches[cache].context.folder ?? 'root');
    const aliases = caches[cache].keyed ? job.aliases.filter((alias) => alias !== job.key) : [];
    const machine = this.machine(job, { update, aliases, keep, clean, saveOnFailure: true }, { workspace, home });
    machine.write({ beside: 'mine' });
    if (job.wipe) removeTree(machine.at('out'));
    for (const [folder, base] of job.foreign)
      apply(machine, { kind: 'write', name: `${folder}/${base}`, other: '', fill: 1, size: 5 });

    const restored = job.restore ? await this.restore(job, machine) : undefined;
    if (!fs.existsSync(machine.at('out/ballast')))
      machine.write({ 'out/ballast': Buffer.alloc(40_000, `${this.clock}`) });
    for (const one of job.edits) apply(machine, one);
    await this.save(job, machine, aliases, restored);
  }

  async restore({ cache, run, clean }, machine: Machine) {
    const before = describeTree(machine.workspace);
    const outcome = await machine.restore();
    const after = describeTree(machine.workspace);
    const { status, matchedKey = '', scope = '', base, warnings } = outcome;
    this.seen.add(`${status}${base ? ' on a base' : ''}`);
    for (const word of ['base is gone', 'where a folder holds'])
      if (warnings.join().includes(word)) this.seen.add(word);
    expect(status).not.toBe('error');
    if (status === 'miss') {
      expect(treeDifferences(before, after)).toEqual([]);
      return outcome;
    }

    expect(reads[run]).toContain(scope);
    const possible =
      status === 'hit'
        ? [this.newest(cache, scope, matchedKey)]
        : this.savesOf(cache, scope, matchedKey).map(({ tree }) => tree);
    const faultsGiven = (tree: TreeDescription | undefined) => {
      if (!tree) return ['this cache saved no such entry'];
      const isForeign = (name: string) => !(name in tree);
      const holdsExcluded = (name: string) =>
        Object.keys(before).some((other) => other.startsWith(`${name}/`) && !isCached(other));
      const stays = (name: string) => isForeign(name) && (!clean || !isCached(name) || holdsExcluded(name));
      return [
        ...differences(
          tree,
          only(after, (name) => name in tree),
          clean,
        ),
        ...differences(withoutFolderTimes(only(before, stays)), withoutFolderTimes(only(after, isForeign)), false),
      ];
    };
    const [fewest] = possible.map(faultsGiven).sort((a, b) => a.length - b.length);
    expect(fewest).toEqual([]);
    if (outcome.filesRemoved) this.seen.add('cleaned');
    return outcome;
  }

  async save(job, machine: Machine, aliases: string[], restored) {
    const { cache, run, fails, handover, keep } = job;
    const tree = only(describeTree(machine.workspace), isCached);
    const ending = { job: fails ? 'failed' : 'passed' } as const;
    const saved = await (handover ? machine.finish({}, ending) : machine.save({}, ending));
    const { status, key, pruned = [] } = saved;
    expect(status).not.toBe('error');
    this.seen.add(/Saved an? (\w+)/.exec(saved.reason)?.[1] ?? status);
    if (keep === undefined && this.clock - this.began < 72 * HOUR) {
      expect(
        pruned.filter((entry) => ![key, ...aliases].includes(entry.key) && entry.cause !== 'base-missing'),
      ).toEqual([]);
    }

    // Where the key keeps its old entry, that is what the aliases name.
    const content = status === 'skipped' ? this.newest(cache, saved.scope ?? restored?.scope, key) : tree;
    const written = [...(status === 'saved' ? [key] : []), ...aliases];
    for (const one of written) this.saves.push({ cache, scope: run, key: one, failed: fails, tree: content });
    for (const one of fails ? [] : [key, ...aliases]) {
      if (status === 'skipped' && one === key) continue;
      const fresh = this.machine({ cache, run, key: one });
      expect(await fresh.restore()).toMatchObject({ status: 'hit', warnings: [] });
      expect(differences(content, only(describeTree(fresh.workspace), isCached), true)).toEqual([]);
    }
  }

  async remove({ run, key }) {
    const { context } = this.machine({ cache: 'root', run, key });
    const report = await library.remove({ ...this.site.options, key }, context).catch((error) => {
      expect(error.message).toContain('Nothing was deleted');
    });
    if (report?.dependents) this.seen.add('dependents deleted');
  }

  async prune({ keep, maxSize }) {
    const { context } = this.machine({ cache: 'root', run: 'branch main', key: 'k' });
    const { status, deleted } = await library.prune({ ...this.site.options, keep, maxSize }, context);
    expect(status).toBe('complete');
    if (deleted.length > 0) this.seen.add('pruned');
  }

  wait({ hours }) {
    this.clock += hours * HOUR;
  }

  /** The store loses all that one scope has under one key, whatever rests on it. */
  evict({ which }) {
    const files = entryFiles(this.site.store).sort();
    const victim = files[which % files.length];
    const keyOf = (file: string) => join(dirname(file), basename(file).split('@')[0]);
    for (const file of files.filter((file) => keyOf(file) === keyOf(victim))) {
      this.evicted.add(basename(file).split('@')[1].split('.')[0]);
      fs.rmSync(file);
    }
  }

  /** Only the store's own losses may break an entry. */
  async expectAllToRestore() {
    const { entries } = await library.verify(this.site.options, new Machine(this.site).context);
    const isLost = (generation?: string) =>
      generation !== undefined &&
      (this.evicted.has(generation) || isLost(entries.find((entry) => entry.generation === generation)?.base));
    for (const { generation, base } of entries) if (isLost(base)) this.evicted.add(generation);
    expect(entries.filter(({ fault, generation }) => fault && !this.evicted.has(generation))).toEqual([]);
  }
}

test.skipIf(process.platform !== 'linux')(
  'an exact hit gives the newest tree of that very cache, every entry restores, and no foreign file changes',
  { timeout: 3_600_000 },
  async () => {
    const seen = new Set<string>();
    const property = fc.asyncProperty(fc.array(step, { minLength: 14, maxLength: 24, size: 'max' }), async (steps) => {
      const history = new History(seen);
      for (const one of steps) {
        await history[one.step](one);
        if (one.step !== 'job' || one.keep) await history.expectAllToRestore();
      }
      await history.expectAllToRestore();
    });
    await fc.assert(property, seeded(30));
    const kindsOfSave = ['full', 'delta', 'alias', 'unchanged', 'skipped'];
    const kindsOfRestore = [
      'miss',
      'hit on a base',
      'fallback on a base',
      'base is gone',
      'where a folder holds',
      'cleaned',
    ];
    expect([...seen]).toEqual(
      expect.arrayContaining([...kindsOfSave, ...kindsOfRestore, 'pruned', 'dependents deleted']),
    );
  },
);
