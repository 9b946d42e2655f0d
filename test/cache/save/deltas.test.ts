import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { makeKeyPair } from '../../../src/cache/entry/signing.ts';
import { pitlane } from '../../support/command.ts';
import { evict } from '../../support/evict.ts';
import { forge } from '../../support/forge.ts';
import { directorySite, entryFiles, library, Machine, type Site } from '../../support/machine.ts';
import { onEveryStore } from '../../support/sites.ts';
import { expectSameTree } from '../../support/trees.ts';

const rolling = { update: 'on-change' } as const;
const pull = { branch: 'topic', pullRequest: { number: 1 } };
const tree = (size = 300_000) => Object.fromEntries([...'abcdefgh'].map((name) => [`out/${name}`, randomBytes(size)]));
const listed = async (site: Site) => (await library.list(site.options, new Machine(site).context)).entries;

/** A job on a new machine: it restores, edits and saves. */
async function job(site: Site, options: object, files: Record<string, string | Buffer>, run = {}) {
  const machine = new Machine(site, options, run);
  const restored = await machine.restore();
  return { machine, restored, saved: await machine.write(files).finish() };
}

async function expectRestores(site: Site, options: object, from: Machine, run = {}) {
  const machine = new Machine(site, options, run);
  const outcome = await machine.restore();
  expectSameTree(from.at('out'), machine.at('out'));
  return outcome;
}

onEveryStore(({ start }) => {
  test('a rolling key moves only what changed, and every delta rests on the full entry', async () => {
    await using site = await start();
    const options = { key: undefined };
    await job(site, options, tree());
    for (const name of ['out/one', 'out/two']) {
      const { machine, restored, saved } = await job(site, options, { [name]: name });
      expect([restored.status, saved.status]).toEqual(['hit', 'saved']);
      expect(saved.bytesTransferred).toBeLessThan(2000);
      await expectRestores(site, options, machine);
    }
    expect((await job(site, options, {})).saved).toMatchObject({ status: 'unchanged', bytesTransferred: 0 });
    const entries = await listed(site);
    expect(entries.map(({ base }) => base)).toEqual([entries[2].generation, entries[2].generation, undefined]);
  });

  test("a pull request's delta rests on main's entry, which main goes on restoring", async () => {
    await using site = await start();
    const main = await job(site, { key: 'k-1' }, tree());
    const options = { key: 'k-2', restoreKeys: 'k-' };
    const { machine, saved } = await job(site, options, { 'out/a': 'changed' }, pull);
    expect(saved).toMatchObject({ scope: 'pull request 1', base: { key: 'k-1', scope: 'branch main' } });
    expect((await expectRestores(site, options, machine, pull)).status).toBe('hit');
    expect((await expectRestores(site, options, main.machine)).status).toBe('fallback');
  });

  test('a delta whose base is gone is passed over, and the next save repairs it', async () => {
    await using site = await start();
    await job(site, { key: 'k-1' }, tree());
    const options = { key: 'k-2', restoreKeys: 'k-' };
    await job(site, options, { 'out/a': 'changed' });
    await evict(site, 'k-1');
    expect((await new Machine(site, options).restore({ lookupOnly: true })).status).toBe('miss');
    const { machine, restored, saved } = await job(site, options, tree());
    expect(restored).toMatchObject({ status: 'miss', warnings: [expect.stringContaining('its base is gone')] });
    expect(saved.reason).toMatch(/a full entry/);
    await expectRestores(site, options, machine);
  });

  test('a base that goes during the job is not rested on', async () => {
    await using site = await start();
    await job(site, rolling, tree());
    const machine = new Machine(site, rolling);
    await machine.restore();
    await evict(site, 'k');
    expect((await machine.finish()).reason).toMatch(/a full entry/);
    await expectRestores(site, rolling, machine);
  });

  test('aliases cost next to nothing, of a delta too, and move to the newest save', async () => {
    await using site = await start();
    const aliases = ['latest', 'c-{{ commit }}'];
    await job(site, { key: 'k-1', aliases }, tree());
    const options = { key: 'k-2', restoreKeys: 'k-', aliases };
    const { machine, saved } = await job(site, options, { 'out/a': randomBytes(300_000) });
    expect(saved.aliases).toEqual(['latest', `c-${machine.context.commit}`]);
    expect(saved.bytesTransferred).toBeLessThan(305_000);
    for (const key of saved.aliases)
      expect(await expectRestores(site, { key }, machine)).toMatchObject({ status: 'hit', matchedKey: key });

    const hit = await job(site, options, {});
    await expectRestores(site, { key: `c-${hit.machine.context.commit}` }, machine);
    expect((await listed(site)).filter(({ key }) => key === 'latest')).toHaveLength(2);
  });

  test('a restore fetches no segment that holds nothing live, or nothing that differs', async () => {
    await using site = await start();
    const big = { 'out/a': randomBytes(9e6), 'out/b': randomBytes(9e6), 'out/c': randomBytes(9e6) };
    const { machine } = await job(site, rolling, big);
    fs.rmSync(machine.at('out/b'));
    await machine.save();
    const agent = new Machine(site, rolling);
    expect((await agent.restore()).bytesTransferred).toBeLessThan(18.5e6);
    expect(await agent.restore()).toMatchObject({ status: 'hit', filesWritten: 0, files: 2 });
    expect((await agent.restore()).bytesTransferred).toBeLessThan(0.3e6);
    const partly = await agent.write({ 'out/c': randomBytes(9e6) }).restore();
    expect(partly.filesWritten).toBe(1);
    expect(partly.bytesTransferred).toBeLessThan(9.5e6);
    expectSameTree(machine.at('out'), agent.at('out'));
  });
});

