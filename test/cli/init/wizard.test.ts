import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { Interrupted, Questions } from '../../../cli/init/questions.ts';
import { pitlane } from '../../support/command.ts';
import { scratch, writeTree } from '../../support/trees.ts';
import { checked, ci, init, prune, read, warm } from './init-project.ts';

const manifest = parse(readFileSync(join(import.meta.dirname, '../../../plugin.yml'), 'utf8'));
const fitsSchema = new Ajv({ strictTypes: false }).compile(manifest.configuration);

const pipelinePath = '.buildkite/pipeline.yml';
const plugin = 'github.com/acme/pitlane#v1.0.0';
const workflow = `# Ours
on: [push, pull_request]
permissions: { contents: read }
jobs:
  test:
    runs-on: \${{ matrix.os }}
    strategy:
      matrix: { os: [ubuntu-latest, macos-latest] }
    steps:
    - uses: actions/checkout@v5   # pinned
    - uses: actions/setup-node@v5
    # The work
    - run: npm ci && npm test

  deploy:
    runs-on: ubuntu-latest
    steps:
    - run: ./deploy.sh
`;
const pipeline = `common: &common
  agents: { queue: linux }
  plugins:
    - secrets#v1.0.0
steps:
  - group: Checks
    steps:
      - <<: *common
        command: npm ci && npm test # slow
      - <<: *common
        command: [npm ci, npm run lint]
  - block: Release
  - key: release
    command: make release
`;

const project = (files) => writeTree(scratch(), { 'package-lock.json': '{}', ...files });

/** Types each group of keys once the text before it has been shown. */
function typing(...script) {
  const input = new PassThrough();
  let screen = '';
  const output = new Writable({
    write(chunk, _, done) {
      screen += stripVTControlCharacters(String(chunk));
      if (script[0] && screen.match(script[0][0])) {
        const [, keys] = script.shift();
        screen = '';
        setImmediate(() => input.write(keys));
      }
      done();
    },
  });
  return new Questions({ input, output });
}

describe('on GitHub', () => {
  test('the cache step follows the tools, and the rest of the file stays', async () => {
    const root = project({ [ci]: workflow });
    await init(root);
    expect(read(root, ci)).toBe(
      workflow.replace('    # The', '    - uses: acme/pitlane@v1\n      with:\n        preset: npm\n    # The'),
    );
    const { on, jobs } = await checked(root, warm);
    expect(on.push.branches).toEqual(['trunk']);
    expect(jobs.warm.strategy).toEqual(parse(workflow).jobs.test.strategy);
    expect(jobs.warm.steps.slice(1)).toEqual([
      { uses: 'actions/setup-node@v5' },
      { id: 'cache', uses: 'acme/pitlane@v1', with: { preset: 'npm', warm: true } },
      { if: "steps.cache.outputs.cache-hit != 'true'", run: 'npm ci' },
    ]);
    expect((await checked(root, prune)).jobs.prune.steps[0].with).toEqual({ 'max-size': '8GB' });
  });

  test('a run mode keeps what the job needed and its condition', async () => {
    const guarded = workflow.replace(
      '  deploy:\n',
      '  deploy:\n    needs: test\n    if: ${{ github.ref_name || 1 }}\n',
    );
    const root = project({ [ci]: guarded });
    await init(root, { mode: 'superseded' });
    const { jobs } = await checked(root, ci);
    expect(Object.keys(jobs)).toEqual(['test', 'plan-deploy', 'deploy']);
    expect(jobs['plan-deploy']).toMatchObject({ needs: 'test', steps: [{ with: { mode: 'superseded' } }] });
    expect(jobs.deploy).toMatchObject({
      needs: ['test', 'plan-deploy'],
      if: "needs.plan-deploy.outputs.skip != 'true' && (github.ref_name || 1)",
    });
  });

  test("a matrix's legs get a group each", async () => {
    const root = project({ [ci]: workflow });
    await init(root, { add: 'plan', 'plan-job': 'test' });
    expect((await checked(root, ci)).jobs.test.concurrency.group).toContain('strategy.job-index');
  });

  test('a rolling key gets a name that both jobs share, and is rebuilt on a hit', async () => {
    const root = project({ [ci]: workflow });
    await init(root, { path: ['out', '!out/tmp'], install: 'make' });
    const options = { name: 'build', path: 'out\n!out/tmp\n' };
    expect((await checked(root, ci)).jobs.test.steps[2].with).toEqual(options);
    expect((await checked(root, warm)).jobs.warm.steps.slice(2)).toEqual([
      { id: 'cache', uses: 'acme/pitlane@v1', with: { ...options, warm: true } },
      { run: 'make' },
    ]);
  });

  test('a project without CI gets a workflow that installs each of its parts', async () => {
    const root = project({ 'api/requirements.txt': 'x' });
    await init(root);
    expect((await checked(root, ci)).jobs.build.steps.slice(1)).toEqual([
      { uses: 'actions/setup-python@v6', with: { 'python-version': '3.x' } },
      { uses: 'acme/pitlane@v1', with: { preset: 'npm\npip\n' } },
      { run: 'npm ci && (cd api && pip install -r requirements.txt)' },
    ]);
  });

  test.for(['permissions: {}', 'permissions: { contents: read }'])(
    'with "%s", only the prune job may delete',
    async (line) => {
      const root = project({ [ci]: workflow.replace(/permissions.*/, line) });
      await init(root);
      expect([ci, warm, prune].filter((path) => read(root, path).includes('actions: write'))).toEqual([prune]);
    },
  );
});

