import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { directorySite, Machine } from '../../support/machine.ts';
import { migrated } from './migrate-project.ts';

const path = '.buildkite/pipeline.yml';
const pitlane = 'github.com/octo/pitlane#v1.0.0';
const pipeline = (source, options, env) => stringify({ env, steps: [{ plugins: [{ [source]: options }] }] });

async function run(content) {
  const result = await migrated({ [path]: content, 'a.lock': '' });
  return { ...result, after: result.text(path), steps: parse(result.text(path), { merge: true }).steps };
}
const optionsAfter = async (...given) => (await run(pipeline(...given))).steps[0].plugins[0][pitlane];

test.for([
  'cache',
  'cache#v1.7.0',
  'buildkite-plugins/cache#main',
  'github.com/buildkite-plugins/cache-buildkite-plugin#v1',
  'https://github.com/buildkite-plugins/cache-buildkite-plugin.git#v1',
  'nienbo/cache#v2.4.21',
  'gencer/cache#v2.4.10',
  'ssh://git@github.com/nienbo/cache-buildkite-plugin.git#v2',
  'git@github.com:nienbo/cache-buildkite-plugin.git',
])('%s is found', async (source) => {
  const options = /nienbo|gencer/.test(source) ? { key: 'k', paths: 'out' } : { path: 'out', save: 'branch' };
  expect([(await optionsAfter(source, options)).path].flat()).toEqual(['out']);
});

