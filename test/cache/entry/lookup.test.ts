import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { startGitHub } from '../../stand-ins/github/index.ts';
import { directorySite, gitHubSite, library, Machine, type Site } from '../../support/machine.ts';
import { onEveryStore } from '../../support/sites.ts';

let clock = Date.now();

/** Saves a file that holds `content`, each time a moment later than the last. */
async function put(site: Site, key: string, content = key, run = {}, options = {}, ending = {}) {
  const now = ++clock;
  const machine = new Machine(site, { key, ...options }, { now: () => now, ...run });
  return (await machine.write({ 'out/content': content }).save({}, ending)).status;
}

async function get(site: Site, key: string, restoreKeys: string[] = [], run = {}, options = {}) {
  const machine = new Machine(site, { key, restoreKeys, ...options }, run);
  const { status } = await machine.restore();
  return fs.existsSync(machine.at('out')) ? `${status} ${fs.readFileSync(machine.at('out/content'))}` : status;
}

const pull = (number: number, baseBranch = 'main') => ({ branch: 'topic', pullRequest: { number, baseBranch } });

onEveryStore(({ start }) => {
  test('a key is not a prefix, unless it ends in a separator', async () => {
    await using site = await start();
    for (const key of ['tc-d64x', 'k-1', 'k-1-2']) await put(site, key);
    expect(await get(site, 'tc-d64')).toBe('miss');
    expect(await get(site, 'k-1')).toBe('hit k-1');
    expect(await get(site, 'k-')).toBe('fallback k-1-2');
  });

  test('fallbacks are tried in order, and the newest match of the first that has one wins', async () => {
    await using site = await start();
    for (const key of ['npm-linux-z', 'npm-linux-a', 'npm-mac-b']) await put(site, key);
    expect(await get(site, 'new', ['none-', 'npm-linux-', 'npm-'])).toBe('fallback npm-linux-a');
    expect(await get(site, 'new', ['npm-'])).toBe('fallback npm-mac-b');
  });

  test('a fallback moves forward with each commit', async () => {
    await using site = await start();
    await put(site, 'c-1');
    const second = new Machine(site, { key: 'c-2', restoreKeys: 'c-' });
    expect(await second.restore()).toMatchObject({ status: 'fallback', matchedKey: 'c-1' });
    expect((await second.write({ 'out/content': 'changed' }).finish()).status).toBe('saved');
    expect(await get(site, 'c-3', ['c-'])).toBe('fallback changed');
  });

  test('scopes are tried from the nearest, but an exact entry on main beats a fallback on the branch', async () => {
    await using site = await start();
    await put(site, 'k-own', 'own', pull(7, 'release'));
    await put(site, 'k-base', 'base', { branch: 'release' });
    await put(site, 'k-main', 'main');
    expect(await get(site, 'new', ['k-'], pull(7, 'release'))).toBe('fallback own');
    expect(await get(site, 'new', ['k-'], pull(8, 'release'))).toBe('fallback base');
    expect(await get(site, 'new', ['k-'], pull(9))).toBe('fallback main');
    expect(await get(site, 'k-main', ['k-'], pull(7, 'release'))).toBe('hit main');
  });

  test('no branch reads a pull request, a tag or another branch, even one that is called main', async () => {
    await using site = await start();
    expect(await put(site, 'k', 'fork', { ...pull(1), branch: 'main' })).toBe('saved');
    expect(await put(site, 'k', 'tag', { tag: 'main' })).toBe('saved');
    expect(await put(site, 'k', 'capital', { branch: 'Main' })).toBe('saved');
    for (const run of [{}, { branch: 'topic' }, pull(2)]) expect(await get(site, 'k', ['k'], run)).toBe('miss');
    expect(await get(site, 'k', [], { tag: 'main' })).toBe('hit tag');
  });

  test('a read-only run restores and does not save', async () => {
    await using site = await start();
    const run = { readOnly: 'it was started by workflow_run' };
    expect(await put(site, 'k', 'untrusted', run)).toBe('skipped');
    await put(site, 'k', 'trusted');
    expect(await get(site, 'k', [], run)).toBe('hit trusted');
  });

  test('scope keeps workflows and builds apart, and namespace projects', async () => {
    await using site = await start();
    await put(site, 'k', 'workflow', {}, { scope: 'workflow' });
    await put(site, 'k', 'build', {}, { scope: 'build' });
    await put(site, 'k', 'shared', {}, { namespace: 'Shared/Tools' });
    expect(await get(site, 'k', [], { branch: 'topic' }, { scope: 'workflow' })).toBe('hit workflow');
    expect(await get(site, 'k', [], { workflow: 'Release' }, { scope: 'workflow' })).toBe('miss');
    expect(await get(site, 'k', [], { attempt: 2 }, { scope: 'build' })).toBe('hit build');
    expect(await get(site, 'k', [], { build: '2' }, { scope: 'build' })).toBe('miss');
    expect(await get(site, 'k', [], {}, { namespace: 'Shared/Tools' })).toBe('hit shared');
    expect(await get(site, 'k')).toBe('miss');
  });

  test('any character may be in a key or a branch, and keys match ignoring case', async () => {
    await using site = await start();
    const keys = ['a/b', 'a-b', 'a=2fb', 'Build, Test', '../..', 'ΟΔΟΣ😀', 'a@b'];
    const run = { branch: `fix/a,b/${'long'.repeat(60)}` };
    for (const key of keys) await put(site, key, key, run);
    for (const key of keys) expect(await get(site, key.toUpperCase(), [], run)).toBe(`hit ${key}`);
    const { context } = new Machine(site);
    const listed = (await library.list(site.options, context)).entries.map(({ key }) => key);
    expect(listed).toEqual(keys.with(5, 'οδοσ😀').reverse());
  });

  test('a key of a thousand characters is exact, and its fallbacks match, however long', async () => {
    await using site = await start();
    const long = `npm-${'x'.repeat(990)}`;
    await put(site, `${long}-one`, 'one');
    expect(await get(site, `${long}-one`)).toBe('hit one');
    expect(await get(site, `${long}-two`)).toBe('miss');
    expect(await get(site, `${long}-two`, ['npm-'])).toBe('fallback one');
    expect(await get(site, `${long}-two`, [`${long}-`])).toBe('fallback one');
    expect(await get(site, `${long}-two`, [`${long}+`])).toBe('miss');
  });

  test('an empty tree is not saved, and so blocks no later one', async () => {
    await using site = await start();
    expect((await new Machine(site).write({ 'out/empty/': '' }).save()).status).toBe('skipped');
    expect(await new Machine(site).save()).toMatchObject({
      status: 'skipped',
      warnings: [expect.stringMatching(/nothing to save at out.*"path"/)],
    });
    expect(await put(site, 'k')).toBe('saved');
  });

  test("a failed job's entry is only a fallback, and a good job replaces it", async () => {
    await using site = await start();
    const [failed, branch] = [{ job: 'failed' }, { branch: 'topic' }];
    expect(await put(site, 'k', 'broken', branch, {}, failed)).toBe('skipped');
    expect(await put(site, 'k', 'broken', branch, { saveOnFailure: true }, { job: 'cancelled' })).toBe('skipped');
    expect(await put(site, 'k', 'broken', branch, { saveOnFailure: true }, failed)).toBe('saved');
    expect(await get(site, 'k', [], branch)).toBe('fallback broken');
    expect(await put(site, 'k', 'good')).toBe('saved');
    expect(await get(site, 'k', [], branch)).toBe('hit good');
  });

  test('a key that has an entry is not saved again', async () => {
    await using site = await start();
    expect([await put(site, 'k', 'first'), await put(site, 'k', 'second')]).toEqual(['saved', 'skipped']);
    expect(await get(site, 'k', [], pull(1))).toBe('hit first');
  });

  test('list shows entries, and remove takes only those of its own scope', async () => {
    await using site = await start();
    await put(site, 'Key-1', '', pull(3));
    await put(site, 'Key-1');
    await put(site, 'Key-2', '', { tag: 'v1' });
    const { context } = new Machine(site, {}, pull(3));
    const listed = async () =>
      (await library.list(site.options, context)).entries.map(({ key, scope }) => `${key} ${scope}`);
    expect(await listed()).toEqual(['Key-2 tag v1', 'Key-1 branch main', 'Key-1 pull request 3']);
    await library.remove({ ...site.options, key: 'key-', prefix: true }, context);
    expect(await listed()).toEqual(['Key-2 tag v1', 'Key-1 branch main']);
  });
});