test('off the default branch, a save is full again past a third of the base, counting what earlier deltas changed', async () => {
  const site = directorySite();
  await job(site, rolling, tree());
  const kinds = [];
  for (const name of 'abcd')
    kinds.push(
      (await job(site, rolling, { [`out/${name}`]: randomBytes(300_000) }, pull)).saved.base ? 'delta' : 'full',
    );
  expect(kinds).toEqual(['delta', 'delta', 'full', 'delta']);
});

test('a tree that keeps little of its base is saved in full', async () => {
  const { machine } = await job(directorySite(), rolling, { ...tree(), 'out/small': 'x' });
  for (const name of 'abcdefgh') fs.rmSync(machine.at(`out/${name}`));
  expect((await machine.save()).reason).toMatch(/a full entry/);
});

test('a reinstall that rewrites the same bytes stores only new times, with or without a restore before it', async () => {
  const [site, files] = [directorySite(), tree()];
  await job(site, { key: 'k-1' }, files);
  const options = { key: 'k-2', restoreKeys: 'k-' };
  const machine = new Machine(site, options).write({ ...files, 'out/added': 'new' });
  const saved = await machine.save();
  expect(saved.reason).toMatch(/1 changed, 0 removed, 8 with only a new time or mode/);
  await expectRestores(site, options, machine);
});

test('the same files under a new key are an alias, and an alias of that is no longer chain', async () => {
  const site = directorySite();
  const first = await job(site, { key: 'k-1' }, tree());
  for (const key of ['k-2', 'k-3', 'k-4']) {
    expect((await job(site, { key, restoreKeys: 'k-' }, {})).saved).toMatchObject({
      status: 'saved',
      base: { key: 'k-1' },
    });
  }
  await expectRestores(site, { key: 'k-4' }, first.machine);
});

test('a job that changed nothing does not bury what another saved meanwhile', async () => {
  const site = directorySite();
  await job(site, rolling, tree());
  const idle = new Machine(site, rolling);
  await idle.restore();
  const busy = await job(site, rolling, { 'out/new': 'new' });
  expect((await idle.finish()).status).toBe('unchanged');
  await expectRestores(site, rolling, busy.machine);
});

test('undoing a change is a change', async () => {
  const site = directorySite();
  const { machine } = await job(site, rolling, tree());
  const { mtime } = fs.statSync(machine.at('out'));
  await machine.write({ 'out/new': '' }).save();
  fs.rmSync(machine.at('out/new'));
  fs.utimesSync(machine.at('out'), mtime, mtime);
  expect((await machine.save()).status).toBe('saved');
  await expectRestores(site, rolling, machine);
});

test('under update: never a changed tree is not saved again', async () => {
  const site = directorySite();
  await job(site, {}, tree());
  expect((await job(site, {}, { 'out/new': '' })).saved.status).toBe('skipped');
});