test('on Buildkite, steps that share an anchor get the plugin once, and the new steps fit its schema', async () => {
  const root = project({ [pipelinePath]: pipeline, 'deploy.yml': 'steps: []' });
  const store = 's3://ci-cache/app';
  await init(root, { store, mode: 'superseded', steps: 'deploy.yml' });
  const text = read(root, pipelinePath);
  expect(text).toContain(pipeline.slice(pipeline.indexOf('steps:')));
  const [checks, , release, wait, plan, warming, pruning] = parse(text, { merge: true }).steps;
  const cache = { [plugin]: { preset: ['npm'], store } };
  expect(checks.steps.map((step) => step.plugins)).toEqual(Array(2).fill(['secrets#v1.0.0', cache]));
  expect([release.plugins, wait]).toEqual([undefined, 'wait']);
  expect(warming).toMatchObject({ command: '[ "$$PITLANE_CACHE_HIT" = true ] || npm ci', agents: { queue: 'linux' } });
  const configurations = [plan, warming, pruning].map((step) => step.plugins.at(-1)[plugin]);
  expect(configurations).toEqual([
    { plan: { mode: 'superseded', store, steps: 'deploy.yml' } },
    { preset: ['npm'], store, warm: true },
    { prune: { store } },
  ]);
  expect(configurations.filter((configuration) => !fitsSchema(configuration))).toEqual([]);
});

test.each([
  ['a workflow', { [ci]: workflow }, { mode: 'preempt' }],
  ['a pipeline', { [pipelinePath]: pipeline, 'd.yml': '' }, { mode: 'queued', steps: 'd.yml' }],
  ['a bare list of steps', { 'buildkite.yml': '- command: npm ci\n  plugins: { a#v1: ~ }\n' }, {}],
  ['a new workflow', {}, {}],
  ['a new pipeline', {}, { platform: 'buildkite' }],
])('a second run on %s changes nothing', async (_, files, flags) => {
  const root = project(files);
  expect((await init(root, flags)).changes).not.toEqual([]);
  expect((await init(root, flags)).changes).toEqual([]);
});

