/** @module-tag long */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Agent, pitlane as plugin } from '../stand-ins/agent/index.ts';
import { startGitHub } from '../stand-ins/github/index.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { pitlane } from '../support/command.ts';
import { cloneOf, commit, git, repositoryWith } from '../support/git.ts';
import { directorySite, entryFiles, library, Machine } from '../support/machine.ts';
import { checkOutReleased, hasReleased } from '../support/released.ts';
import { onEveryStore } from '../support/sites.ts';
import { has } from '../support/tools.ts';
import { scratch, textsIn, writeTree } from '../support/trees.ts';
import { giveAway, isRoot, pitlaneAsUser } from '../support/unprivileged.ts';
import { freshJob, nextJob, shiftTimes, timeOf } from './jobs.ts';

const files = { '.gitignore': 'out\nother\n', 'src/a.c': 'a', 'src/b.c': 'b', 'docs/guide.md': 'guide' };

async function build(job: Machine, outputs: Record<string, string> = { 'out/app': 'app' }): Promise<Machine> {
  await job.restore();
  expect(await job.write(outputs).finish()).toMatchObject({ status: 'saved', warnings: [] });
  return job;
}

async function built(site = directorySite(), options = {}) {
  const repository = repositoryWith(files);
  return { site, repository, first: await build(freshJob(site, repository, options)) };
}

const hasSameTime = (one: Machine, other: Machine, name: string): boolean =>
  timeOf(one.at(name)) === timeOf(other.at(name));
const isNew = (job: Machine, name: string, output = 'out/app'): boolean =>
  timeOf(job.at(name)) > timeOf(job.at(output));

