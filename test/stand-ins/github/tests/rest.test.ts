import { Octokit } from '@octokit/rest';
import { expect, test } from 'vitest';
import { type GitHub, HOUR, MINUTE, startGitHub } from '../index.ts';
import { clientOf, seed } from './client.ts';

const repo = { owner: 'octo', repo: 'app' };
const log = { debug() {}, info() {}, warn() {}, error() {} };
const octokitOf = (github: GitHub, auth = github.token()) => new Octokit({ baseUrl: github.url, auth, log });

async function listedKeys(github: GitHub, query = {}) {
  const octokit = octokitOf(github);
  return (await octokit.paginate(octokit.actions.getActionsCacheList, { ...repo, ...query })).map(({ key }) => key);
}

test('lists by prefix and ref, most recently used first', async () => {
  await using github = await startGitHub();
  for (const key of ['npm-1', 'npm-2', 'npm-3', 'pip-1']) seed(github, key);
  seed(github, 'npm-4', 'topic');
  github.clock.advance(MINUTE);
  await clientOf(github).lookup('npm-2');
  expect(await listedKeys(github, { key: 'npm-', ref: 'refs/heads/main' })).toEqual(['npm-2', 'npm-3', 'npm-1']);
});

test('pages by at most 100, and only the order of creation holds still while entries are used', async () => {
  await using github = await startGitHub({ switches: { shiftListOrder: true } });
  const keys = Array.from({ length: 205 }, (_, index) => seed(github, `key-${index}`).key);
  expect(await listedKeys(github, { per_page: 500, sort: 'created_at', direction: 'asc' })).toEqual(keys);
  expect(github.requestsOf('list-caches')).toHaveLength(3);
  expect(new Set(await listedKeys(github, { per_page: 100 })).size).toBe(203);
});

test('deletes by id, and by whole key on one ref or on all', async () => {
  await using github = await startGitHub();
  const { actions } = octokitOf(github);
  const byId = { ...repo, cache_id: seed(github, 'by-id').id };
  for (const ref of ['main', 'one', 'two']) seed(github, 'a', ref);
  seed(github, 'ab');

  expect((await actions.deleteActionsCacheById(byId)).status).toBe(204);
  await expect(actions.deleteActionsCacheById(byId)).rejects.toMatchObject({ status: 404 });
  expect((await actions.deleteActionsCacheByKey({ ...repo, key: 'a', ref: 'refs/heads/one' })).data.total_count).toBe(
    1,
  );
  expect((await actions.deleteActionsCacheByKey({ ...repo, key: 'a' })).data.total_count).toBe(2);
  expect(await listedKeys(github)).toEqual(['ab']);
});

test('reports usage five minutes late', async () => {
  await using github = await startGitHub();
  seed(github, 'old', 'main', '12345');
  github.clock.advance(5 * MINUTE);
  seed(github, 'new');
  const { data } = await octokitOf(github).actions.getActionsCacheUsage(repo);
  expect(data).toEqual({ full_name: 'octo/app', active_caches_count: 1, active_caches_size_in_bytes: 5 });
});

test('holds a token to its permissions and its repository', async () => {
  await using github = await startGitHub();
  const cache_id = seed(github, 'a').id;
  const reader = octokitOf(github, github.token({ actions: 'read' })).actions;
  const list = (token: string) => octokitOf(github, token).actions.getActionsCacheList(repo);

  expect((await reader.getActionsCacheList(repo)).data.total_count).toBe(1);
  await expect(reader.deleteActionsCacheById({ ...repo, cache_id })).rejects.toMatchObject({ status: 403 });
  await expect(reader.getActionsCacheList({ ...repo, repo: 'other' })).rejects.toMatchObject({ status: 404 });
  await expect(list(github.token({ contents: 'write' }))).rejects.toMatchObject({ status: 403 });
  await expect(list(github.env().ACTIONS_RUNTIME_TOKEN)).rejects.toMatchObject({ status: 401 });
});

test('has an hourly limit, which an unchanged answer does not use up', async () => {
  await using github = await startGitHub({ switches: { restRequestsPerHour: 2 } });
  const list = (headers = {}) => octokitOf(github).actions.getActionsCacheList({ ...repo, headers });
  const unchanged = { 'if-none-match': (await list()).headers.etag };
  await expect(list(unchanged)).rejects.toMatchObject({ status: 304 });
  seed(github, 'a');
  expect((await list(unchanged)).headers['x-ratelimit-remaining']).toBe('0');
  await expect(list()).rejects.toMatchObject({ status: 403, response: { headers: { 'x-ratelimit-remaining': '0' } } });
  github.clock.advance(HOUR);
  expect((await list()).status).toBe(200);
});

test('has a secondary limit, at five points a write', async () => {
  await using github = await startGitHub({ switches: { restPointsPerMinute: 10 } });
  const remove = (key: string) =>
    octokitOf(github).actions.deleteActionsCacheById({ ...repo, cache_id: seed(github, key).id });
  await remove('a');
  await remove('b');
  await expect(remove('c')).rejects.toMatchObject({
    status: 403,
    response: { headers: { 'retry-after': expect.stringMatching(/^\d+$/) } },
  });
});