test("another owner's cache plugin and a script are not touched, but listed", async () => {
  const files = { [path]: pipeline('acme/cache#v1', { path: 'a' }), '.buildkite/steps.sh': '\necho "- cache#v1:"\n' };
  expect(await migrated(files)).toMatchObject({
    changed: [],
    leftOver: [
      expect.stringMatching(/pipeline.yml:2: acme\/cache#v1 is left.*fork/),
      expect.stringContaining('steps.sh:2: '),
    ],
  });
});

describe('buildkite-plugins/cache', () => {
  test('levels become a key, fallbacks and aliases, and variables the store', async () => {
    const options = { path: 'deps', manifest: ['a.lock'], restore: 'pipeline', save: ['pipeline', 'file'] };
    const env = {
      BUILDKITE_PLUGIN_S3_CACHE_BUCKET: 'ci-cache',
      BUILDKITE_PLUGIN_S3_CACHE_PREFIX: 'app/',
      BUILDKITE_PLUGIN_S3_CACHE_ENDPOINT: 'http://127.0.0.1:9000',
    };
    expect(await optionsAfter('cache#v1', { ...options, backend: 's3', 'key-extra': 'v2' }, env)).toEqual({
      store: 's3://ci-cache/app/pitlane?endpoint=http://127.0.0.1:9000',
      path: 'deps',
      key: 'v2-file({{ checksum "a.lock" }})',
      'restore-keys': [
        'v2-step({{ env "BUILDKITE_LABEL" }})',
        'v2-branch({{ branch }})',
        'v2-pipeline({{ workflow }})',
      ],
      aliases: ['v2-pipeline({{ workflow }})'],
      keep: 'all',
      strict: true,
    });
  });

  test('the levels serve builds as they did', async () => {
    const site = directorySite();
    const [saver, reader] = await Promise.all(
      [{ restore: 'pipeline', save: ['file', 'pipeline'] }, { restore: 'file' }].map((levels) =>
        optionsAfter(
          'cache#v1',
          { path: 'out', manifest: 'a.lock', ...levels },
          { BUILDKITE_PLUGIN_FS_CACHE_FOLDER: site.store },
        ),
      ),
    );
    const build = async (options, lock) => {
      const machine = new Machine(site, options, { env: { BUILDKITE_LABEL: 'Test' } }).write({ 'a.lock': lock });
      const { status } = await machine.restore();
      await machine.write({ 'out/made': lock }).finish();
      return status;
    };
    const statuses = [];
    for (const lock of ['1', '2', '3']) statuses.push(await build(saver, lock));
    for (const lock of ['1', '4']) statuses.push(await build(reader, lock));
    expect(statuses).toEqual(['miss', 'fallback', 'fallback', 'hit', 'miss']);
  });

  test('a path that one pipeline keeps at the level all is in one namespace for every step', async () => {
    const other = '.buildkite/other.yml';
    const { text } = await migrated({
      [path]: pipeline('cache#v1', { path: 'a', save: 'branch', force: true, soft_fail: 'True' }),
      [other]: pipeline('cache#v1', { path: 'a', restore: 'all' }),
    });
    const [saver, reader] = [path, other].map((one) => parse(text(one)).steps[0].plugins[0][pitlane]);
    const both = { path: 'a', store: '/var/cache/buildkite/pitlane', namespace: '${BUILDKITE_ORGANIZATION_SLUG}' };
    expect(saver).toEqual({ ...both, key: 'branch({{ workflow }}/{{ branch }})', restore: false, update: 'on-change' });
    expect(reader).toMatchObject({ ...both, save: false, 'restore-keys': [saver.key, expect.anything(), 'all'] });
  });
});

test('nienbo/cache keeps its meaning and its comments', async () => {
  const { steps, after, leftOver } = await run(`steps:
  - group: Tests
    steps:
      - plugins:
          nienbo/cache#v2.4.21:
            id: node # the runtime
            backend: s3
            key: "{{ id }}-{{ checksum a.lock }}"
            restore-keys: ['{{ id }}-']
            paths: [node_modules]
            pr: False
            always: true
            continue_on_error: true
            upload-cache: default-branch-only
            pipeline-slug-override: web
            compress: 2
            s3:
              bucket: \${BUCKET}
              class: STANDARD_IA
              args: --region=eu-west-1 --quiet
              save-cache: true
          docker#v5: { image: node }
`);
  expect(Object.entries(steps[0].steps[0].plugins)).toEqual([
    [
      pitlane,
      {
        name: 'node',
        key: "{{ id }}-{{ checksum 'a.lock' }}",
        'restore-keys': ['{{ id }}-'],
        path: ['node_modules'],
        store: 's3://${BUCKET}/pitlane?region=eu-west-1&storage_class=STANDARD_IA',
        'local-store': '/tmp/pitlane-local',
        namespace: '${BUILDKITE_ORGANIZATION_SLUG}/web',
        restore: 'branches',
        save: 'default-branch',
        'save-on-failure': true,
        update: 'on-change',
        keep: 'all',
      },
    ],
    ['docker#v5', { image: 'node' }],
  ]);
  expect(after).toContain('name: node # the runtime\n');
  expect(leftOver).toEqual([expect.stringMatching(/:5: .*scope/), expect.stringMatching(/:16: "compress"/)]);
});

test('nienbo/cache steps that hand over an entry under different paths are left', async () => {
  const step = (paths) => `  - plugins: [nienbo/cache#v2: { key: k, paths: [${paths}] }]\n`;
  const { changed, leftOver } = await run(`steps:\n${step('a, b')}${step('a')}`);
  expect(changed).toEqual([]);
  expect(leftOver).toEqual([2, 3].map((line) => expect.stringMatching(`:${line}: .*with other "paths"`)));
});

test('a note for several steps is given once, with their lines', async () => {
  const step = (name) => `  - plugins: [cache#v1: { path: ${name}, manifest: b.lock, save: file }]\n`;
  const { leftOver } = await run(`steps:\n${['a', 'b', 'c'].map(step).join('')}`);
  expect(leftOver.filter((line) => line.includes('b.lock'))).toEqual([expect.stringMatching(/:2: .* line 3, 4\.$/)]);
});

describe('anchors', () => {
  const shared = 'gems: &gems\n  key: k\n  paths: [vendor]\n';
  const moved = { key: 'k', path: ['vendor'], store: '/tmp/pitlane' };

  test('stay shared where every step can share them', async () => {
    const { steps, after } = await run(`${shared}all: &all
  - nienbo/cache#v2: *gems
steps:
  - plugins: *all
  - &step
    plugins: *all
  - <<: *step
  - plugins:
      - nienbo/cache#v2:
          <<: *gems
          key: other
`);
    expect(steps.map((step) => step.plugins[0][pitlane])).toEqual([moved, moved, moved, { ...moved, key: 'other' }]);
    expect(after).toContain(`- ${pitlane}: *gems\n`);
  });

  test('are written out where steps differ in their variables', async () => {
    const { steps } = await run(`${shared}steps:
  - plugins: [nienbo/cache#v2: *gems]
  - env: { BUILDKITE_PLUGIN_CACHE_TARBALL_PATH: /mnt }
    plugins: [nienbo/cache#v2: *gems]
`);
    expect(steps.map((step) => step.plugins[0][pitlane])).toEqual([moved, { ...moved, store: '/mnt/pitlane' }]);
  });

  test('leave a step whose options another plugin borrows', async () => {
    const { changed, leftOver } = await run(`steps:
  - plugins:
      - nienbo/cache#v2: &gems { key: k, paths: [vendor] }
      - acme/report#v1: *gems
`);
    expect(changed).toEqual([]);
    expect(leftOver).toEqual([expect.stringMatching(/:3: .* left as it is.* anchor/)]);
  });
});

test.for([
  ['cache#v1', { path: 'a', save: 'branch', backend: 'gcs' }, '"backend" is "gcs"'],
  ['cache#v1', { path: 'a', save: 'branch', backend: 's3' }, 'BUILDKITE_PLUGIN_S3_CACHE_BUCKET'],
  ['cache#v1', { path: 'a', restore: '${LEVEL}' }, '"restore" is "${LEVEL}"'],
  ['cache#v1', { path: 'a', save: 'file' }, '"manifest"'],
  ['cache#v1', { path: 'a', restore: 'step', save: 'branch' }, 'does not restore'],
  ['cache#v1', null, '"path"'],
  ['nienbo/cache#v2', { key: '{{ nonsense }}', paths: ['a'] }, 'unknown expression'],
  ['nienbo/cache#v2', { key: 'k', paths: ['a'], backend: 's3', s3: { bucket: 'ci-cache', args: '--sse' } }, '--sse'],
])('%s with %j is left, with the reason', async ([source, options, reason]) => {
  const { changed, leftOver } = await run(pipeline(source, options));
  expect(changed).toEqual([]);
  expect(leftOver).toEqual([expect.stringContaining(`${path}:3: ${source} is left as it is.`)]);
  expect(leftOver[0]).toContain(reason);
});