test.each([
  [{ [ci]: workflow }, { job: 'tset' }, '--job names "tset"'],
  [{ [ci]: workflow }, { key: '{{ chekcsum "a" }}' }, 'checksum'],
  [{ [ci]: workflow }, { source: 'acme/pitlane@v1' }, '--source must be'],
  [{ [ci]: 'jobs: [' }, {}, 'ci.yml is not valid YAML'],
  [{ [pipelinePath]: pipeline }, { store: 'github' }, 'bucket or a directory'],
  [{ [pipelinePath]: pipeline }, { mode: 'queued' }, '--steps'],
])('what cannot work is refused (%#)', async (files, flags, message) => {
  await expect(init(project(files), flags)).rejects.toThrow(message);
});

test('without a lock file it says what to set', async () => {
  const files = { [ci]: workflow.replace('npm ci && npm test', './build') };
  await expect(init(writeTree(scratch(), files))).rejects.toThrow('--path or --preset');
});

describe('in a terminal', () => {
  const up = '\x1b[A';
  const down = '\x1b[B';

  test("a wrong answer gets its parser's message, and an advanced option can be unfolded", async () => {
    const root = project({ [ci]: workflow });
    const questions = typing(
      ['How much space', 'x\r'],
      ['must be a size', '\x7f\r'],
      ['anything else', `${up} \r`],
      ['Advanced options', ' \r'],
      ['timeout:', '5m\r'],
    );
    await init(root, { add: 'prune' }, questions);
    expect((await checked(root, prune)).jobs.prune.steps[0].with).toEqual({ 'max-size': '8GB', timeout: '5m' });
  });

  test('choices, and answers that do not go together are asked for again', async () => {
    const root = project({ [ci]: workflow });
    const questions = typing(
      ['Which job deploys', '\r'],
      ['still deploying', `${down}\r`],
      ['have the same', `${down}${down} \r`],
      ['anything else', `${down}${down}${down} \r`],
      ['slots:', '2\r'],
      ['have one slot', ''],
      ['still deploying', '\r'],
      ['have the same', '\r'],
      ['anything else', `${down}${down}${down} \r`],
      ['slots:', '\x7f\r'],
    );
    await init(root, { add: 'plan' }, questions);
    expect((await checked(root, ci)).jobs['plan-deploy'].steps[0].with).toEqual({ mode: 'superseded', per: 'branch' });
  });

  test('it opens with what it has found, and Enter alone takes the usual answers', async () => {
    const root = project({ [ci]: workflow });
    const questions = typing(
      [/test: can cache npm\W+deploy: has no checkout.*What should be added.*never overlap/s, '\r'],
      ['Which jobs should get a cache', '\r'],
      ['anything else', '\r'],
      ['How much space', '\r'],
      ['anything else', '\r'],
    );
    await init(root, {}, questions);
    expect((await checked(root, ci)).jobs.test.steps[2].with).toEqual({ preset: 'npm' });
  });

  test('Ctrl-C ends it', async () => {
    await expect(init(project({ [ci]: workflow }), {}, typing(['What should be added', '\x03']))).rejects.toThrow(
      Interrupted,
    );
  });
});

test('the command writes only under --yes, and migrates too', async () => {
  const cwd = project({ [ci]: workflow });
  expect(await pitlane(['init'], { cwd })).toMatchObject({ code: 2, stderr: expect.stringContaining('--yes') });
  const { stdout } = await pitlane(['init', '--dry-run'], { cwd });
  expect(stdout).toContain('\n+    - uses: OWNER/pitlane@v1\n');
  expect([read(cwd, ci), existsSync(join(cwd, warm))]).toEqual([workflow, false]);

  const stock = workflow.replace('setup-node@v5', 'cache@v4\n      with: { path: a, key: b }');
  writeTree(cwd, { [ci]: stock });
  const migrated = await pitlane(['init', '--migrate', '--yes', '--json', '--source', 'acme/pitlane'], { cwd });
  expect(JSON.parse(migrated.stdout)).toMatchObject({ written: true, files: [{ path: ci }] });
  expect(read(cwd, ci)).toContain('uses: acme/pitlane@v1');
});