describe('scope: repository', () => {
  const options = { scope: 'repository' };

  test('is shared by all branches, and pull requests only read it', async () => {
    const site = directorySite();
    expect(await put(site, 'k', 'pull', pull(1), options)).toBe('skipped');
    await put(site, 'k', 'branch', { branch: 'topic' }, options);
    for (const run of [{}, pull(1)]) expect(await get(site, 'k', [], run, options)).toBe('hit branch');
  });

  test('is refused on GitHub', async () => {
    await expect(get({ options: { store: 'github' } }, 'k', [], {}, options)).rejects.toThrow(/"scope" is repository/);
  });
});

test('pull requests of one number in two repositories of a namespace stay apart', async () => {
  const site = directorySite();
  await put(site, 'k', 'theirs', { ...pull(1), repository: 'github.com/octo/other' });
  expect(await get(site, 'k', [], pull(1))).toBe('miss');
});

test.for<[string, object, boolean]>([
  ['false', {}, false],
  ['default-branch', {}, true],
  ['default-branch', { branch: 'topic' }, false],
  ['default-branch', { ...pull(1), branch: 'main' }, false],
  ['branches', { branch: 'topic' }, true],
  ['branches', pull(1), false],
])('restore and save set to %s, in the run %j', async ([when, run, happens]) => {
  const site = directorySite();
  expect(await get(site, 'k', [], run, { restore: when })).toBe(happens ? 'miss' : 'skipped');
  expect(await put(site, 'k', '', run, { save: when })).toBe(happens ? 'saved' : 'skipped');
});

test('on GitHub a restore makes one lookup a key, and stops at the first hit', async () => {
  await using github = await startGitHub();
  const site = gitHubSite(github);
  await put(site, 'b-1');
  github.clearRequests();
  expect(await get(site, 'a-1', ['a-', 'b-', 'c-'], pull(1, 'release'))).toBe('fallback b-1');
  expect(github.requests.map(({ kind }) => kind)).toEqual(['lookup', 'lookup', 'lookup', 'get-blob']);
});
