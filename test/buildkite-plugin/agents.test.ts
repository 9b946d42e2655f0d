/** Agents whose command runs in a container, or that are thrown away after the job. */
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Agent, otherPlugin, pitlane } from '../stand-ins/agent/index.ts';
import { startBucket } from '../support/bucket.ts';
import { has } from '../support/tools.ts';
import { scratch, writeTree } from '../support/trees.ts';

const deps = { path: 'deps', key: 'deps-1' };
const build = 'mkdir -p deps && echo built >deps/a';
const warningsOf = (job) => job.log.match(/^Warning: .*/gm) ?? [];

describe.concurrent.skipIf(!has('bash'))('beside a container plugin', () => {
  const usesHit = '[ "$PITLANE_CACHE_HIT" = true ] || true';

  async function warningsWith(name, options, cache, command = 'true') {
    const plugins = [pitlane({ ...cache, save: false }), { ...otherPlugin({}, options), name }];
    return warningsOf(await new Agent().run({ plugins, command }));
  }

  test.for([
    ['docker-buildkite-plugin', { image: 'node' }],
    ['docker-buildkite-plugin', { image: 'node', 'propagate-environment': true }],
    ['docker-compose-buildkite-plugin', { run: 'app', env: { PITLANE_CACHE_HIT_RATE: '1' } }],
  ])('%s with %j is told to pass the variable on', async ([name, options]) => {
    expect(await warningsWith(name, options, deps, usesHit)).toEqual([
      expect.stringContaining('Add "environment: [PITLANE_CACHE_HIT]"'),
    ]);
  });

  test.for(['~/.npm', '/opt/cache', '../cache'])(
    "the agent's %s is named as out of the container's sight",
    async (path) => {
      expect(await warningsWith('docker-buildkite-plugin', { image: 'node' }, { path })).toEqual([
        expect.stringContaining(`cannot see the agent's ${path}.`),
      ]);
    },
  );

  test.for([
    ['a checkout that is not mounted', { 'mount-checkout': false }, deps, "cannot see the agent's deps."],
    ['a step that only saves', {}, { path: '~/.npm', restore: false }, "cannot see the agent's ~/.npm."],
  ])('%s is told so too', async ([, options, cache, text]) => {
    expect(await warningsWith('docker-buildkite-plugin', options, cache)).toEqual([expect.stringContaining(text)]);
  });

  test("a turn's fence is named as well", async () => {
    const plugins = [pitlane({ turn: { store: scratch() } }), { ...otherPlugin({}), name: 'docker-buildkite-plugin' }];
    expect(warningsOf(await new Agent().run({ plugins, command: 'echo $PITLANE_FENCE' }))).toEqual([
      expect.stringContaining('Add "environment: [PITLANE_FENCE]"'),
    ]);
  });

  test.for([
    ['docker-buildkite-plugin', { environment: ['PITLANE_CACHE_HIT'], volumes: ['$HOME/.npm:/root/.npm'] }],
    ['docker-compose-buildkite-plugin', { run: 'app', env: 'PITLANE_CACHE_HIT', volumes: '~/.npm:/root/.npm' }],
    ['docker-compose-buildkite-plugin', { build: 'app' }],
    ['docker-login-buildkite-plugin', {}],
  ])('%s with %j gives no warning', async ([name, options]) => {
    expect(await warningsWith(name, options, { path: ['~/.npm', 'deps'] }, usesHit)).toEqual([]);
  });
});

describe.concurrent.skipIf(!has('bash')).for([
  { name: 'a hosted agent', env: { BUILDKITE_COMPUTE_TYPE: 'hosted' } },
  { name: 'a Kubernetes agent', env: { BUILDKITE_KUBERNETES_EXEC: 'true' } },
])('on $name', ({ env }) => {
  const step = { plugins: [pitlane(deps)], command: build };

  test.for([undefined, 'nsc://cache', 's3://'])(
    'without a store, and with the cache URL %s, it warns once',
    async (url) => {
      const job = await new Agent({ env: { ...env, BUILDKITE_AGENT_CACHE_STORE_URL: url } }).run(step);
      expect([job.exitStatus, warningsOf(job)]).toEqual([0, [expect.stringContaining('the agent is thrown away')]]);
    },
  );

  test('a store that is named, or a default one that has lasted, gives no warning', async () => {
    const named = await new Agent({ env }).run({ ...step, plugins: [pitlane({ ...deps, store: scratch() })] });
    const home = writeTree(scratch(), { [`${join('.cache', 'pitlane', 'store')}/`]: '' });
    expect([named, await new Agent({ env, home }).run(step)].flatMap(warningsOf)).toEqual([]);
  });

  test("the bucket of the agent's own cache serves the next agent", { tags: ['platform'] }, async () => {
    await using bucket = await startBucket();
    const url = `s3://${bucket.name}/agents?endpoint=${bucket.endpoint}&use_path_style=true&concurrency=0`;
    const agent = () => new Agent({ env: { ...env, ...bucket.site().env(), BUILDKITE_AGENT_CACHE_STORE_URL: url } });
    expect(warningsOf(await agent().run(step))).toEqual([]);
    expect((await agent().run(step)).env.PITLANE_CACHE_HIT).toBe('true');
    expect((await bucket.objects()).filter((key) => !key.startsWith('agents/pitlane/'))).toEqual([]);
  });
});

test.skipIf(!has('bash'))("an agent that lasts keeps its own folder, whatever the agent's cache uses", async () => {
  const env = { BUILDKITE_AGENT_CACHE_STORE_URL: 's3://bucket?endpoint=http://127.0.0.1:1' };
  const agent = new Agent({ env });
  await agent.run({ plugins: [pitlane(deps)], command: build });
  expect((await agent.run({ plugins: [pitlane(deps)] })).env.PITLANE_CACHE_HIT).toBe('true');
});
