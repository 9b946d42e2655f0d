/** Which jobs `init` changes, and how. Each case stands for something that real workflows do. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { Questions } from '../../../cli/init/questions.ts';
import { git, repositoryWith } from '../../support/git.ts';
import { has } from '../../support/tools.ts';
import { scratch, writeTree } from '../../support/trees.ts';
import { checked, ci, init, prune, read, warm } from './init-project.ts';

const lockFiles = { 'package-lock.json': '{}', 'Cargo.lock': '', 'requirements.txt': '', 'go.mod': '' };
const checkout = { uses: 'actions/checkout@v5' };
const npmCi = { run: 'npm ci' };
const jobOf = (steps, more = {}) => ({ 'runs-on': 'ubuntu-latest', ...more, steps });
const workflowOf = (jobs, on: unknown = ['pull_request']) => stringify({ on, jobs }, { aliasDuplicateObjects: false });
const composite = (steps) => stringify({ runs: { using: 'composite', steps } });
const cache = (preset: string, more = {}) => ({ uses: 'acme/pitlane@v1', ...more, with: { preset } });

async function initJob(steps, { job = {}, files = {}, flags = {}, on = undefined } = {}) {
  const root = writeTree(scratch(), { ...lockFiles, ...files, [ci]: workflowOf({ build: jobOf(steps, job) }, on) });
  const { changes, notes } = await init(root, flags);
  return { root, changes, notes: notes.join('\n'), steps: (await checked(root, ci)).jobs.build.steps };
}

describe('a job gets the presets of the tools that it runs', () => {
  test.for([
    ['npm ci && npm test', 'npm'],
    ['CI=1 time npm --prefix=. install 2>&1 | tee log', 'npm'],
    ['python3 -m pip install \\\n  -r requirements.txt', 'pip'],
    ['pip install -e .[test]', 'pip'],
    ['cargo +nightly clippy -- -D warnings', 'cargo'],
    ['${{ env.TOOL }} build', 'cargo'],
    ['cargo install --locked --path .', 'cargo'],
    ['if true; then go test ./...; fi\nnpm ci', 'go\nnpm\n'],
    ['export PIP=venv/bin/pip\n"$PIP" install -r requirements.txt', 'pip'],
    ['python${{ matrix.version }} -m pip install .', 'pip'],
    ['./scripts/test.sh', 'go'],
    ['make', 'pip'],
    ['make -j 4 check', 'go'],
  ])('%j', async ([run, preset]) => {
    const files = {
      'scripts/test.sh': 'set -e\n./scripts/test.sh --again\ngo vet ./...\n',
      Makefile: 'GO ?= go\n.PHONY: init\ninit:\n\t@pip install -r requirements.txt\ncheck: unit\nunit:\n\t$(GO) test\n',
    };
    const { steps } = await initJob([checkout, { run }], { files, job: { env: { TOOL: 'cargo' } } });
    expect(steps).toEqual([checkout, cache(preset), { run }]);
  });

  test.for([
    'pip install codespell && codespell',
    'npm install --global cspell',
    'cargo fmt --check',
    'sudo npm ci',
    'docker run node npm ci',
    'echo "then run npm ci" # npm ci',
    'cat <<EOF\nnpm ci\nEOF',
    'go install example.com/tool@latest',
    'cd /tmp && npm ci',
  ])('%j gets none, and so nothing is added', async (run) => {
    const { changes, notes } = await initJob([checkout, { run }]);
    expect([changes, notes]).toEqual([[], expect.stringContaining('Left "build": it runs')]);
  });

  test('each goes right before its tool, after all that sets the tool up', async () => {
    const [node, python] = [{ uses: 'actions/setup-node@v4' }, { uses: 'actions/setup-python@v6' }];
    const [corepack, pip] = [{ run: 'corepack enable' }, { run: 'pip install -r requirements.txt' }];
    const { steps } = await initJob([checkout, node, corepack, npmCi, python, pip]);
    expect(steps).toEqual([checkout, node, corepack, cache('npm'), npmCi, python, cache('pip'), pip]);
  });

  test('it runs only when its tool does', async () => {
    const only = { if: 'matrix.full' };
    const { steps } = await initJob([
      { ...checkout, ...only },
      { ...npmCi, ...only },
    ]);
    expect(steps[1]).toEqual(cache('npm', only));
  });

  test("it gets the variables that move the tool's folder, and no other", async () => {
    const env = { npm_config_cache: '.npm', NODE_AUTH_TOKEN: '${{ secrets.NPM }}' };
    expect((await initJob([checkout, { ...npmCi, env }])).steps[1].env).toEqual({ npm_config_cache: '.npm' });
  });

  test.for([
    ['caches: [{ path: out, store: x }]', '.pitlane.yml:1'],
    ['caches: [preset: yarn]', 'no committed yarn.lock'],
  ])('a .pitlane.yml with %j would fail the step, and is refused', async ([text, message]) => {
    await expect(initJob([checkout, npmCi], { files: { '.pitlane.yml': text } })).rejects.toThrow(message);
  });

  test('the lock file has to be where the tool runs', async () => {
    const files = { 'web/pnpm-lock.yaml': '' };
    const inWeb = await initJob([checkout, { run: 'pnpm install', 'working-directory': 'web' }], { files });
    const elsewhere = await initJob([checkout, { run: '(cd web && ls); cd api; pnpm install' }], { files });
    expect([inWeb.steps[1], elsewhere.changes]).toEqual([cache('pnpm'), []]);
  });

  test.skipIf(!has('git'))('a lock file that git does not track will not be there', async () => {
    const root = repositoryWith({ [ci]: workflowOf({ build: jobOf([checkout, npmCi]) }) });
    const { changes, notes } = await init(writeTree(root, { 'package-lock.json': '{}' }));
    expect([changes, notes]).toEqual([[], [expect.stringContaining('finds no committed package-lock.json')]]);
  });

  test('with a .pitlane.yml, the step names nothing, so that it reads the file', async () => {
    const { steps } = await initJob([checkout, { run: './build' }], {
      files: { '.pitlane.yml': 'caches: [path: out]' },
    });
    expect(steps[1]).toEqual({ uses: 'acme/pitlane@v1' });
  });

  test("that step too comes after the tool's set-up", async () => {
    const files = { '.pitlane.yml': 'caches: [preset: pnpm]', 'pnpm-lock.yaml': '' };
    const { steps } = await initJob([checkout, { run: 'corepack enable' }, { run: 'pnpm install' }], { files });
    expect(steps[2]).toEqual({ uses: 'acme/pitlane@v1' });
  });

  test('--preset goes to the jobs that run it, and is refused if the step would fail', async () => {
    const jobs = { web: jobOf([checkout, npmCi]), api: jobOf([checkout, { run: 'go test' }]) };
    const root = writeTree(scratch(), { ...lockFiles, [ci]: workflowOf(jobs) });
    await expect(init(root, { preset: 'yarn', job: 'web' })).rejects.toThrow('no committed yarn.lock');
    await init(root, { preset: 'go' });
    const { web, api } = (await checked(root, ci)).jobs;
    expect([web.steps.length, api.steps[1]]).toEqual([2, cache('go')]);
  });
});

describe('a job is left, with the reason', () => {
  const checkingOut = (inputs) => [{ ...checkout, with: inputs }, npmCi];
  const after = (step) => [checkout, step, npmCi];
  test.for([
    ['under a condition', [{ ...checkout, if: 'matrix.full' }, npmCi]],
    ['sparse checkout', checkingOut({ 'sparse-checkout': 'docs' })],
    ['checks out into src/app', checkingOut({ path: 'src/app' })],
    ['another repository or commit', checkingOut({ ref: 'gh-pages' })],
    ['another repository or commit', checkingOut({ repository: 'acme/other' })],
    ['more than once', [checkout, npmCi, checkout]],
    ['with actions/setup-node (see', after({ uses: 'actions/setup-node@v4', with: { cache: 'npm' } })],
    ['with actions/setup-go', after({ uses: 'actions/setup-go@v5' })],
    ['with astral-sh/setup-uv', after({ uses: 'astral-sh/setup-uv@v6' })],
    ['with Swatinem/rust-cache', after({ uses: 'Swatinem/rust-cache@v2' })],
    ['with gradle/actions/setup-gradle.', after({ uses: 'gradle/actions/setup-gradle@v4' })],
    ['with actions/cache in ./.github/caching', after({ uses: './.github/caching' })],
    ['installs inside ./.github/installing', after({ uses: './.github/installing' })],
    ['cannot be read', after({ uses: './.github/missing' })],
    ['may want none', after({ uses: 'actions/setup-go@v5', with: { cache: false } })],
    ['removes a lock file', after({ run: 'rm -f package-lock.json' })],
    ['switches to another commit', after({ run: 'git checkout gh-pages' })],
    ['with actions/cache in $/.github/all', [{ uses: '$/.github/all' }, npmCi]],
    ['CodeQL', after({ uses: 'github/codeql-action/init@v3' })],
    ['publishes a release', [checkout, npmCi, { run: 'npm publish' }]],
    ['runs no install or build command', [checkout, { ...npmCi, shell: 'msys2 {0}' }]],
    ['BUNDLE_PATH', [checkout, { run: 'bundle install' }]],
  ])('%s (%#)', async ([reason, steps]) => {
    const files = {
      'Gemfile.lock': '',
      '.github/all/action.yml': composite([checkout, { uses: 'actions/cache@v4' }]),
      '.github/caching/action.yml': composite([{ uses: 'actions/cache@v4' }]),
      '.github/installing/action.yml': composite([npmCi]),
    };
    const { changes, notes } = await initJob(steps, { files });
    expect([changes, notes]).toEqual([[], expect.stringContaining(reason)]);
  });

  test('if it runs only for tags', async () => {
    const byJob = await initJob([checkout, npmCi], { job: { if: "startsWith(github.ref, 'refs/tags/')" } });
    const byWorkflow = await initJob([checkout, npmCi], { on: { push: { tags: ['v*'] } } });
    expect([byJob.changes, byWorkflow.changes]).toEqual([[], []]);
  });

  test('if setup-node caches by itself, because package.json names npm', async () => {
    const files = { 'package.json': '{ "packageManager": "npm@11.0.0" }' };
    const added = async (version) =>
      (await initJob(after({ uses: `actions/setup-node@${version}` }), { files })).changes.length;
    expect([await added('v4'), await added('v6')]).toEqual([3, 0]);
  });

  test('if it builds the files that another job publishes', async () => {
    const build = jobOf([checkout, npmCi, { uses: 'actions/upload-artifact@v4' }]);
    const publish = jobOf([{ uses: 'actions/download-artifact@v5' }, { run: 'npm publish' }], { needs: 'build' });
    const root = writeTree(scratch(), { ...lockFiles, [ci]: workflowOf({ build, publish }) });
    expect((await init(root)).changes).toEqual([]);
  });

  test('unless --job names it', async () => {
    const { steps } = await initJob([{ ...checkout, if: 'matrix.full' }, npmCi], { flags: { job: 'build' } });
    expect(steps[1]).toEqual(cache('npm', { if: 'matrix.full' }));
  });

  test.for([
    ['through the docker plugin', '- command: npm ci\n  plugins: [docker#v5: { image: node }]'],
    ['caches already, with fork/cache.', '- command: npm ci\n  plugins: [fork/cache#v1: { path: x }]'],
    ['a cache volume', 'cache: node_modules\nsteps: [command: npm ci]'],
    ['whole repository', '- command: npm ci\n  env: { BUILDKITE_SKIP_CHECKOUT: true }'],
    [
      'shares its plugins with "b"',
      '- { command: npm ci, plugins: &p [a#v1] }\n- { key: b, command: ls, plugins: *p }',
    ],
  ])('on Buildkite: %s', async ([reason, pipeline]) => {
    const { changes, notes } = await init(writeTree(scratch(), { ...lockFiles, 'buildkite.yml': pipeline }));
    expect([changes, notes.join()]).toEqual([[], expect.stringContaining(reason)]);
  });
});

describe('the file', () => {
  const building = workflowOf({ build: jobOf([checkout, npmCi, { run: 'npm test' }]) });
  const chore = workflowOf({ check: jobOf([checkout, npmCi, { run: 'git diff CHANGELOG.md' }]) });

  test.for(['ci.yml', 'node.js.yml'])('is %s, which builds and tests, and the others are named', async (name) => {
    const files = { '.github/workflows/check-changelog.yml': chore, [`.github/workflows/${name}`]: building };
    const { changes, notes } = await init(writeTree(scratch(), { ...lockFiles, ...files }), { add: 'cache' });
    expect(changes.map(({ path }) => path)).toEqual([`.github/workflows/${name}`]);
    expect(notes).toEqual([expect.stringMatching(/--file: .*check-changelog.yml/)]);
  });

  test.for([
    ['# Generated from ci.ts. DO NOT EDIT.', 0],
    ['# This file was automatically generated by a tool.', 0],
    ['# Based on the default that is generated by GitHub.', 1],
  ])('under the comment %j gets %d changes', async ([comment, count]) => {
    const root = writeTree(scratch(), { ...lockFiles, [ci]: `${comment}\n${building}` });
    expect((await init(root, { add: 'cache' })).changes).toHaveLength(count);
  });

  test.skipIf(!has('git'))('is not made where no platform would read it', async () => {
    const root = repositoryWith({ [ci]: building, 'web/package-lock.json': '{}' });
    await expect(init(root, { file: 'ci.yml' })).rejects.toThrow(`Did you mean ${ci}?`);
    await expect(init(join(root, 'web'))).rejects.toThrow('at the top of the repository');
    await expect(init(writeTree(scratch(), { ...lockFiles, '.buildkite/steps.sh': '' }))).rejects.toThrow('--file');
  });

  test('of a project without CI builds the main project, not its examples or a rival lock file', async () => {
    const files = { 'Cargo.toml': '', 'examples/web/package-lock.json': '', 'uv.lock': '', 'requirements.txt': '' };
    const root = writeTree(scratch(), files);
    await init(root);
    expect((await checked(root, ci)).jobs.build.steps.slice(1)).toEqual([
      { run: 'pipx install uv' },
      cache('uv\ncargo\n'),
      { run: 'uv sync --locked && cargo build' },
    ]);
  });
});

describe('the warming job', () => {
  const warmCache = (preset) => ({ id: 'cache', uses: 'acme/pitlane@v1', with: { preset, warm: true } });

  test("repeats a job's set-up and install, and nothing of the fixtures or the tests", async () => {
    const setUp = [checkout, { uses: 'pnpm/action-setup@v4' }, { run: 'sudo apt-get install libvips' }];
    const install = { run: 'pnpm install --filter app\npnpm test\n', env: { CI: 1 } };
    const files = { 'pnpm-lock.yaml': '', 'test/case/pnpm-lock.yaml': '' };
    const { root } = await initJob([...setUp, { uses: 'acme/comment@v1' }, install, { run: 'deploy' }], { files });
    expect((await checked(root, warm)).jobs.warm.steps).toEqual([
      ...setUp,
      warmCache('pnpm'),
      { if: "steps.cache.outputs.cache-hit != 'true'", run: 'pnpm install --filter app', env: { CI: 1 } },
    ]);
  });

  test.for([
    ['terraform apply', [{ run: 'terraform apply' }, npmCi]],
    ['./reset.sh', [{ run: './reset.sh && npm ci' }]],
    ['./deploy', [{ run: 'if true; then\n  npm ci\nfi\n./deploy' }]],
    ['curl -X', [{ run: 'curl -X POST localhost' }, npmCi]],
    ['cargo run', [{ run: 'cargo run --bin migrate' }]],
  ])('is not added if it would run %s', async ([command, steps]) => {
    const { root, notes } = await initJob([checkout, ...steps], {
      files: { 'reset.sh': 'echo Resetting\npsql -c drop' },
    });
    expect([existsSync(join(root, warm)), notes]).toEqual([false, expect.stringContaining(`runs "${command}"`)]);
  });

  test('on Buildkite it has the secrets of its model, and none that does more than install is repeated', async () => {
    const steps = [{ commands: ['./reset-db', 'npm ci'] }, { command: 'npm ci && npm test', secrets: ['NPM_TOKEN'] }];
    const root = writeTree(scratch(), { ...lockFiles, 'buildkite.yml': stringify({ steps }) });
    await init(root, { add: 'cache,warm' });
    const warming = parse(read(root, 'buildkite.yml')).steps.at(-1);
    expect(warming).toMatchObject({ command: '[ "$$PITLANE_CACHE_HIT" = true ] || npm ci', secrets: ['NPM_TOKEN'] });
  });

  test('does not cut a script inside a block', async () => {
    const run = 'for folder in a b; do\n  npm ci\ndone\n';
    const { root } = await initJob([checkout, { run }]);
    expect((await checked(root, warm)).jobs.warm.steps.at(-1).run).toBe(run);
  });

  test('does not build a push again that the workflow builds itself', async () => {
    const eventsWith = async (on) => {
      const { root } = await initJob([checkout, { run: 'cargo test' }], { on });
      return Object.keys((await checked(root, warm)).on);
    };
    expect(await eventsWith({ push: { branches: ['*trunk'] } })).not.toContain('push');
    expect(await eventsWith({ push: { branches: ['next'] } })).toContain('push');
  });

  test.for([
    { uses: 'actions/setup-node@v4', with: { 'node-version': '${{ needs.pick.outputs.node }}' } },
    { uses: 'actions/setup-node@v4', with: { 'node-version': '${{ steps.other.outputs.node }}' } },
    { uses: 'actions/download-artifact@v5' },
    { run: 'git fetch origin ${{ github.event.pull_request.base.sha }}' },
  ])('is not added if it could not pass (%#)', async (step) => {
    const { root, notes } = await initJob([checkout, { id: 'other', uses: 'acme/versions@v1' }, step, npmCi]);
    expect([existsSync(join(root, warm)), notes]).toEqual([false, expect.stringContaining('No warming job')]);
  });
});

describe.skipIf(!has('git'))('in a workflow whose actions are pinned', () => {
  const pinned = `actions/checkout@${'a'.repeat(40)}`;
  const project = () => {
    const text = workflowOf({ build: jobOf([{ uses: pinned }, npmCi]) }).replace(pinned, `${pinned} # v5.0.0`);
    return writeTree(scratch(), { ...lockFiles, [ci]: text });
  };

  test("pitlane is pinned to its tag's commit, and the versions in comments are kept", async () => {
    const server = scratch();
    git(server, 'clone', '--quiet', repositoryWith({ a: '' }), 'acme/pitlane');
    const release = join(server, 'acme/pitlane');
    git(release, '-c', 'user.name=t', '-c', 'user.email=t@example.invalid', 'tag', '-m', 'Release', 'v1.0.0');
    const commit = git(release, 'rev-parse', 'HEAD').trim();
    const root = project();
    expect((await init(root, {}, new Questions(), server)).notes).toEqual([]);
    const refs = [ci, warm, prune].map((path) => /acme\/pitlane.*@(.*)/.exec(read(root, path))[1]);
    expect(refs).toEqual([commit, commit, commit]);
    expect(read(root, warm)).toContain(`${pinned} # v5.0.0`);
  });

  test('a commit that cannot be looked up is asked for, and --pin gives it', async () => {
    expect((await init(project())).notes).toEqual([expect.stringContaining('--pin')]);
    const root = project();
    await init(root, { pin: 'b'.repeat(40) });
    expect(parse(read(root, ci)).jobs.build.steps[1].uses).toBe(`acme/pitlane@${'b'.repeat(40)}`);
  });
});
