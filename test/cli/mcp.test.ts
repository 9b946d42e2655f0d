import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect, test } from 'vitest';
import { startGitHub } from '../stand-ins/github/index.ts';
import { cleanEnvironment, commandPath, pitlane } from '../support/command.ts';
import { directorySite, gitHubSite, library, Machine } from '../support/machine.ts';
import { scratch, writeTree } from '../support/trees.ts';

async function connect(args: string[], env: object, home = scratch()) {
  const client = new Client({ name: 'test', version: '1' });
  const faults: Error[] = [];
  client.onerror = (error) => faults.push(error);
  const server = { command: process.execPath, args: [commandPath, 'mcp', ...args], cwd: home };
  await client.connect(new StdioClientTransport({ ...server, env: { ...cleanEnvironment(home), ...env } }));
  const call = async (name: string, given: Record<string, unknown> = {}) => {
    const { content, isError } = await client.callTool({ name, arguments: given });
    const { text } = content[0] as { text: string };
    return isError ? { error: text } : JSON.parse(text);
  };
  return { client, call, faults, [Symbol.asyncDispose]: () => client.close() };
}

const stateOf = (folder: string) =>
  fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => [name, fs.statSync(join(folder, name)).mtimeMs]);
const at = (seconds: number) => new Date(Date.UTC(2026, 0, 1, 0, 0, seconds)).toISOString();

test('answers about a store in pages, and changes nothing', async () => {
  const site = directorySite();
  const machine = new Machine(site, { keep: 'all', restoreKeys: 'npm-' }).write({ 'out/a': 'a', 'out/big': 'bigger' });
  for (const key of ['npm-1', 'npm-2', 'npm-3']) await machine.write({ 'out/a': key }).save({ key });
  const home = scratch();
  const before = stateOf(site.store);
  await using mcp = await connect(['--store', site.store, '--namespace', 'octo/app'], { PRIVATE: 'not-for-you' }, home);
  const { call, client } = mcp;

  const { tools } = await client.listTools();
  expect(tools).toHaveLength(9);
  expect(tools.filter(({ annotations }) => !annotations?.readOnlyHint)).toEqual([]);
  const first = await call('list_entries', { limit: 2 });
  expect(first).toMatchObject({ total: 3, nextOffset: 2, items: [{ key: 'npm-3' }, { key: 'npm-2' }] });
  const last = await call('list_entries', { offset: 2 });
  expect([last.items[0].key, last.nextOffset]).toEqual(['npm-1', undefined]);
  expect(await call('search_entries', { key: 'M-2', scope: 'main' })).toMatchObject({ items: [{ key: 'npm-2' }] });
  const { generation } = first.items[0];
  expect(await call('entry_files', { generation, largestFirst: true, limit: 1 })).toMatchObject({
    total: 3,
    items: [{ name: 'out/big', bytes: 6 }],
  });
  expect(await call('explain_key', { path: ['out'], key: 'npm-4', restoreKeys: ['npm-'] })).toMatchObject({
    status: 'fallback',
    matchedKey: 'npm-3',
  });
  expect(await call('preview_prune', { keep: 1 })).toHaveProperty('usage.before', first.bytes);

  expect((await call('entry_files', { generation: 'none' })).error).toContain('No entry has');
  expect((await call('list_entries', { limit: 9999 })).error).toContain('limit');
  expect((await call('preview_prune', { dryRun: false })).error).toContain('dryRun');
  expect((await call('preview_prune', { maxAge: 'soon' })).error).toContain('maxAge');
  expect((await call('explain_key', { path: ['out'], key: '{{ env "PRIVATE" }}' })).error).toContain(
    'reads a variable',
  );
  for (const key of ['@file:~/.netrc@', '@file:.env@', '{{ checksum "~/.netrc" }}', '{{ checksum "a/../../*" }}']) {
    expect((await call('explain_key', { path: ['out'], key })).error).toContain('which this server does not do');
  }
  expect((await call('run_status', { run: 1 })).error).toContain('GitHub');
  expect([stateOf(site.store), stateOf(home), mcp.faults]).toEqual([before, [], []]);
});

test('gives no checksum of a file that a link in the project leads out to', async () => {
  const project = writeTree(scratch(), { own: 'own' });
  fs.symlinkSync(writeTree(scratch(), { '.netrc': 'password' }), join(project, 'link'));
  await using mcp = await connect(['--store', scratch()], {}, project);
  const explain = (file) => mcp.call('explain_key', { path: ['out'], key: `{{ checksum "${file}" }}` });
  expect([(await explain('own')).status, (await explain('link/.netrc')).error]).toEqual([
    'miss',
    expect.stringContaining('outside the project'),
  ]);
});

