import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readFooter, readTrailer } from '../../../src/archive/format/trailer.ts';
import { makeKeyPair } from '../../../src/cache/entry/signing.ts';
import { restoreSections } from '../../../src/report/cache-sections.ts';
import { cacheSummary } from '../../../src/report/cache-summary.ts';
import { HOUR, startGitHub } from '../../stand-ins/github/index.ts';
import { pitlane } from '../../support/command.ts';
import { evict } from '../../support/evict.ts';
import { forge, plant } from '../../support/forge.ts';
import { directorySite, entryFiles, gitHubSite, library, Machine } from '../../support/machine.ts';
import { onEveryStore } from '../../support/sites.ts';

const tree = { 'out/a': 'a' };
const seed = (site, options, run = {}, files = {}) =>
  new Machine(site, options, run).write({ ...tree, ...files }).save();
const ask = (site, options, run = {}, files = {}) => new Machine(site, options, run).write(files).restore();
const why = ({ explanation }) => explanation.causes.map(({ text }) => text).join(' ');
const kinds = ({ explanation }) => explanation.causes.map(({ kind }) => kind);
const demand = async (site, options, run = {}, files = {}) => {
  const { context } = new Machine(site, {}, run).write(files);
  return (await library.explain({ path: 'out', key: 'k', ...site.options, ...options }, context)).caches[0];
};

const locked = { key: 'npm-{{ os }}-{{ checksum "*.lock" }}' };
const locks = { 'a.lock': '1', 'b.lock': '1', 'c.lock': '1' };
const changedLocks = { 'a.lock': '1', 'b.lock': '2', 'd.lock': '1' };

onEveryStore(({ start }) => {
  test('a miss and a fallback name the lock files that changed, and a hit has nothing to explain', async () => {
    await using site = await start();
    const { key } = await seed(site, locked, {}, locks);
    await seed(site, { key: 'npm-other' });
    const miss = await ask(site, locked, { pullRequest: { number: 1 } }, changedLocks);
    expect(miss).toMatchObject({ status: 'miss', explanation: { nearest: { key, scope: 'branch main' } } });
    expect(why(miss)).toMatch(/^b.lock changed. d.lock appeared. c.lock went away. With a prefix .*"restore-keys"/);
    const fallback = await ask(site, { ...locked, restoreKeys: 'npm-{{ os }}-' }, {}, changedLocks);
    expect([fallback.status, why(fallback)]).toEqual([
      'fallback',
      'b.lock changed. d.lock appeared. c.lock went away.',
    ]);
    expect(await ask(site, locked, {}, locks)).not.toHaveProperty('explanation');
  });

  test('the invisible part of the identity: equal spellings of a path match, and other paths are explained', async () => {
    await using site = await start();
    await seed(site, { path: ['out', 'lib'] });
    expect((await ask(site, { path: ['./lib/', 'out/.'] }, { env: { PATH: '' } })).status).toBe('hit');
    const miss = await ask(site, { path: 'out' });
    expect([miss.explanation?.nearest?.key, kinds(miss)]).toEqual(['k', ['paths']]);
    expect(why(miss)).toMatch(site.options.store === 'github' ? /another "path"/ : /out and lib, not out\./);
  });

  test('a warmer and its consumer differ only by declared inputs, and a miss names the one, but no value', async () => {
    await using site = await start();
    const options = { key: 'rust-{{ env "TARGET" }}-{{ env "COMPILER" }}-{{ arch }}' };
    const env = { TARGET: 'private-one', COMPILER: 'private-1.80', UNUSED: 'nightly' };
    await seed(site, { ...options, warm: true }, { job: 'warm', env });
    expect((await ask(site, options, { env: { ...env, UNUSED: 'beta' } })).status).toBe('hit');
    for (const explain of [ask, demand]) {
      const miss = await explain(site, options, { env: { ...env, COMPILER: 'private-1.81' } });
      expect(why(miss)).toMatch(/^The variable COMPILER differs\. With/);
      expect(miss.explanation?.nearest?.key).toBe(`rust-$TARGET-$COMPILER-${process.arch}`);
      expect(JSON.stringify(miss.explanation)).not.toContain('private');
    }
  });

  test('an entry of another scope is named, and on demand too', async () => {
    await using site = await start();
    await seed(site, {}, { pullRequest: { number: 7 } });
    for (const explain of [ask, demand]) {
      expect(why(await explain(site, {}, { branch: 'topic' }))).toBe(
        'It belongs to pull request 7, and this run reads only branch topic and branch main.',
      );
    }
    expect((await demand(site, {}, { pullRequest: { number: 7 } })).status).toBe('hit');
  });

  test("a failed job's entry, a missing base and an empty store are each told", async () => {
    await using site = await start();
    expect(kinds(await ask(site, {}))).toEqual(['no-entry']);
    await new Machine(site, { saveOnFailure: true }).write(tree).save({}, { job: 'failed' });
    const machine = new Machine(site).write({ 'out/large': randomBytes(50_000) });
    await machine.save({ key: 'base' });
    await machine.write(tree).save({ key: 'delta' });
    await evict(site, 'base');
    for (const explain of [demand, ask]) {
      expect(kinds(await explain(site, {}))).toEqual(['failed-job']);
      expect(kinds(await explain(site, { key: 'delta' }))).toEqual(['base']);
    }
  });
});

