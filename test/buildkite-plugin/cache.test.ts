import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Agent, otherPlugin, pitlane } from '../stand-ins/agent/index.ts';
import { startGitHub } from '../stand-ins/github/index.ts';
import { has, runtimes } from '../support/tools.ts';
import { expectSameTree, scratch, writeTree } from '../support/trees.ts';

const deps = { path: 'deps', key: 'deps-1' };
const build = 'mkdir -p deps/lib && echo a >deps/a.txt && echo b >deps/lib/b.txt';
const exported = ({ env }) => [env.PITLANE_STATUS, env.PITLANE_CACHE_HIT];

async function seeded(options, configuration = deps) {
  const agent = new Agent(options);
  expect((await agent.run({ plugins: [pitlane(configuration)], command: build })).log).toContain('Saved ');
  return agent;
}

async function lookUp(agent, configuration = deps, step = {}) {
  const job = await agent.run({ plugins: [pitlane({ ...configuration, 'lookup-only': true, save: false })], ...step });
  return job.env.PITLANE_STATUS;
}

/** A directory store that cannot be created, as a file is in its way. */
const brokenStore = () => join(writeTree(scratch(), { file: '' }), 'file/store');

describe.concurrent.skipIf(!has('bash'))('the plugin', () => {
  for (const [index, node] of runtimes.entries()) {
    const version = index === 1 ? 3 : 4;
    test.skipIf(node.missing)(
      `saves after a miss, and then hits, on v${version} with ${node.name}`,
      { tags: node.tags },
      async () => {
        const agent = new Agent({ version, node: node.path });
        const first = await agent.run({ plugins: [pitlane(deps)], command: build });
        expect([first.exitStatus, ...exported(first)]).toEqual([0, 'miss', 'false']);
        expect(first.groups.join('\n')).toMatch(/^Cache miss for deps: .*\nSaved deps for main: .*$/);
        expect(first.annotations).toMatchObject([
          { style: 'info', scope: 'job', body: expect.stringMatching(/Caches of Build.*miss.*saved/s) },
        ]);

        const second = await agent.run({ plugins: [pitlane(deps)], branch: 'topic' });
        expect([second.exitStatus, ...exported(second)]).toEqual([0, 'hit', 'true']);
        expectSameTree(join(first.checkout, 'deps'), join(second.checkout, 'deps'));
        expect(first.log + second.log).not.toContain('^^^ +++');
        expect(readdirSync(agent.temp)).toEqual([]);
      },
    );
  }

  test('lists restore as well as they save, and the result is exported without the Job API', async () => {
    const lists = { path: ['deps', '!deps/lib'], 'restore-keys': ['other-', 'deps-'] };
    const agent = await seeded({ jobApi: false }, { ...lists, key: 'deps-1' });
    const job = await agent.run({ plugins: [pitlane({ ...lists, key: 'deps-2' })] });
    expect(exported(job)).toEqual(['fallback', 'false']);
    expect(readdirSync(join(job.checkout, 'deps'))).toEqual(['a.txt']);
  });

  test('a damaged entry is never a hit', async () => {
    const store = scratch();
    const agent = await seeded({}, { ...deps, store });
    for (const file of readdirSync(store, { recursive: true, withFileTypes: true })) {
      if (file.isFile()) writeFileSync(join(file.parentPath, file.name), 'x'.repeat(500));
    }
    const job = await agent.run({ plugins: [pitlane({ ...deps, store })] });
    expect([job.exitStatus, job.env.PITLANE_CACHE_HIT, readdirSync(job.checkout)]).toEqual([0, 'false', []]);
    expect(job.annotations).toMatchObject([{ style: 'warning' }]);
  });

  test('the key is computed once, and the workspace and the temporary folder stay as they were', async () => {
    const configuration = { path: 'deps', key: 'deps-{{ checksum "**/lock" }}' };
    const checkout = () => writeTree(scratch(), { lock: 'before', 'app/': '' });
    const agent = new Agent();
    await agent.run({
      plugins: [pitlane(configuration), otherPlugin({ 'pre-command': `cd app; export TMPDIR=${scratch()}` })],
      checkout: checkout(),
      command: `cd ..; ${build}; echo after >lock; echo more >deps/lock`,
    });
    expect(await lookUp(agent, configuration, { checkout: checkout() })).toBe('hit');
  });

  test('an entry that only saves computes its key after the command', async () => {
    const configuration = { path: 'deps', key: 'deps-{{ checksum "lock" }}' };
    const agent = new Agent();
    const job = await agent.run({
      plugins: [pitlane({ ...configuration, restore: false })],
      command: `${build}; echo made >lock`,
    });
    expect([job.exitStatus, ...exported(job)]).toEqual([0, 'skipped', 'false']);
    expect(await lookUp(agent, configuration, { checkout: job.checkout })).toBe('hit');
  });

  test.for([3, 4])('listed twice on v%i, it keeps both caches and adds one annotation', async (version) => {
    const out = { path: 'out', key: 'out-1' };
    const agent = await seeded({ version });
    const plugins = [pitlane(out), pitlane(deps)];
    const first = await agent.run({ plugins, command: 'mkdir out; echo c >out/c' });
    expect(exported(first)).toEqual(['miss', 'false']);
    expect(first.calls).toHaveLength(1);
    expect(first.annotations[0].body).toMatch(/out<.*miss.*saved.*\n.*deps<.*hit.*skipped/);
    expect(exported(await agent.run({ plugins }))).toEqual(['hit', 'true']);
  });

  test("a fork's main never reaches the default branch", async () => {
    const agent = new Agent();
    await agent.run({ plugins: [pitlane(deps)], command: build, branch: 'main', pullRequest: 7 });
    expect([await lookUp(agent), await lookUp(agent, deps, { pullRequest: 7 })]).toEqual(['miss', 'hit']);
  });

  test("the job's NODE_OPTIONS reach the key and the command, but not the plugin's Node", async () => {
    const env = { NODE_OPTIONS: '--require=./deps/loader.cjs' };
    const job = await new Agent().run({ plugins: [pitlane({ path: 'deps', key: '{{ env "NODE_OPTIONS" }}' })], env });
    expect([job.exitStatus, job.env.NODE_OPTIONS]).toEqual([0, env.NODE_OPTIONS]);
    expect(job.log).toContain(env.NODE_OPTIONS);
  });

  describe("the job's exit status", () => {
    test.for([
      [false, 'miss'],
      [true, 'fallback'],
    ])("is the failed command's; with save-on-failure %s the next job gets a %s", async ([saveOnFailure, next]) => {
      const agent = new Agent();
      const plugins = [pitlane({ ...deps, 'save-on-failure': saveOnFailure })];
      expect((await agent.run({ plugins, command: `${build}; exit 7` })).exitStatus).toBe(7);
      expect(await lookUp(agent, { ...deps, 'restore-keys': 'deps-' })).toBe(next);
    });

    test.for([0, 7])('stays %i when the store cannot be used', async (status) => {
      const plugins = [pitlane({ ...deps, store: brokenStore(), 'save-on-failure': true })];
      const job = await new Agent().run({ plugins, command: `${build}; exit ${status}` });
      expect(job.exitStatus).toBe(status);
      expect(job.log).toMatch(/~~~ pitlane: restore\n\^\^\^ \+\+\+\nWarning: deps: /);
      expect(job.annotations).toMatchObject([{ style: 'warning' }]);
    });

    test('stays 0 when Node dies after the command', async () => {
      const node = `case $2 in post-command | pre-exit) exit 134 ;; esac; exec '${process.execPath}' "$@"`;
      const agent = new Agent({ scripts: { node }, env: { PITLANE_NODE: 'node' } });
      const job = await agent.run({ plugins: [pitlane(deps)], command: build });
      expect([job.exitStatus, job.groups]).toEqual([0, [expect.stringMatching(/^Cache miss for deps/)]]);
    });

    test('stays 0 when the annotation is refused', async () => {
      const trouble = { annotate: { status: 1, stderr: 'fatal: 503 Service Unavailable' } };
      const job = await new Agent().run({ plugins: [pitlane(deps)], trouble });
      expect(job.exitStatus).toBe(0);
      expect(job.log).toContain('Warning: The annotation could not be added: fatal: 503');
    });

    test('is 1 for a miss under fail-on-cache-miss, and the command does not run', async () => {
      const agent = new Agent();
      const job = await agent.run({ plugins: [pitlane({ ...deps, 'fail-on-cache-miss': true })] });
      expect([job.exitStatus, job.env, readdirSync(agent.temp)]).toEqual([1, undefined, []]);
      expect(job.log).toMatch(/Error: .*fail-on-cache-miss/);
      expect(job.annotations).toMatchObject([{ style: 'error' }]);
    });

    test.for([
      [{ path: 'deps', key: null }, 'no BUILDKITE_PLUGIN_CONFIGURATION'],
      [{ pth: 'deps' }, 'Unknown option "pth". Did you mean "path"?'],
      [['deps'], 'takes a map of options'],
      [{ path: 'deps', key: '{{ checksum "absent.lock" }}' }, 'absent.lock'],
    ])('is 2 for %j, with one message', async ([configuration, message]) => {
      const job = await new Agent().run({ plugins: [pitlane(configuration)] });
      expect([job.exitStatus, job.env]).toEqual([2, undefined]);
      const said = job.log.split('\n').filter((line) => !/^(~~~|---|\^\^\^) /.test(line));
      expect(said).toEqual([expect.stringContaining(message)]);
    });
  });

  test.for([
    ['a cancel', undefined, ''],
    ['a timeout', 'timeout', ''],
    ['a cancel that the command turns into exit 0', undefined, "trap 'exit 0' TERM;"],
  ])('nothing is saved after %s', async ([, reason, trap]) => {
    const agent = new Agent();
    const cancel = new AbortController();
    const job = await agent.run({
      plugins: [pitlane({ ...deps, 'save-on-failure': true })],
      command: `${trap} ${build}; echo ready; while true; do sleep 0.1; done`,
      signal: cancel.signal,
      onLine: (line) => line === 'ready' && cancel.abort(reason),
    });
    expect(job.log).toMatch(/Did not save deps: .*cancelled/);
    expect(await lookUp(agent, { ...deps, 'restore-keys': 'deps-' })).toBe('miss');
  });

  test('a cancel stops a restore and leaves nothing behind', async () => {
    await using github = await startGitHub();
    const configuration = { ...deps, store: 'github' };
    const agent = await seeded({ env: github.env() }, configuration);
    const cancel = new AbortController();
    github.fail('get-blob', { effect: 'stall', times: Infinity, when: () => cancel.abort() });
    const job = await agent.run({ plugins: [pitlane(configuration)], signal: cancel.signal });
    expect(job.log).toContain('Error: The job was cancelled.');
    expect([job.env, readdirSync(job.checkout)]).toEqual([undefined, []]);
  });

  test('an entry that only saves fails a passing job for a wrong key, and leaves a failing one its status', async () => {
    const plugins = [pitlane({ path: 'deps', key: '{{ checksum "absent.lock" }}', restore: false })];
    const jobs = await Promise.all(['true', 'exit 7'].map((command) => new Agent().run({ plugins, command })));
    expect(jobs.map(({ exitStatus }) => exitStatus)).toEqual([2, 7]);
  });

  test('an agent without job annotations gets one on the build', async () => {
    const job = await new Agent({ version: 3, jobAnnotations: false }).run({ plugins: [pitlane(deps)] });
    expect(job.annotations).toMatchObject([{ scope: 'build' }]);
    expect(job.log).not.toContain('annotation');
  });

  test('names open no group and put no HTML in the annotation', async () => {
    const job = await new Agent().run({
      plugins: [pitlane({ path: 'deps', name: '+++ <h1>a', key: 'k-{{ env "PART" }}' })],
      env: { PART: 'x\n--- b\n\x1b[2J', BUILDKITE_LABEL: '<h1>c' },
      command: build,
    });
    expect(job.groups.join('\n')).toMatch(/^Cache miss for .*\nSaved .*$/);
    expect(job.log).not.toContain('\x1b');
    expect(job.annotations[0].body).toContain('saved');
    expect(job.annotations[0].body).not.toContain('<h1>');
  });

  test('secrets go to the redactor, and never as arguments', async () => {
    await using github = await startGitHub();
    const signatures = [];
    const action = ({ url }) => signatures.push(url.searchParams.get('sig'));
    github.fail(['put-blob', 'put-block'], { effect: 'run', action });
    const plugins = [pitlane({ ...deps, store: 'github' })];
    const job = await new Agent({ env: github.env() }).run({ plugins, command: build });
    expect(signatures).toHaveLength(1);
    expect(job.secrets).toContain(signatures[0]);
    expect(job.calls.flat()).not.toContain(signatures[0]);
  });
});
