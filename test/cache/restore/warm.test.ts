import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, statSync, truncateSync, utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HOUR, startGitHub } from '../../stand-ins/github/index.ts';
import { directorySite, entryFiles, gitHubSite, library, Machine } from '../../support/machine.ts';
import { onEveryStore } from '../../support/sites.ts';

const large = () => ({ 'out/large': randomBytes(1_000_000) });
const warm = { warm: true };

/** Leaves `k-1` as a full entry, and `k-2` as a delta on it. */
async function layered(site) {
  const machine = new Machine(site).write(large());
  await machine.save({ key: 'k-1' });
  expect((await machine.write({ 'out/small': 's' }).save({ key: 'k-2' })).base?.key).toBe('k-1');
}

onEveryStore(({ start }) => {
  test('a warmer saves what a pull request starts from, and next time downloads no content', async () => {
    await using site = await start();
    const first = new Machine(site, warm, { job: 'warm' });
    expect((await first.restore()).status).toBe('miss');
    expect((await first.write(large()).finish()).status).toBe('saved');

    const second = new Machine(site, warm, { job: 'warm' });
    const hit = await second.restore();
    expect(hit).toMatchObject({ status: 'hit', files: 1, filesWritten: 0, reason: expect.stringContaining('"warm"') });
    expect(hit.bytesTransferred).toBeLessThanOrEqual(2 * 64 * 1024);
    expect(existsSync(second.at('out'))).toBe(false);
    expect(await second.finish()).toMatchObject({ status: 'skipped', warnings: [] });

    const consumer = new Machine(site, {}, { job: 'test', pullRequest: { number: 1 } });
    expect(await consumer.restore()).toMatchObject({ status: 'hit', filesWritten: 1 });
  });
});

test('in a directory, warming a delta marks its base used too', async () => {
  const site = directorySite();
  await layered(site);
  for (const file of entryFiles(site.store)) utimesSync(file, 1, 1);
  await new Machine(site, { ...warm, key: 'k-2' }).restore();
  expect(entryFiles(site.store).map((file) => statSync(file).mtimeMs > 1000)).toEqual([true, true]);
});

test('on GitHub, a warmer on a schedule keeps a delta and its base past the week that ends any other entry', async () => {
  await using github = await startGitHub({ quotaBytes: 1e9 });
  const site = gitHubSite(github);
  await layered(site);
  await new Machine(site, { key: 'idle' }).write({ 'out/a': 'a' }).save();
  for (let turn = 0; turn < 3; turn++) {
    github.clock.advance(96 * HOUR);
    expect((await new Machine(site, { ...warm, key: 'k-2' }).restore()).status).toBe('hit');
  }
  expect(github.eviction.evicted).toMatchObject([{ key: expect.stringContaining('idle') }]);
});

test.for([
  ['a fallback', { key: 'k-2', restoreKeys: 'k-' }, {}, 'fallback'],
  ['a hit under on-change', { update: 'on-change' }, {}, 'hit'],
  ["a failed job's entry", { saveOnFailure: true }, { job: 'failed' }, 'fallback'],
])('%s is restored and saved as usual', async ([, options, ending, status]) => {
  const site = directorySite();
  await new Machine(site, { key: 'k-1', saveOnFailure: true }).write({ 'out/a': 'a' }).save({}, ending);
  const warmer = new Machine(site, { ...warm, key: 'k-1', ...options });
  expect((await warmer.restore()).status).toBe(status);
  expect(readFileSync(warmer.at('out/a'), 'utf8')).toBe('a');
  expect((await warmer.write({ 'out/b': 'b' }).finish()).status).toBe('saved');
});

test('a warmer that finds a damaged entry in front of a sound one mends the key', async () => {
  const site = directorySite();
  await new Machine(site).write({ 'out/a': 'a' }).save();
  const [sound] = entryFiles(site.store);
  await new Machine(site, { update: 'on-change' }).write({ 'out/b': 'b' }).save();
  truncateSync(entryFiles(site.store).find((file) => file !== sound) ?? '', 10);
  const warmer = new Machine(site, warm);
  expect(await warmer.restore()).toMatchObject({ status: 'fallback', filesWritten: 1 });
  expect((await warmer.finish()).status).toBe('saved');
  expect(await new Machine(site).restore()).toMatchObject({ status: 'hit', warnings: [] });
});

const identityOf = async (options, run) => {
  const { context } = new Machine(directorySite(), {}, { platform: 'github', commit: 'c0ffee', ...run });
  return (await library.keys({ path: 'out', ...options }, context))[0];
};

test.for([
  [{}, 'the same "name"'],
  [{ key: 'k-{{ job }}' }, 'Put fixed text in its place'],
  [{ key: 'k-{{ env.BUILDKITE_STEP_KEY }}' }, 'Put fixed text in its place'],
  [{ key: 'k', path: 'out/{{ job }}' }, 'The template in "path"'],
  [{ key: 'Linux-Fill_Cache-abc' }, 'Take github.job out of it'],
])("%j holds the job's name, and is refused with a remedy", async ([options, remedy]) => {
  await expect(identityOf({ ...options, ...warm }, { job: 'fill_cache' })).rejects.toThrow(remedy);
  await expect(identityOf(options, { job: 'fill_cache' })).resolves.toHaveProperty('key');
});

test.for([
  { name: 'deps' },
  { key: 'warm-{{ os }}-{{ commit }}', restoreKeys: 'warm-' },
  { key: 'warmth-abc' },
  { name: 'deps', key: 'deps-abc', restoreKeys: 'deps-' },
])('with %j a warmer and a consumer agree on key and family', async (options) => {
  const { key, family } = await identityOf(options, { job: 'test', workflow: 'CI' });
  expect(await identityOf({ ...options, ...warm }, { job: 'warm', workflow: 'Warm' })).toMatchObject({ key, family });
});
