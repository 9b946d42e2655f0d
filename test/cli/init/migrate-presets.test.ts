/** The caches of rust-cache and of the setup actions become presets. */
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { migrated } from './migrate-project.ts';

const ci = '.github/workflows/ci.yml';
const names = ['package-lock.json', 'pnpm-lock.yaml', 'requirements/dev.txt', 'uv.lock', 'go.mod', 'go.sum', 'pom.xml'];
const lockFiles = Object.fromEntries([...names, 'Cargo.toml', 'tools/Cargo.lock'].map((name) => [name, '']));
const checkout = { uses: 'actions/checkout@v5' };
const preset = (name: string, more = {}) => ({ uses: 'octo/pitlane@v1', with: { preset: name, ...more } });
const step = (uses: string, inputs?) => (inputs ? { uses, with: inputs } : { uses });

async function migrateJob(steps, { job = {}, files = {}, on = 'push' } = {}) {
  const text = stringify({ on, jobs: { build: { ...job, steps } } }, { aliasDuplicateObjects: false });
  const result = await migrated({ ...lockFiles, ...files, [ci]: text });
  return { ...result, job: parse(result.text(ci)).jobs.build };
}

async function expectLeft(steps, reason: string, more = {}) {
  const { changed, leftOver } = await migrateJob(steps, more);
  expect([changed, leftOver.join()]).toEqual([[], expect.stringContaining(reason)]);
}

describe('a setup action', () => {
  test.for([
    ['actions/setup-node@v4', { 'node-version': 22, cache: 'npm' }, { 'node-version': 22 }, 'npm'],
    ['actions/setup-node@v4', { Cache: 'pnpm', 'cache-dependency-path': '**/pnpm-lock.yaml' }, undefined, 'pnpm'],
    ['actions/setup-python@v6', { cache: 'pip', 'cache-dependency-path': 'requirements/*.txt' }, undefined, 'pip'],
    ['actions/setup-go@v5', undefined, { cache: false }, 'go'],
    ['actions/setup-go@v3', { cache: true }, undefined, 'go'],
    ['actions/setup-java@v5', { distribution: 'zulu', cache: 'maven' }, { distribution: 'zulu' }, 'maven'],
    ['astral-sh/setup-uv@v6', { 'prune-cache': false }, { 'enable-cache': false }, 'uv'],
  ])('%s with %j stops caching, and a preset follows it', async ([uses, before, after, name]) => {
    const { job, leftOver } = await migrateJob([checkout, step(uses, before), { run: 'make' }]);
    expect([job.steps, leftOver]).toEqual([[checkout, step(uses, after), preset(name), { run: 'make' }], []]);
  });

  test.for(['actions/setup-go@v3', 'astral-sh/setup-uv@v4', 'actions/setup-node@v6'])(
    '%s has no cache to move',
    async (uses) => {
      expect(await migrateJob([checkout, { uses }])).toMatchObject({ changed: [], leftOver: [] });
    },
  );

  test('setup-node does not start to cache by itself instead', async () => {
    const files = { 'package.json': '{ "devEngines": { "packageManager": { "name": "npm" } } }' };
    const { job } = await migrateJob([checkout, step('actions/setup-node@v6', { cache: 'npm' })], { files });
    expect(job.steps.slice(1)).toEqual([
      step('actions/setup-node@v6', { 'package-manager-cache': false }),
      preset('npm'),
    ]);
  });

  test("the preset gets the step's condition and variables", async () => {
    const more = { if: 'matrix.go', env: { GOMODCACHE: '/mnt/go' } };
    const { job } = await migrateJob([checkout, { uses: 'actions/setup-go@v5', ...more }]);
    expect(job.steps[2]).toEqual({ ...preset('go'), ...more });
  });

  const go = step('actions/setup-go@v5');
  test.for([
    ['only afterwards', [go, checkout]],
    ['checks out into app', [step(checkout.uses, { path: 'app' }), go]],
    ['removes a lock file', [checkout, { run: 'rm uv.lock' }, step('astral-sh/setup-uv@v6')]],
    ['twice', [checkout, go, go]],
    ["caches Go's folders too", [checkout, go, step('acme/cache@v1', { path: '~/go/pkg/mod' })]],
    ['reads its cache outputs', [checkout, { ...go, id: 'go' }, { if: 'steps.go.outputs.cache-hit', run: 'ls' }]],
    ['an expression', [checkout, step('actions/setup-node@v4', { cache: '${{ matrix.tool }}' })]],
    ['finds no committed', [checkout, step('actions/setup-node@v4', { cache: 'yarn' })]],
    [
      'depends on tox.ini',
      [checkout, step('actions/setup-python@v6', { cache: 'pip', 'cache-dependency-path': 'tox.ini' })],
    ],
    ['which Python', [checkout, step('actions/setup-python@v6', { cache: 'poetry' })]],
    ['proven only in part', [checkout, step('actions/setup-java@v5', { cache: 'gradle' })]],
    ['no preset for "sbt"', [checkout, step('actions/setup-java@v5', { cache: 'sbt' })]],
    ['"cache-python"', [checkout, step('astral-sh/setup-uv@v6', { 'cache-python': true })]],
  ])('is left, and the note says "%s"', ([reason, steps]) => expectLeft(steps, reason));

  test('setup-uv is left where it would turn its cache off by itself', () =>
    expectLeft([checkout, step('astral-sh/setup-uv@v6')], 'for a release', { on: 'release' }));

  test("is moved in the repository's own composite action, but not in one that others use", async () => {
    const action = stringify({
      runs: { using: 'composite', steps: [step('actions/setup-node@v4', { cache: 'npm' })] },
    });
    const { changed, leftOver } = await migrated({
      ...lockFiles,
      'action.yml': action,
      '.github/set-up/action.yml': action,
    });
    expect([changed, leftOver]).toEqual([['.github/set-up/action.yml'], [expect.stringContaining('composite action')]]);
  });
});

