import { once } from 'node:events';
import { existsSync, readdirSync, rmSync, truncateSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { describeTree, expectSameTree } from '../support/trees.ts';
import { project } from './project.ts';

describe.concurrent('save, restore and exists', () => {
  test('make a round trip through the default store, and exists downloads nothing', async () => {
    const { run, json, cwd } = project({ 'out/a': '1', 'out/tmp/b': '2' });
    const [out, flags] = [join(cwd, 'out'), '--path out --path !out/tmp --key k'];
    expect(await run(`save ${flags}`)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Saved out for main'),
      stderr: '',
    });
    const kept = describeTree(join(out, 'a'));
    rmSync(out, { recursive: true });

    expect((await run(`exists ${flags}`)).code).toBe(0);
    expect(existsSync(out)).toBe(false);
    expect(await json(`restore ${flags}`)).toMatchObject({ caches: [{ status: 'hit', key: 'k', files: 1 }] });
    expect(readdirSync(out)).toEqual(['a']);
    expectSameTree(kept, join(out, 'a'));
  });

  test.each([
    ['restore', 0],
    ['restore --fail-on-cache-miss', 3],
    ['exists', 3],
    ['restore --store file/cache', 0],
    ['save --store file/cache', 0],
    ['exists --store file/cache', 1],
  ])('with nothing to find, %s exits with %i', async (args, code) => {
    const result = await project({ file: '', 'out/a': '1' }).run(`${args} --path out --key k`);
    expect(result.code).toBe(code);
    expect(result.stderr).not.toMatch(/^\s+at /m);
    if (args.includes('--store')) expect(result.stderr).toMatch(/^warning: .*file.cache/);
  });

  test('a pull request reads the default branch, which does not read the pull request', async () => {
    const { run } = project({ 'out/a': '1' });
    const [trunk, pull] = ['--branch trunk', '--branch fix --pull-request 7'].map(
      (who) => `--path out --default-branch trunk ${who}`,
    );
    await Promise.all([run(`save ${trunk} --key a`), run(`save ${pull} --key b`)]);
    const results = await Promise.all([run(`exists ${pull} --key a`), run(`exists ${trunk} --key b`)]);
    expect(results.map(({ code }) => code)).toEqual([0, 3]);
  });

  test('--job-status keeps a failed job from saving', async () => {
    const report = await project({ 'out/a': '1' }).json('save --path out --job-status failure');
    expect(report).toMatchObject({ caches: [{ status: 'skipped' }] });
  });

  test.skipIf(process.platform === 'win32')('SIGTERM stops a save and leaves no entry', async () => {
    const { start, json, cwd } = project({ 'out/a': '1', huge: '' });
    // Sparse, so it costs no space; and reading it lasts well past the first line of progress.
    truncateSync(join(cwd, 'huge'), 2 ** 37);
    const started = start([
      'run',
      '--path',
      'out',
      '--',
      process.execPath,
      '-e',
      `fs.renameSync('huge', 'out/huge'); console.log('moved')`,
    ]);
    await started.printed('Saving out');
    started.process.kill('SIGTERM');
    expect(await started.result).toMatchObject({
      code: 143,
      stderr: expect.stringMatching(/Cancelled by SIGTERM\.\n$/),
    });
    expect((await json('list')).entries).toEqual([]);
  });
});

describe.concurrent('list and delete', () => {
  test('filter by prefix, and delete keeps to its own branch unless told otherwise', async () => {
    const { run, json } = project({ 'a-1/file': '1', 'a-2/file': '2', 'b/file': '3' });
    // First, or it would find main's entry and save none.
    await run('save --path a-1 --key a-1 --branch fix');
    await Promise.all(['a-1', 'a-2', 'b'].map((key) => run(`save --path ${key} --key ${key}`)));
    const found = async (args) => (await json(args)).entries.map(({ key, scope }) => `${key} ${scope}`).sort();

    expect(await found('list a-')).toEqual(['a-1 branch fix', 'a-1 branch main', 'a-2 branch main']);
    expect((await run('delete a-')).stdout).toMatch(/^No entry matches/);
    expect((await run('delete a- --prefix --all-scopes --dry-run')).stdout).toMatch(/^Would delete:\n.*3 entries/s);
    expect(await found('delete a-1')).toEqual(['a-1 branch main']);
    expect(await found('delete --key a- --prefix --all-scopes')).toEqual(['a-1 branch fix', 'a-2 branch main']);
    expect((await run('list')).stdout).toMatch(/^KEY .*\nb +branch main .*\n1 entry/);
  });

  test('fail on an unusable store', async () => {
    const result = await project({ file: '' }).run('list --store file/cache');
    expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringMatching(/^error: .*file.cache.*\n$/) });
  });

  test('take the token for GitHub from the environment, and never print it', async () => {
    const seen = [];
    const server = createServer((request, response) => {
      seen.push(request.headers.authorization);
      response.writeHead(401, { 'content-type': 'application/json' });
      response.end(JSON.stringify({ message: `Bad credentials: ${request.headers.authorization}` }));
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const url = `http://127.0.0.1:${server.address().port}`;
    const env = {
      GITHUB_ACTIONS: 'true',
      GITHUB_REPOSITORY: 'acme/app',
      GITHUB_REF: 'refs/heads/main',
      GITHUB_SERVER_URL: url,
      GITHUB_API_URL: url,
      GH_TOKEN: 'ghp_dummy_value',
    };
    const { code, stderr } = await project()
      .run('list --store github', env)
      .finally(() => server.close());
    expect([code, seen[0]]).toEqual([1, expect.stringContaining('ghp_dummy_value')]);
    expect(stderr).not.toContain('ghp_dummy_value');
  });
});