test('tells why a GitHub run is slow and what it waits for, by reading alone', async () => {
  await using github = await startGitHub();
  const token = github.token({ actions: 'write', contents: 'write', metadata: 'read', 'pull-requests': 'read' });
  const machine = new Machine(gitHubSite(github), { keep: 'all', restoreKeys: 'k-' });
  await machine.write({ 'out/a': 'a' }).save({ key: 'k-1' });
  const earlier = { branch: 'gone', now: () => Date.now() - 86_400_000 };
  await new Machine(gitHubSite(github), {}, earlier).write({ 'out/a': 'b' }).save({ key: 'old' });
  const ran = (name: string, from: number, to: number) => ({
    name,
    status: 'completed',
    conclusion: 'success',
    started_at: at(from),
    completed_at: at(to),
  });
  const jobs = [
    ...Array.from({ length: 100 }, (_, leg) => ran(`lint ${leg}`, 0, 5)),
    { ...ran('build', 40, 340), created_at: at(0), steps: [ran(`echo ${token}`, 40, 330)] },
    { name: 'arm', status: 'queued', started_at: at(0), labels: ['arm64'] },
  ];
  const { contents, holdups } = github;
  contents.runs.set(7, { status: 'waiting' });
  for (const [id, job] of jobs.entries()) contents.jobs.set(id, { run_id: 7, ...job });
  holdups.deployments.set(7, [{ environment: { name: 'live' }, reviewers: [{ reviewer: { slug: 'release' } }] }]);
  holdups.groups.set('deploy/main', [
    { run_id: 6, status: 'in_progress' },
    { run_id: 7, status: 'pending' },
  ]);
  github.clearRequests();
  await using mcp = await connect(['--store', 'github'], {
    ...github.env(),
    GITHUB_ACTIONS: 'true',
    GITHUB_TOKEN: token,
  });
  const { call } = mcp;

  expect(await call('list_runs')).toMatchObject({ items: [{ run: 7, state: 'waiting' }] });
  expect(await call('run_jobs', { run: 7, limit: 1 })).toMatchObject({
    total: 102,
    items: [{ name: 'build', seconds: 300, queuedSeconds: 40, steps: [{ name: 'echo ***', seconds: 290 }] }],
  });
  const status = await call('run_status', { run: 7 });
  expect(status).toMatchObject({ jobs: { success: 101, queued: 1 }, notes: [] });
  expect(status.waits.items).toEqual([
    { on: 'approval', name: 'live', detail: expect.stringContaining('release') },
    { on: 'concurrency', name: 'deploy/main', detail: expect.stringContaining('Run 6 holds') },
    { on: 'machine', name: 'arm', detail: expect.stringContaining('arm64') },
  ]);
  expect((await call('run_status', { run: 8 })).error).toContain('no such run');
  expect((await call('explain_key', { path: ['out'], key: 'k-1' })).status).toBe('hit');
  expect((await call('entry_files', { generation: 'any' })).error).toContain('marks it used');
  expect(await call('preview_prune')).toMatchObject({ items: [{ key: 'old', cause: 'deleted-branch' }], kept: 1 });
  expect(github.requests.filter(({ kind }) => !/^(list-|get-(?!blob))/.test(kind))).toEqual([]);
});

test("tells what a Buildkite build waits for, pitlane's queue included", async () => {
  const web = 'https://buildkite.example/octo/app/builds/';
  const jobs = [
    { type: 'script', name: 'test', state: 'passed', runnable_at: at(0), started_at: at(20), finished_at: at(80) },
    { type: 'waiter' },
    { type: 'script', name: 'after', state: 'waiting' },
    { type: 'manual', label: 'Release?', state: 'blocked' },
    { type: 'script', name: 'deploy', state: 'limited' },
  ];
  const build = { number: 12, state: 'passed', blocked: true, web_url: `${web}12`, jobs };
  await using server = createServer(({ url = '', method, headers }, response) => {
    const found = { '': [build], '/12': build }[
      url.split('?')[0].replace('/v2/organizations/octo/pipelines/app/builds', '')
    ];
    const status = headers.authorization !== 'Bearer dummy-token' ? 401 : method === 'GET' && found ? 200 : 404;
    response.writeHead(status).end(JSON.stringify(status === 200 ? found : { message: 'No' }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const site = directorySite();
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/v2`;
  await using mcp = await connect(['--store', site.store], {
    BUILDKITE_API_TOKEN: 'dummy-token',
    PITLANE_BUILDKITE_API_URL: url,
  });
  const { call } = mcp;
  const run = { pipeline: 'octo/app', run: 12 };

  expect(await call('list_runs', { pipeline: 'octo/app' })).toMatchObject({ items: [{ run: 12, state: 'blocked' }] });
  expect((await call('run_jobs', run)).items[0]).toMatchObject({ name: 'test', seconds: 60, queuedSeconds: 20 });
  expect((await call('run_jobs', { ...run, run: 13 })).error).toContain('no such pipeline or build');
  expect((await call('run_jobs', { run: 12 })).error).toContain('"pipeline"');

  const turn = (number: number, work: () => Promise<unknown>) => {
    const env = { BUILDKITE_BUILD_URL: `${web}${number}` };
    const { context } = new Machine(
      site,
      {},
      { platform: 'buildkite', build: `b${number}`, buildNumber: `${number}`, env },
    );
    return library.turn({ store: site.store, group: 'staging' }, context, work);
  };
  let waiter: Promise<unknown> | undefined;
  await turn(11, async () => {
    waiter = turn(12, async () => undefined);
    await expect.poll(async () => (await call('show_queue')).items[0].waiters, { timeout: 10_000 }).toHaveLength(1);
    const { waits } = await call('run_status', run);
    expect(waits.items.map(({ on, name }) => `${on} ${name}`)).toEqual([
      'turn staging',
      'approval Release?',
      'concurrency deploy',
      'jobs after',
    ]);
  });
  await waiter;
});

test('ends without a word when standard input closes', async () => {
  expect(await pitlane(['mcp'], { cwd: scratch() })).toMatchObject({ code: 0, stdout: '', stderr: '' });
});