describe.skipIf(!has('git'))('sources', () => {
  onEveryStore((kind) => {
    test('an unchanged one gets its time back, and a changed one is newer than the entry', async () => {
      await using site = await kind.start();
      const { repository, first } = await built(site);
      commit(repository, { 'src/a.c': 'A' });
      const second = freshJob(site, repository);
      fs.utimesSync(second.at('src/a.c'), 1e9, 1e9);
      expect(await second.restore()).toMatchObject({ status: 'hit', sources: { files: 4, kept: 3 }, warnings: [] });
      expect(hasSameTime(first, second, 'src/b.c')).toBe(true);
      expect(hasSameTime(first, second, 'docs')).toBe(true);
      expect(isNew(second, 'src/a.c')).toBe(true);
      expect(textsIn(second.at('src'))).toEqual({ 'a.c': 'A', 'b.c': 'b' });
    });
  });

  test('the action, the plugin and the command all bring the times back', async () => {
    await using github = await startGitHub();
    const agent = new Agent();
    const env = { HOME: scratch() };
    const options = { path: 'out', key: 'k', sources: 'src' };
    const script = 'mkdir -p out && touch out/app';
    const jobs = {
      async action(workspace: string) {
        const job = new Job({ github, workspace });
        await job.uses('.', options);
        fs.cpSync(join(workspace, 'docs'), join(workspace, 'out'), { recursive: true });
        await job.finish();
      },
      plugin: (checkout: string) => agent.run({ plugins: [plugin(options)], checkout, command: script }),
      command: (cwd: string) =>
        pitlane(['run', '--path=out', '--key=k', '--sources=src', '--', 'sh', '-c', script], { cwd, env }),
    };
    for (const [front, job] of Object.entries(jobs)) {
      const repository = repositoryWith(files);
      const first = cloneOf(repository);
      await job(first);
      const second = cloneOf(repository);
      await job(second);
      const isSame = (name: string) => timeOf(join(first, name)) === timeOf(join(second, name));
      expect([front, isSame('src/a.c'), isSame('docs/guide.md')]).toEqual([front, true, false]);
    }
  });

  test('git finds the checkout clean without reading it again, and still sees a real change', async () => {
    const { site, repository } = await built();
    const second = freshJob(site, repository).write({ 'src/b.c': 'B' });
    await second.restore();
    expect(git(second.workspace, 'diff-index', '--name-only', 'HEAD')).toBe('src/b.c');
    git(second.workspace, 'fsck');
  });

  test.for([
    ['index.version', '4'],
    ['core.splitIndex', 'true'],
    ['core.autocrlf', 'true'],
  ])('they are found with %s set to %s', async ([name, value]) => {
    const site = directorySite();
    const repository = repositoryWith({ ...files, 'src/b.c': 'b\n' });
    const job = () => {
      const workspace = scratch();
      git(workspace, 'clone', '--config', `${name}=${value}`, repository, '.');
      // Only an index that is later than the files vouches for them.
      fs.utimesSync(join(workspace, '.git/index'), Date.now() / 1000 + 1, Date.now() / 1000 + 1);
      return freshJob(site, repository, {}, { workspace, env: { PATH: process.env.PATH } });
    };
    await build(job());
    const second = job();
    // git compares whole seconds.
    shiftTimes(second.workspace, 10);
    git(second.workspace, 'update-index', '--refresh');
    expect((await second.restore()).sources).toEqual({ files: 4, kept: 4 });
    expect(git(second.workspace, 'diff-index', 'HEAD')).toBe('');
  });

  test("a change that keeps a file's size and time is noticed", async () => {
    const { site, repository } = await built();
    const second = freshJob(site, repository);
    fs.utimesSync(second.at('src/a.c'), 1e9, 1e9);
    git(second.workspace, 'update-index', '--refresh');
    fs.utimesSync(second.write({ 'src/a.c': 'A' }).at('src/a.c'), 1e9, 1e9);
    await second.restore();
    expect(isNew(second, 'src/a.c')).toBe(true);
  });

  test('patterns choose among the tracked files, those of submodules too', async () => {
    const site = directorySite();
    const repository = repositoryWith(files);
    git(repository, 'submodule', 'add', repositoryWith({ 'c.c': 'c' }), 'library');
    commit(repository, {});
    const job = () => {
      const machine = freshJob(site, repository, { sources: ['**/*.c', '!src/b.c'] });
      git(machine.workspace, 'submodule', 'update', '--init');
      return machine.write({ 'src/untracked.c': 'u' });
    };
    const first = await build(job());
    const second = job();
    expect((await second.restore()).sources).toEqual({ files: 2, kept: 2 });
    const names = ['src/a.c', 'library/c.c', 'src/b.c', 'src/untracked.c', 'docs/guide.md'];
    expect(names.filter((name) => hasSameTime(first, second, name))).toEqual(['src/a.c', 'library/c.c']);
  });

  test('without git, all files count except the cached ones and those that the job makes', async () => {
    const site = directorySite();
    const first = await build(new Machine(site, { sources: '.' }).write(files), { 'out/app': '', log: '' });
    const second = new Machine(site, { sources: '.' }).write({ ...files, 'src/a.c': 'A' });
    expect((await second.restore()).sources).toEqual({ files: 4, kept: 3 });
    expect(hasSameTime(first, second, 'src/b.c')).toBe(true);
    expect(hasSameTime(first, second, 'out/app')).toBe(true);
  });

  describe('without git', () => {
    const sources = { 'a.txt': 'a', 'b.txt': 'b' };
    const jobOn = (site, run = {}) => new Machine(site, { update: 'on-change', sources: '.' }, run);

    test('an output that the machine has kept stays older than a source that came after it', async () => {
      const site = directorySite();
      await build(jobOn(site).write(sources));
      const job = jobOn(site).write({ ...sources, 'a.o': 'built from other text' });
      fs.utimesSync(job.at('a.o'), 1e9, 1e9);
      await job.restore();
      expect(isNew(job, 'a.txt', 'a.o')).toBe(true);
    });

    test('what an earlier step has restored stays older than a changed source', async () => {
      const site = directorySite();
      const changed = { ...sources, 'a.txt': 'A' };
      await build(jobOn(site).write(sources));
      await jobOn(site)
        .write({ ...changed, 'other/app': '1' })
        .save({ path: 'other' });
      const job = jobOn(site).write(changed);
      await job.restore();
      await job.restore({ path: 'other' });
      expect(isNew(job, 'a.txt')).toBe(true);
    });

    test('a file that was added, and unpacked just before the others, makes none of them new', async () => {
      const site = directorySite();
      await build(jobOn(site).write(sources));
      const job = jobOn(site).write({ 'added.txt': '', ...sources });
      fs.utimesSync(job.at('added.txt'), new Date(), new Date(Date.now() - 1000));
      expect((await job.restore()).sources).toEqual({ files: 3, kept: 2 });
    });

    test('a .git that tracks nothing is no clone', async () => {
      const site = directorySite();
      await build(jobOn(site).write(sources));
      const job = jobOn(site).write({ ...sources, 'a.txt': 'A' });
      git(job.workspace, 'init');
      fs.utimesSync(job.at('a.txt'), 1e9, 1e9);
      expect((await job.restore()).warnings).toEqual([]);
      expect(isNew(job, 'a.txt')).toBe(true);
    });
  });

  test('a deleted link makes files of every type new, as it may have led to a folder', async () => {
    const site = directorySite();
    const repository = repositoryWith({ ...files, 'src/README': '' });
    fs.symlinkSync('../docs', join(repository, 'src/more'));
    commit(repository, {});
    await build(freshJob(site, repository));
    fs.rmSync(join(repository, 'src/more'));
    commit(repository, {});
    const job = freshJob(site, repository);
    await job.restore();
    expect(isNew(job, 'src/a.c')).toBe(true);
  });

  describe('outside CI', () => {
    const options = ['--path=out', '--key=k', '--sources=.', '--json'];
    const laptop = () => ({ cwd: cloneOf(repositoryWith(files)), env: { HOME: scratch() } });
    const recordedBySave = async (machine) => {
      writeTree(machine.cwd, { 'out/app': String(Math.random()) });
      return JSON.parse((await pitlane(['save', ...options], machine)).stdout).caches[0].sources.recorded;
    };

    test('a commit between the restore and the save does not hide what was touched', async () => {
      const machine = laptop();
      expect((await pitlane(['restore', ...options], machine)).code).toBe(0);
      commit(machine.cwd, { 'src/a.c': 'A' });
      expect(await recordedBySave(machine)).toBe(3);
    });

    test('an edit between two runs is not taken for one of the second', async () => {
      const machine = laptop();
      expect((await pitlane(['restore', ...options], machine)).code).toBe(0);
      writeTree(machine.cwd, { 'src/a.c': 'A' });
      expect((await pitlane(['restore', ...options], machine)).code).toBe(0);
      expect(await recordedBySave(machine)).toBe(4);
    });
  });

  test('a filter is noticed although its attributes lie outside the clone', async () => {
    const { site, repository } = await built();
    const job = freshJob(site, repository, {}, { env: { PATH: process.env.PATH } });
    const attributes = join(writeTree(scratch(), { attributes: '*.c filter=stamp\n' }), 'attributes');
    git(job.workspace, 'config', 'core.attributesFile', attributes);
    git(job.workspace, 'config', 'filter.stamp.smudge', 'tr a z');
    git(job.workspace, 'config', 'filter.stamp.clean', 'tr z a');
    fs.rmSync(job.at('src/a.c'));
    git(job.workspace, 'checkout', 'src/a.c');
    // git trusts its note of a file only if the index is newer than that.
    fs.utimesSync(job.at('.git/index'), new Date(), new Date(Date.now() + 5000));
    await job.restore();
    expect([isNew(job, 'src/a.c'), isNew(job, 'src/b.c')]).toEqual([true, false]);
  });

  test('an entry without a record makes every one new', async () => {
    const site = directorySite();
    const repository = repositoryWith(files);
    const second = freshJob(site, repository);
    await build(freshJob(site, repository, { sources: 'none' }));
    expect((await second.restore()).sources).toEqual({ files: 4, kept: 0, reason: 'the entry has no record of them' });
    expect(isNew(second, 'src/b.c')).toBe(true);
  });

  test("so does an entry of the action's toolkit engine", async () => {
    await using github = await startGitHub();
    const repository = repositoryWith(files);
    const options = { path: 'out', key: 'k', sources: '.', engine: 'toolkit' };
    const [second, first] = [cloneOf(repository), cloneOf(repository)];
    const saver = new Job({ github, workspace: first });
    await saver.uses('.', options);
    fs.cpSync(join(first, 'docs'), join(first, 'out'), { recursive: true });
    await saver.finish();
    await new Job({ github, workspace: second }).uses('./action/restore', options);
    expect(timeOf(join(second, 'src/a.c'))).toBeGreaterThan(timeOf(join(second, 'out/guide.md')));
  });

  test('a delta and an alias have a record too', async () => {
    const { site, repository } = await built();
    commit(repository, { 'src/a.c': 'A' });
    const second = await build(freshJob(site, repository, { aliases: 'other' }), { 'out/more': '' });
    const third = freshJob(site, repository, { key: 'other' });
    expect(await third.restore()).toMatchObject({ base: { key: 'k' }, sources: { kept: 4 } });
    expect(hasSameTime(second, third, 'src/a.c')).toBe(true);
  });

  test('one that the job has edited and put back is not recorded', async () => {
    const site = directorySite();
    const repository = repositoryWith(files);
    const first = freshJob(site, repository);
    await first.restore();
    fs.renameSync(first.at('src/a.c'), first.at('a.bak'));
    first.write({ 'src/a.c': 'patched', 'out/app': 'patched' });
    fs.renameSync(first.at('a.bak'), first.at('src/a.c'));
    // As a step of its own, the save gets no handover.
    expect((await first.save()).sources).toEqual({ files: 4, recorded: 3 });
    const second = freshJob(site, repository);
    await second.restore();
    expect([isNew(second, 'src/a.c'), isNew(second, 'src/b.c')]).toEqual([true, false]);
  });

  test('a deletion makes the files of its type beside it new, and its folder', async () => {
    const { site, repository } = await built();
    git(repository, 'rm', 'src/a.c');
    commit(repository, {});
    const second = freshJob(site, repository);
    await second.restore();
    expect(['src', 'src/b.c', 'docs/guide.md'].filter((name) => isNew(second, name))).toEqual(['src', 'src/b.c']);
  });

  test.for([
    ['src/more/c.c', ['src/core/main.c']],
    ['src/more/last.inc', ['src/more/c.c']],
  ])('if %s had no such neighbour, the nearest other files are new', async ([deleted, expected]) => {
    const site = directorySite();
    const names = ['src/core/main.c', 'src/more/c.c', 'src/more/last.inc', 'tools/tool.c'];
    const repository = repositoryWith(Object.fromEntries(names.map((name) => [name, name])));
    await build(freshJob(site, repository));
    git(repository, 'rm', deleted);
    commit(repository, {});
    const second = freshJob(site, repository);
    await second.restore();
    expect(names.filter((name) => name !== deleted && isNew(second, name))).toEqual(expected);
  });

  test.for(['edited', 'deleted'])('a deletion is noticed even if the saving job had %s that file', async (how) => {
    const site = directorySite();
    const repository = repositoryWith(files);
    const first = freshJob(site, repository);
    await first.restore();
    first.write({ 'src/a.c': 'A', 'out/app': '' });
    if (how === 'deleted') fs.rmSync(first.at('src/a.c'));
    await first.finish();
    git(repository, 'rm', 'src/a.c');
    commit(repository, {});
    const second = freshJob(site, repository);
    await second.restore();
    expect(isNew(second, 'src/b.c')).toBe(true);
  });

  test('a later restore of the job does not forget what has been touched', async () => {
    const job = freshJob(directorySite(), repositoryWith(files));
    await job.restore();
    job.write({ 'src/a.c': 'patched', 'out/app': 'patched' }).write({ 'src/a.c': 'a' });
    await job.restore({ path: 'other' });
    expect((await job.save()).sources).toEqual({ files: 4, recorded: 3 });
  });

  /** Whether git's index vouches for the files depends on its being later than they are. */
  function dateIndex({ workspace }: Machine, seconds: number): void {
    fs.utimesSync(join(workspace, '.git/index'), 0, Date.now() / 1000 + seconds);
  }

  test('line endings that git has converted count the same whether or not its index vouches for the file', async () => {
    const site = directorySite();
    const repository = repositoryWith({ '.gitattributes': '*.c eol=crlf', 'a.c': 'a\n' });
    const [first, second] = [freshJob(site, repository), freshJob(site, repository)];
    dateIndex(first, 5);
    await build(first);
    dateIndex(second, -5);
    expect((await second.restore()).sources).toEqual({ files: 2, kept: 2 });
    expect(git(second.workspace, 'diff-index', 'HEAD')).toBe('');
  });

  test('a filter that makes other text of the same object is noticed', async () => {
    const site = directorySite();
    const repository = repositoryWith({ '.gitattributes': '*.c filter=version', 'a.c': 'v0' });
    const job = (version: number) => {
      const workspace = scratch();
      const filters = [`smudge=sed s/v0/v${version}/`, 'clean=sed s/v./v0/'];
      git(workspace, 'clone', ...filters.map((filter) => `--config=filter.version.${filter}`), repository, '.');
      const machine = freshJob(site, repository, {}, { workspace, env: { PATH: process.env.PATH } });
      dateIndex(machine, 5);
      return machine;
    };
    await build(job(1));
    const second = job(2);
    await second.restore();
    expect(isNew(second, 'a.c')).toBe(true);
    expect(git(second.workspace, 'diff-index', 'HEAD')).toBe('');
  });

  test('a link that leads elsewhere makes what it leads to new', async () => {
    const site = directorySite();
    const repository = repositoryWith(files);
    const linkTo = (name: string) => {
      fs.rmSync(join(repository, 'chosen.c'), { force: true });
      fs.symlinkSync(name, join(repository, 'chosen.c'));
      commit(repository, {});
    };
    linkTo('src/a.c');
    await build(freshJob(site, repository));
    linkTo('src/b.c');
    const second = freshJob(site, repository);
    await second.restore();
    expect([isNew(second, 'src/a.c'), isNew(second, 'src/b.c')]).toEqual([false, true]);
  });

  test("times that lie ahead of this machine's clock are moved back, in their order", async () => {
    const site = directorySite();
    const repository = repositoryWith(files);
    const first = freshJob(site, repository).write({ 'out/a.o': '', 'out/app': '', 'out/.ninja_log': '' });
    fs.utimesSync(first.at('out/a.o'), 0, Date.now() / 1000 + 1);
    fs.utimesSync(first.at('out/app'), 0, Date.now() / 1000 + 2);
    shiftTimes(first.workspace, 3600);
    await first.save();
    commit(repository, { 'src/a.c': 'A' });
    const second = freshJob(site, repository);
    expect((await second.restore()).warnings).toEqual([expect.stringContaining("1 h ahead of this machine's clock")]);
    second.write({ 'out/built-now': '' });
    const order = ['src/b.c', 'out/a.o', 'out/app', 'src/a.c'].map((name) => timeOf(second.at(name)));
    expect([...new Set(order)].sort()).toEqual(order);
    expect(order.at(-1)).toBeLessThanOrEqual(timeOf(second.at('out/built-now')));
    expect(fs.existsSync(second.at('out/.ninja_log'))).toBe(false);
  });

  describe.for(['one step', 'two steps'])('with two caches in %s', (steps) => {
    test.for(['early', 'late'])('the later time wins, with the %s one first', async (order) => {
      const { site, repository } = await built();
      const late = await build(freshJob(site, repository, { path: 'other' }), { 'other/app': '' });
      const job = freshJob(site, repository);
      const paths = order === 'early' ? ['out', 'other'] : ['other', 'out'];
      if (steps === 'one step') await job.restore({ caches: paths.map((path) => ({ path })) });
      else for (const path of paths) await job.restore({ path });
      expect(hasSameTime(late, job, 'src/a.c')).toBe(true);
      expect((await job.write({ 'out/app': 'again' }).save()).sources).toEqual({ files: 4, recorded: 4 });
    });
  });

  test('a cache whose files stay the same does not keep a changed source new for ever', async () => {
    const site = directorySite();
    const repository = repositoryWith(files);
    const job = async (outputs: Record<string, string>) => {
      const machine = freshJob(site, repository, { caches: [{ path: 'out' }, { path: 'other' }] });
      const { sources } = await machine.restore();
      await machine.write(outputs).finish();
      return sources;
    };
    await job({ 'out/app': 'a', 'other/site': '' });
    commit(repository, { 'src/a.c': 'A' });
    expect(await job({ 'out/app': 'A' })).toEqual({ files: 4, kept: 3 });
    expect(await job({})).toEqual({ files: 4, kept: 4 });
  });

  test('a pattern that starts above the checkout, or among the sources, hides none of them', async () => {
    const site = directorySite();
    const job = () => {
      const home = scratch();
      const options = { path: ['~/*.jar', 'src/*/out'], sources: '.' };
      return new Machine(site, options, { home, workspace: join(home, 'work') }).write(files);
    };
    await build(job(), { 'src/part/out/app': '' });
    expect((await job().restore()).sources).toEqual({ files: 4, kept: 4 });
  });

  test("a preset's downloads, which are saved only once, have no say in the times", async () => {
    const site = directorySite();
    const repository = repositoryWith({ ...files, 'Cargo.lock': '' });
    const { context } = freshJob(site, repository);
    const options = { ...site.options, preset: 'cargo', sources: 'src' };
    writeTree(context.directories.home, { '.cargo/registry/cache/a/left-1.crate': '' });
    writeTree(context.directories.workspace, { 'target/debug/app': '' });
    const { caches } = await library.save(options, context);
    expect(caches.map(({ sources }) => sources?.recorded)).toEqual([undefined, 2]);
  });

  describe('on a checkout that is kept between jobs', () => {
    /** The machine has built `output` from the first commit, and then moves on to one that another machine built earlier. */
    async function afterUpdate(output: string, options = {}) {
      const site = directorySite();
      const repository = repositoryWith(files);
      const kept = freshJob(site, repository);
      commit(repository, { 'src/a.c': 'A' });
      const other = await build(freshJob(site, repository));
      kept.write({ [output]: 'from a' });
      git(kept.workspace, 'pull', repository, 'main');
      const job = nextJob(site, kept, options);
      return { job, other, outcome: await job.restore() };
    }

    test.for(['out/left-over', 'other/not-cached'])('a source stays newer than %s', async (output) => {
      const { job, outcome } = await afterUpdate(output);
      expect(isNew(job, 'src/a.c', output)).toBe(true);
      expect(outcome.sources).toMatchObject({ kept: 3, reason: expect.stringContaining(job.at(output.split('/')[0])) });
    });

    test('that holds for an output in a tracked folder that has no source', async () => {
      const { job } = await afterUpdate('docs/generated', { sources: 'src' });
      expect(isNew(job, 'src/a.c', 'docs/generated')).toBe(true);
    });

    test('it gets its time back if the entry replaces all that was built', async () => {
      const { job, other } = await afterUpdate('out/app');
      expect(hasSameTime(other, job, 'src/a.c')).toBe(true);
    });
  });

  test('a miss, a lookup and "none" leave the times alone', async () => {
    const { site, repository } = await built();
    for (const options of [{ key: 'absent' }, { lookupOnly: true }, { sources: 'none' }]) {
      const job = freshJob(site, repository, options);
      fs.utimesSync(job.at('src/a.c'), 1e9, 1e9);
      expect((await job.restore()).sources).toBeUndefined();
      expect(timeOf(job.at('src/a.c'))).toBe(10n ** 18n);
    }
  });

  test('a restore before the checkout says so', async () => {
    const { site } = await built();
    const { status, warnings } = await new Machine(site, { sources: '.' }).restore();
    expect([status, ...warnings]).toEqual(['hit', expect.stringContaining('Run this step after the checkout')]);
  });

  test('patterns that only exclude are refused', async () => {
    await expect(new Machine(directorySite(), { sources: '!docs' }).restore()).rejects.toThrow(
      '"sources" only excludes',
    );
  });

  test("a name in git's index that leads out of the checkout is no source", async () => {
    const site = directorySite();
    const repository = repositoryWith({ ...files, 'zz/outside': 'text' });
    await build(freshJob(site, repository));
    const job = freshJob(site, repository);
    const index = fs.readFileSync(job.at('.git/index'), 'latin1');
    fs.writeFileSync(job.at('.git/index'), index.replace('zz/outside', '../outside'), 'latin1');
    fs.writeFileSync(job.at('../outside'), 'text');
    fs.utimesSync(job.at('../outside'), 1e9, 1e9);
    expect(await job.restore()).toMatchObject({ sources: { files: 4 } });
    expect(fs.statSync(job.at('../outside')).mtimeMs).toBe(1e12);
  });

  test('a file with a merge conflict counts once', async () => {
    const { site, repository } = await built();
    const job = freshJob(site, repository);
    const id = git(job.at('.'), 'rev-parse', 'HEAD:src/a.c').trim();
    const stages = [1, 2, 3].map((stage) => `100644 ${id} ${stage}\tsrc/a.c\n`).join('');
    execFileSync('git', ['update-index', '--index-info'], { cwd: job.at('.'), input: `0 ${id} 0\tsrc/a.c\n${stages}` });
    expect(await job.restore()).toMatchObject({ sources: { files: 4, kept: 4 } });
  });

  test("if git's index is damaged, the restored files become older than every source", async () => {
    const site = directorySite();
    const repository = repositoryWith(files);
    const second = freshJob(site, repository, { update: 'never' }).write({ '.git/index': 'damaged' });
    await build(freshJob(site, repository));
    expect((await second.restore()).warnings).toEqual([expect.stringContaining('starts from scratch')]);
    expect(isNew(second, 'src/a.c')).toBe(true);
  });

  test.skipIf(!isRoot)("so they do if a changed source is another user's", async () => {
    const site = directorySite(giveAway(scratch()));
    const second = giveAway(new Machine(site).write({ 'src/a.c': 'A' }).workspace);
    fs.chownSync(join(second, 'src/a.c'), 0, 0);
    const first = giveAway(new Machine(site).write({ 'src/a.c': 'a', 'out/app': '' }).workspace);
    const flags = ['--path=out', '--key=k', '--sources=src', `--store=${site.store}`];
    pitlaneAsUser(['save', ...flags], first);
    expect(pitlaneAsUser(['restore', ...flags], second).warnings).toEqual([
      expect.stringContaining('could not be set'),
    ]);
    expect(timeOf(join(second, 'src/a.c'))).toBeGreaterThan(timeOf(join(second, 'out/app')));
  });

  test('an entry whose record is damaged is passed over before anything is written', async () => {
    const { site, repository } = await built();
    const [entry] = entryFiles(site.store);
    const bytes = fs.readFileSync(entry);
    const indexStart = bytes.length - 124 - 8 - bytes.readUInt32LE(bytes.length - 104);
    bytes[indexStart - 10] ^= 1;
    fs.writeFileSync(entry, bytes);
    const second = freshJob(site, repository);
    expect(await second.restore()).toMatchObject({ status: 'miss', warnings: [expect.stringContaining('digest')] });
    expect(fs.existsSync(second.at('out'))).toBe(false);
  });

  test.skipIf(!hasReleased || !has('tar') || !has('zstd'))(
    'release 1.0.0, verify and tar all accept an entry with a record',
    async () => {
      const { site, first } = await built();
      const released = await import(/* @vite-ignore */ join(checkOutReleased(), 'dist/cli/bundle.js'));
      const old = new Machine(site);
      const { caches } = await released.restore({ path: 'out', key: 'k', ...site.options }, old.context);
      expect(caches).toMatchObject([{ status: 'hit', warnings: [] }]);
      expect(textsIn(old.workspace)).toEqual({ 'out/app': 'app' });
      expect((await library.verify(site.options, first.context)).entries).toMatchObject([{ key: 'k' }]);
      expect((await library.verify(site.options, first.context)).entries[0].fault).toBeUndefined();
      const folder = scratch();
      execFileSync('tar', ['--zstd', '-xf', entryFiles(site.store)[0]], { cwd: folder });
      expect(textsIn(folder)).toEqual({ 'out/app': 'app' });
    },
  );
});