describe('the wording', () => {
  const hash = (digit) => digit.repeat(64);

  test.for([
    [
      `Linux-npm-${hash('a')}-v1`,
      `Linux-npm-${hash('b')}-v1`,
      /^After "Linux-npm-", its key has "a+" where this one has "b+"\. That is/,
    ],
    ['node-20-deps', 'node-22-deps', /its key has "20" where this one has "22"\. With/],
    ['k-{{ branch }}-{{ job }}', 'k-{{ branch }}-{{ job }}', /^{{ job }} was "lint-all", and is now "build"\. With/],
    ['k-{{ os }}', 'k-{{ os }}-{{ arch }}', /Its key was made without {{ arch }}/],
  ])('for %s against %s', async ([theirs, ours, text]) => {
    const site = directorySite();
    await seed(site, { key: theirs }, { job: 'lint-all' });
    expect(why(await ask(site, { key: ours }))).toMatch(text);
  });

  test('prefers the same leg to the same hash, and ignores other caches', async () => {
    const site = directorySite();
    for (const key of ['npm-linux-old', 'npm-macos-new', 'pip-linux-new']) await seed(site, { key });
    expect((await ask(site, { key: 'npm-linux-new' })).explanation?.nearest?.key).toBe('npm-linux-old');
    expect(kinds(await ask(site, { key: 'npm-linux-new', path: 'elsewhere' }))).toEqual(['no-entry']);
  });

  test('says that an entry is not signed', async () => {
    const site = directorySite();
    await seed(site, {});
    expect(why(await ask(site, { verifyKey: makeKeyPair().verifyKey }))).toBe('It is not trusted: it is not signed.');
  });

  test('reaches the log and the summary', async () => {
    const site = directorySite();
    await seed(site, locked, {}, locks);
    const report = { caches: [await ask(site, locked, {}, changedLocks)] };
    const [{ title, essentials }] = restoreSections(report);
    expect(title).toContain('b.lock changed');
    expect(essentials.join('\n')).toMatch(/nearest +npm-.* \(branch main, .* UTC\)\n +why +b.lock changed/);
    expect(cacheSummary(report.caches, []).split('<details>')[0]).toContain('b.lock changed');
  });
});

describe("a variable's value", () => {
  test('in a path is neither in the label nor in the report, and a miss names the variable', async () => {
    const site = directorySite();
    const options = { path: ['out', '!out/{{ env "TOOL" }}'] };
    const saved = await seed(site, options, { env: { TOOL: 'private-1' } });
    const bytes = readFileSync(entryFiles(site.store)[0]);
    const { index } = await readTrailer(bytes.subarray(-readFooter(bytes).length));
    const miss = await ask(site, options, { env: { TOOL: 'private-2' } });
    expect(why(miss)).toBe('The variable TOOL in "path" differs.');
    expect(JSON.stringify([index.label, saved, miss])).not.toContain('private');
  });

  test.for([
    ['k-{{ env.A }}', 'k-fixed'],
    ['old-{{ env.A }}', 'new-{{ env.A }}'],
    ['{{ job }}-{{ env.A }}', '{{ job }}-{{ env.A }}'],
  ])('is not shown for %s against %s', async ([theirs, ours]) => {
    const site = directorySite();
    await seed(site, { key: theirs }, { job: 'a-b', env: { A: 'private-private' } });
    const { explanation } = await ask(site, { key: ours }, { env: { A: 'private' } });
    expect(explanation?.nearest).toBeDefined();
    expect(JSON.stringify(explanation)).not.toContain('private');
  });
});