describe('rust-cache', () => {
  const rustCache = (inputs?) => step('Swatinem/rust-cache@v2', inputs);
  const onMain = "${{ github.ref == 'refs/heads/main' }}";
  test.for([
    [undefined, {}],
    [
      { 'save-if': onMain, 'cache-on-failure': 'true' },
      { save: onMain, 'save-on-failure': true },
    ],
    [{ 'shared-key': 'tests', 'prefix-key': 'v2' }, { name: 'tests' }],
    [{ key: '${{ matrix.target }}', workspaces: '. -> target\n./tools/' }, {}],
    [{ key: '${{ inputs.profile }}' }, { name: '${{ github.job }}-${{ inputs.profile }}' }],
  ])('with %j becomes the cargo preset, and incremental data stays off', async ([before, after]) => {
    const { job } = await migrateJob([checkout, rustCache(before)]);
    expect(job).toEqual({ env: { CARGO_INCREMENTAL: 0 }, steps: [checkout, preset('cargo', after)] });
  });

  test("the job's own variables stay", async () => {
    const envAfter = async (env) => (await migrateJob([checkout, rustCache()], { job: { env } })).job.env;
    expect(await envAfter({ A: 1 })).toEqual({ A: 1, CARGO_INCREMENTAL: 0 });
    expect(await envAfter({ CARGO_INCREMENTAL: 1 })).toEqual({ CARGO_INCREMENTAL: 1 });
  });

  test.for([
    ['"cache-directories"', [rustCache({ 'cache-directories': '~/.xwin' })]],
    ['"cache-targets"', [rustCache({ 'cache-targets': false })]],
    ['It caches out', [rustCache({ workspaces: '. -> out' })]],
    ['a workspace at "other"', [rustCache({ workspaces: 'other' })]],
    ['other than true or false', [rustCache({ 'save-if': '${{ inputs.save }}' })]],
    ['"cargo install"', [rustCache(), { run: 'cargo install cargo-deny' }]],
    ['CodeQL', [rustCache(), { uses: 'github/codeql-action/init@v3' }]],
  ])('is left, and the note says %s', ([reason, steps]) => expectLeft([checkout, ...steps], reason));
});

describe('steps that were pinned', () => {
  const [old, ours] = ['a'.repeat(40), 'b'.repeat(40)];
  const workflow = `on: push
jobs:
  build:
    steps:
      - uses: actions/checkout@v5

      - uses: actions/setup-go@${old} # v6.0.0
        with:
          go-version: stable # Ours

      # About the tools
      - uses: actions/cache@${old} # v4.2.0
        with: { path: tools, key: tools }

      - uses: actions/cache@v4
        with: { path: other, key: other }
`;

  test.for(['\n', '\r\n'])('stay pinned, and the layout stays with the line end %j', async (lineEnd) => {
    const { text } = await migrated({ ...lockFiles, [ci]: workflow.replaceAll('\n', lineEnd) }, ours);
    const expected = workflow
      .replace(
        '# Ours\n',
        `# Ours\n          cache: false\n\n      - uses: octo/pitlane@${ours}\n        with:\n          preset: go\n`,
      )
      .replace(`actions/cache@${old} # v4.2.0`, `octo/pitlane@${ours}`)
      .replace('actions/cache@v4', 'octo/pitlane@v1');
    expect(text(ci)).toBe(expected.replaceAll('\n', lineEnd));
  });

  test("are left if pitlane's commit is not known", async () => {
    const { text, leftOver } = await migrated({ ...lockFiles, [ci]: workflow });
    expect(text(ci)).toBe(workflow.replace('actions/cache@v4', 'octo/pitlane@v1'));
    expect(leftOver).toEqual([expect.stringMatching(/:7: .*--pin/), expect.stringMatching(/:12: .*--pin/)]);
  });

  test('are read by the version in their comment', async () => {
    const { text } = await migrated({ ...lockFiles, [ci]: workflow.replace('# v6.0.0', '# v3.5.0') }, ours);
    expect(text(ci)).not.toContain('preset');
  });
});

test('a file that says that it is generated is left', async () => {
  const text = `# DO NOT EDIT\n${stringify({ jobs: { a: { steps: [step('actions/cache@v4', { path: 'a', key: 'a' })] } } })}`;
  expect(await migrated({ [ci]: text })).toMatchObject({
    changed: [],
    leftOver: [expect.stringContaining('generated')],
  });
});

test('in a file of many jobs, each new step lands in its own', async () => {
  const stepsOf = (at) => [
    checkout,
    step('actions/setup-go@v5'),
    step('actions/cache@v4', { path: `p${at}`, key: 'k' }),
  ];
  const jobs = Object.fromEntries(Array.from({ length: 60 }, (_, at) => [`job${at}`, { steps: stepsOf(at) }]));
  const { text } = await migrated({
    ...lockFiles,
    [ci]: stringify({ on: 'push', jobs }, { aliasDuplicateObjects: false }),
  });
  const added = Object.values(parse(text(ci)).jobs).map(({ steps }) => steps.slice(2));
  expect(added).toEqual(added.map((_, at) => [preset('go'), step('octo/pitlane@v1', { path: `p${at}`, key: 'k' })]));
});