test('a machine does not rest a delta on an entry of a scope that its run cannot read', async () => {
  const site = directorySite();
  const { machine } = await job(site, rolling, tree(), pull);
  const onMain = new Machine(site, rolling, { workspace: machine.workspace, home: machine.home });
  expect((await onMain.write({ 'out/new': '' }).save()).reason).toMatch(/a full entry/);
});

test("nor on the base of such an entry, which is that scope's too", async () => {
  const site = directorySite();
  const { machine } = await job(site, rolling, tree(), pull);
  expect((await machine.write({ 'out/one': '' }).save()).reason).toMatch(/a delta/);
  const onMain = new Machine(site, rolling, { workspace: machine.workspace, home: machine.home });
  expect((await onMain.write({ 'out/two': '' }).save()).reason).toMatch(/a full entry/);
  await expectRestores(site, rolling, onMain);
});

test('using a delta marks its base used, and list and verify show what rests on what', async () => {
  const site = directorySite();
  await job(site, { key: 'k-1' }, tree());
  await job(site, { key: 'k-2', restoreKeys: 'k-' }, { 'out/new': '' });
  const base = entryFiles(site.store).find((file) => file.includes('k-1@'));
  fs.utimesSync(base, 1, 1);
  const machine = new Machine(site, { key: 'k-2', lookupOnly: true });
  await machine.restore();
  expect(fs.statSync(base).mtimeMs).toBeGreaterThan(1000);

  const command = async (name: string) =>
    (await pitlane([name, '--store', site.store, '--namespace', 'octo/app'], { cwd: machine.workspace })).stdout;
  expect(await command('list')).toMatch(/RESTS ON\nk-2 .* k-1 \(branch main, .*\nk-1 /);
  fs.rmSync(base);
  expect(await command('verify')).toContain('"k-2" of branch main: its base is gone');
});

describe('trust', () => {
  const { signingKey, verifyKey } = makeKeyPair();

  test('a base that was swapped for other content is noticed', async () => {
    const site = directorySite();
    await job(site, { key: 'k-1' }, tree());
    await job(site, { key: 'k-2', restoreKeys: 'k-' }, { 'out/new': '' });
    fs.writeFileSync(
      entryFiles(site.store).find((file) => file.includes('k-1@')),
      await forge([{ name: 'out/a', content: 'poison' }]),
    );
    const { status, warnings } = await new Machine(site, { key: 'k-2' }).restore();
    expect([status, warnings]).toEqual(['miss', [expect.stringContaining('its base is not the one')]]);
  });

  test("a pull request's own delta needs a signed base", async () => {
    for (const [signs, status] of [
      [{ signingKey }, 'hit'],
      [{}, 'miss'],
    ] as const) {
      const site = directorySite();
      await job(site, { key: 'k-1', ...signs }, tree());
      await job(site, { key: 'k-2', restoreKeys: 'k-' }, { 'out/new': '' }, pull);
      expect((await new Machine(site, { key: 'k-2', verifyKey }, pull).restore()).status).toBe(status);
    }
  });

  test('a signer rests nothing on an unsigned entry, even one that its machine remembers', async () => {
    const site = directorySite();
    const { machine } = await job(site, rolling, tree());
    expect((await machine.write({ 'out/new': '' }).save({ signingKey })).reason).toMatch(/a full entry/);
  });

  test("a delta is confined like any entry, also through its base's links", async () => {
    const site = directorySite();
    const first = new Machine(site, rolling).write(tree());
    fs.symlinkSync('..', first.at('out/up'));
    await first.save();
    await first.write({ 'out/new': '' }).save();
    const [delta, base] = entryFiles(site.store).sort();
    const [, folder, name] = /(branch\/.*)\/(.*)/.exec(base);
    const label = {
      key: 'k',
      keyParts: [],
      paths: [],
      base: { folder, name, digest: fs.readFileSync(base).subarray(-96, -64).toString('hex') },
    };
    for (const [member, why] of [
      ['out/up/escaped', 'below a link'],
      ['escaped', 'does not cover'],
    ]) {
      fs.writeFileSync(delta, await forge([{ name: member }], (index) => Object.assign(index, { label })));
      const machine = new Machine(site, rolling);
      expect((await machine.restore()).warnings).toEqual([expect.stringContaining(why)]);
      expect(fs.readdirSync(machine.workspace)).toEqual(['out']);
    }
  });
});