test.for([
  [null],
  [{ expression: 1 }],
  [{ expression: 'checksum "*.lock"', files: [null] }],
  [{ expression: 'os', value: {} }],
])('a label whose key parts are %j is left out of the explanation', async (keyParts) => {
  const site = directorySite();
  const bytes = await forge([{ name: 'out/a', content: 'a' }], (index) => {
    index.label = { key: 'k', keyParts, paths: [] };
  });
  await plant(site, ['out'], bytes);
  expect(why(await ask(site, { key: 'k-2', restoreKeys: 'k' }))).toBe(
    'After "k", its key has nothing where this one has "-2".',
  );
});

describe('on GitHub', () => {
  const single = { key: 'npm-{{ checksum "a.lock" }}' };
  const seeded = async (options = single) => {
    const github = await startGitHub();
    await seed(gitHubSite(github), options, {}, locks);
    github.clock.advance(HOUR / 2);
    github.clearRequests();
    return github;
  };
  const requests = (github) => github.requests.splice(0).map(({ kind }) => kind);
  const wasUsed = (github) => github.entries.all().some((entry) => entry.lastAccessedAt > entry.createdAt + HOUR / 4);

  test('a miss costs one listing and marks nothing used, and a fallback costs no request', async () => {
    await using github = await seeded();
    const site = gitHubSite(github);
    expect(why(await ask(site, single, {}, { 'a.lock': '2' }))).toMatch(/^a.lock changed/);
    expect([requests(github), wasUsed(github)]).toEqual([['lookup', 'list-caches'], false]);
    await ask(site, { ...single, restoreKeys: 'npm-' }, {}, { 'a.lock': '2' });
    expect(requests(github)).toEqual(['lookup', 'lookup', 'get-blob']);
  });

  test('without "actions: read" one lookup finds the nearest entry, and the permission is named', async () => {
    await using github = await seeded(locked);
    const miss = await ask(
      gitHubSite(github),
      { ...locked, token: github.token({ contents: 'read' }) },
      {},
      changedLocks,
    );
    expect(miss).toMatchObject({ warnings: [], explanation: { limit: expect.stringContaining('"actions: read"') } });
    expect(why(miss)).toMatch(/^b.lock changed/);
    expect(requests(github)).toEqual(['lookup', 'list-caches', 'lookup', 'get-blob']);
  });

  test('a crowded store still costs one page', async () => {
    await using github = await seeded();
    const [{ key, version }] = github.entries.all();
    for (let at = 0; at < 250; at++) github.entries.add({ ref: `topic-${at}`, key, version }, 'x');
    const miss = await ask(gitHubSite(github), single, {}, { 'a.lock': '2' });
    expect(miss.explanation).toMatchObject({ nearest: { scope: 'branch main' }, limit: expect.any(String) });
    expect(requests(github)).toEqual(['lookup', 'list-caches', 'lookup']);
  });

  test.concurrent.for([
    { effect: 'stall' },
    { effect: 'answer', status: 500 },
    { effect: 'answer', status: 429, headers: { 'retry-after': '60' } },
    { effect: 'answer', status: 200, body: 'not a listing' },
  ])('a listing that meets %j is tried once, and the miss stays a plain miss', async (fault) => {
    await using github = await seeded();
    github.fail('list-caches', { ...fault, times: 9 });
    const miss = await ask(gitHubSite(github), { key: 'other', strict: true });
    expect([miss.status, miss.warnings, miss.failure]).toEqual(['miss', [], undefined]);
    expect(github.requestsOf('list-caches')).toHaveLength(1);
  });

  test('the command explains from the listing alone, and fails if it may not list', async () => {
    await using github = await seeded();
    const { workspace: cwd } = new Machine(directorySite()).write({ 'a.lock': '2' });
    const { GITHUB_API_URL, GITHUB_REPOSITORY } = github.env();
    const env = { GITHUB_ACTIONS: 'true', GITHUB_REF: 'refs/heads/main', GITHUB_API_URL, GITHUB_REPOSITORY };
    const args = ['explain', '--store', 'github', '--path', 'out', '--key', single.key, '--restore-keys', 'npm-'];
    const run = (token) => pitlane(args, { cwd, env: { ...env, GITHUB_TOKEN: token } });
    expect(await run(github.token())).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Would restore a fallback for out .*: a.lock changed/),
    });
    expect([requests(github), wasUsed(github)]).toEqual([['list-caches'], false]);
    expect(await run(github.token({}))).toMatchObject({ code: 1, stdout: expect.stringContaining('actions: read') });
  });
});
