/**
 * The plugin under Buildkite's own agent, which clones it, wraps its hooks and serves its subcommands.
 * @module-tag platform
 */
import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { until } from '../runs/turn/fixtures.ts';
import { Organization } from '../stand-ins/agent/build.ts';
import { startBucket } from '../support/bucket.ts';
import { commandPath } from '../support/command.ts';
import { commit, git } from '../support/git.ts';
import { entryFiles } from '../support/machine.ts';
import { has } from '../support/tools.ts';
import { scratch, writeTree } from '../support/trees.ts';
import { agentProgram, buildOf, pluginRepository, pluginSource, RealAgent, remotesWith, tagged } from './agent.ts';
import { exampleIn, npmProject } from './programs.ts';

const stepWith = (options, command = 'true') => ({ steps: [{ command, plugins: [{ [pluginSource]: options }] }] });
const build = 'echo "status: $PITLANE_STATUS."; mkdir -p deps; echo built >deps/a';
const warningsOf = ({ log }) => log.match(/(Warning|Error): .*/g) ?? [];

function expectPassed(job, ...texts: string[]) {
  expect([job.exitStatus, warningsOf(job)], job.log).toEqual([0, []]);
  for (const text of texts) expect(job.log).toContain(text);
}

describe.skipIf(agentProgram.missing)("Buildkite's agent", () => {
  let plugin: string;
  let project: ReturnType<typeof npmProject>;
  beforeAll(() => {
    plugin = pluginRepository();
    project = npmProject();
  });

  describe.for([
    { shell: 'dash', busyBox: false },
    { shell: 'BusyBox', busyBox: true },
  ])('with $shell as sh', ({ busyBox }) => {
    const machineTest = test.skipIf(!has(busyBox ? 'busybox' : 'dash'));

    machineTest('a cache that one agent saves is a hit on another, and each job is annotated', async () => {
      const options = { remotes: remotesWith(plugin), busyBox };
      const pipeline = stepWith({ store: scratch(), path: 'deps', key: 'deps-1' }, `cat deps/a || true; ${build}`);
      const first = await new RealAgent(options).run(pipeline);
      expectPassed(first, 'status: miss.', 'Saved deps for ');
      const second = await new RealAgent(options).run(pipeline);
      expectPassed(second, 'built\nstatus: hit.');
      expect(second.annotations).toMatchObject([
        { scope: 'job', style: 'info', body: expect.stringContaining('deps-1') },
      ]);
    });

    machineTest('jobs that take turns never overlap', async () => {
      const options = { remotes: remotesWith(plugin), busyBox };
      const journal = join(scratch(), 'journal');
      const work = `echo in $PITLANE_FENCE >>${journal}; sleep 1; echo out $PITLANE_FENCE >>${journal}`;
      const pipeline = stepWith({ turn: { store: scratch(), group: 'deploy' } }, work);
      const jobs = await Promise.all([1, 2, 3].map(() => new RealAgent(options).run(pipeline)));
      for (const job of jobs) expectPassed(job, 'Gave back the slot in deploy.');
      expect(readFileSync(journal, 'utf8')).toBe('in 1\nout 1\nin 2\nout 2\nin 3\nout 3\n');
    });
  });

  test.skipIf(!has('busybox'))('on an image without Node or bash, a cache warns and a turn fails', async () => {
    const agent = new RealAgent({ remotes: remotesWith(plugin), busyBox: true, withoutNode: true });
    const cached = await agent.run(stepWith({ path: 'deps' }, build));
    expect([cached.exitStatus, warningsOf(cached)]).toEqual([0, [expect.stringContaining('runs without its cache')]]);
    expect(cached.log).toContain('status: error.');
    const deploy = await agent.run(stepWith({ turn: { store: scratch(), group: 'deploy' } }, 'touch deployed'));
    expect([deploy.exitStatus, existsSync(join(deploy.checkout, 'deployed'))]).toEqual([1, false]);
  });

  test('a failed command keeps its status, and wrong options fail the job before it', async () => {
    const [agent, store] = [new RealAgent({ remotes: remotesWith(plugin) }), scratch()];
    const failed = await agent.run(stepWith({ store, path: 'deps' }, `${build}; exit 7`));
    expect([failed.exitStatus, entryFiles(store)]).toEqual([7, []]);
    const wrong = await agent.run(stepWith({ store, path: 'deps', key: '{{ nothing }}' }, build));
    expect([wrong.exitStatus, existsSync(join(wrong.checkout, 'deps'))]).toEqual([2, false]);
  });

  test('an option without a value is named as the cause, and never lets a turn be skipped', async () => {
    const agent = new RealAgent({ remotes: remotesWith(plugin), env: { BUILDKITE_PLUGIN_VALIDATION: 'false' } });
    const job = await agent.run(stepWith({ turn: { store: scratch(), group: null } }, 'touch deployed'));
    expect([job.exitStatus, existsSync(join(job.checkout, 'deployed'))]).toEqual([2, false]);
    expect(job.log).toContain('It drops all of it when one option has no value');
  });

  test("a secret that pitlane is given is hidden in the command's log too", async () => {
    const env = { https_proxy: 'http://user:proxy-password@127.0.0.1:1' };
    const agent = new RealAgent({ remotes: remotesWith(plugin), env });
    const job = await agent.run(stepWith({ store: scratch(), path: 'deps' }, `${build}; echo "$https_proxy"`));
    expectPassed(job, '[REDACTED]');
    expect(job.log).not.toContain('proxy-password');
  });

  test('a scheduled build on a reused checkout saves though main has moved on', async () => {
    const remotes = remotesWith(plugin);
    const [agent, origin] = [new RealAgent({ remotes }), remotes['github.com/octo/app.git']];
    await agent.run({ steps: [{ command: 'true' }] });
    const scheduled = commit(origin, { a: '1' });
    // The agent asks for the commit by its id, and main moves on before the hooks run.
    const moveOn = `git -C ${origin} -c user.name=test -c user.email=test@example.com commit --allow-empty -m Later`;
    writeTree(agent.home, { 'hooks/post-checkout': moveOn });
    const env = { BUILDKITE_SOURCE: 'schedule', BUILDKITE_COMMIT: scheduled };
    expectPassed(await agent.run(stepWith({ store: scratch(), path: 'deps' }, build), env), 'Saved deps for ');
    expect(git(origin, 'rev-parse', 'HEAD')).not.toBe(scheduled);
  });

  describe('a cancel', () => {
    async function expectCancelLeavesQueue(start, gate: string) {
      const holder = start(`echo "deploying" now; until [ -e ${gate} ]; do sleep 0.1; done`);
      await until(() => expect(holder.log()).toContain('deploying now'));
      const cancelled = start('touch deployed');
      await until(() => expect(cancelled.log()).toContain('Waiting for deploy'));
      cancelled.cancel();
      expect(existsSync(join((await cancelled.result).checkout, 'deployed'))).toBe(false);
      const last = start('true');
      await until(() => expect(last.log()).toContain('Waiting for deploy'));
      const position = /Waiting for deploy: position (\d)/.exec(last.log())[1];
      writeTree(join(gate, '..'), { gate: '' });
      expect(position).toBe('1');
      for (const job of [holder, last]) expectPassed(await job.result);
    }

    test('saves nothing, and leaves no file of the hooks behind', async () => {
      const [agent, store] = [new RealAgent({ remotes: remotesWith(plugin) }), scratch()];
      const command = `${build}; trap 'exit 0' TERM; echo "waiting" now; sleep 60 & wait`;
      const job = agent.start(buildOf(stepWith({ store, path: 'deps', 'save-on-failure': true }, command)).jobs[0]);
      await until(() => expect(job.log()).toContain('waiting now'));
      job.cancel();
      const { log, annotations } = await job.result;
      expect([entryFiles(store), annotations], log).toEqual([[], []]);
      expect(readdirSync(join(agent.home, 'tmp')).filter((name) => name.startsWith('pitlane'))).toEqual([]);
    });

    test.for(['cancel', 'kill'] as const)('by %s frees the slot only once the work has stopped', async (how) => {
      const options = { remotes: remotesWith(plugin) };
      const [journal, turn] = [join(scratch(), 'journal'), { store: scratch(), group: 'deploy' }];
      const endless = `trap '' HUP; echo "deploying" now; for i in $(seq 600); do echo first >>${journal}; sleep 0.1; done`;
      const holder = new RealAgent(options).start(buildOf(stepWith({ turn }, endless)).jobs[0]);
      await until(() => expect(holder.log()).toContain('deploying now'));
      const next = `echo second >>${journal}; sleep 0.5; echo second >>${journal}`;
      const waiter = new RealAgent(options).start(buildOf(stepWith({ turn }, next)).jobs[0]);
      await until(() => expect(waiter.log()).toContain('Waiting for deploy'));
      holder[how]();
      expectPassed(await waiter.result);
      await holder.result;
      expect(readFileSync(journal, 'utf8')).toMatch(/^(first\n)+second\nsecond\n$/);
    });

    test('stops work that has left the process group before it frees the slot', async () => {
      const options = { remotes: remotesWith(plugin) };
      const [journal, turn] = [join(scratch(), 'journal'), { store: scratch(), group: 'deploy' }];
      const detached = `setsid sh -c 'for i in $(seq 300); do echo first >>${journal}; sleep 0.1; done' >/dev/null 2>&1 &`;
      const holder = new RealAgent(options).start(buildOf(stepWith({ turn }, `${detached} sleep 60`)).jobs[0]);
      await until(() => expect(existsSync(journal)).toBe(true));
      holder.cancel();
      await holder.result;
      expectPassed(await new RealAgent(options).run(stepWith({ turn }, `echo second >>${journal}; sleep 0.5`)));
      expect(readFileSync(journal, 'utf8')).toMatch(/^(first\n)+second\n$/);
    });

    test('between the turn and the command gives the slot back at once', async () => {
      const slow = tagged(writeTree(scratch(), { 'hooks/pre-command': 'echo "pulling" now; sleep 60' }), 'v1');
      const agent = new RealAgent({ remotes: { ...remotesWith(plugin), 'github.com/octo/slow': slow } });
      const plugins = [
        { [pluginSource]: { turn: { store: scratch(), group: 'deploy' } } },
        { 'github.com/octo/slow#v1': {} },
      ];
      const job = agent.start(buildOf({ steps: [{ command: 'true', plugins }] }).jobs[0]);
      await until(() => expect(job.log()).toContain('pulling now'));
      job.cancel();
      expect((await job.result).log).toContain('Gave back the slot in deploy.');
    });

    test('of "pitlane turn" in the command takes it out of the queue too', async () => {
      const options = { remotes: remotesWith(plugin) };
      const [gate, store] = [join(scratch(), 'gate'), scratch()];
      const start = (command) => {
        const step = {
          command: `node ${commandPath} turn --store ${store} --group deploy -- sh -c '${command}'; true`,
        };
        return new RealAgent(options).start(buildOf({ steps: [step] }).jobs[0]);
      };
      await expectCancelLeavesQueue(start, gate);
    });

    test('of a job that waits takes it out of the queue', async () => {
      const options = { remotes: remotesWith(plugin) };
      const [gate, turn] = [join(scratch(), 'gate'), { store: scratch(), group: 'deploy' }];
      const start = (command) => new RealAgent(options).start(buildOf(stepWith({ turn }, command)).jobs[0]);
      await expectCancelLeavesQueue(start, gate);
    });
  });

  test('plan uploads its steps, and of two builds that wait only the newer one deploys', async () => {
    const journal = join(scratch(), 'journal');
    const steps = `steps:\n  - command: echo $$BUILDKITE_BUILD_NUMBER $TARGET >>${journal}\n`;
    const agent = new RealAgent({ remotes: remotesWith(plugin, { 'steps.yml': steps }), env: { TARGET: 'eu' } });
    const organization = new Organization();
    const pipeline = stepWith({ store: scratch(), plan: { mode: 'superseded', steps: 'steps.yml' } });
    const builds = [1, 2].map(() => buildOf(pipeline, organization));
    const jobs = await agent.drain(organization);
    const logs = jobs.map(({ log }) => log).join('\n');
    expect([builds.map(({ cancelled }) => cancelled), readFileSync(journal, 'utf8')], logs).toEqual([
      [true, false],
      '2 eu\n',
    ]);
    expect(jobs.flatMap(({ annotations }) => annotations)).toMatchObject([
      { scope: 'build', body: expect.stringContaining('superseded') },
    ]);
  });

  describe.for(['plan', 'approve'])('a %s step fails, so that nothing after it runs, if after its command', (task) => {
    test.for([
      ['Node is killed', (folder) => `echo 'kill -9 $$' >${folder}/fault`],
      ['Node ends with 0 and does nothing', (folder) => `echo 'exit 0' >${folder}/fault`],
      ['no temporary file can be made', (folder) => `rm -r ${folder}/tmp`],
    ])('%s', async ([, commandIn]) => {
      const script = `#!/bin/sh\n[ "$1" = --version ] || . "\${0%/*}/fault"\nexec ${process.execPath} "$@"`;
      const folder = writeTree(scratch(), { node: script, fault: '', 'tmp/': '' });
      chmodSync(join(folder, 'node'), 0o755);
      const env = { PITLANE_NODE: join(folder, 'node'), PITLANE_TMPDIR: join(folder, 'tmp') };
      const agent = new RealAgent({
        remotes: remotesWith(plugin, { 'steps.yml': 'steps: [{ command: deploy }]' }),
        env,
      });
      const [asking] = stepWith({ [task]: { steps: 'steps.yml' } }, commandIn(folder)).steps;
      const build = buildOf({ steps: [asking, 'wait', { command: 'true' }] });
      const jobs = await agent.drain(build.organization);
      expect([jobs.map(({ exitStatus }) => exitStatus), build.uploads.length], jobs[0].log).toEqual([[2], 1]);
    });
  });

  test('approve opens for two different approvers, and no sooner', async () => {
    const journal = join(scratch(), 'journal');
    const steps = `steps:\n  - command: echo $TARGET $$BUILDKITE_BUILD_NUMBER >>${journal}\n`;
    const agent = new RealAgent({ remotes: remotesWith(plugin, { 'steps.yml': steps }) });
    const pipeline = stepWith({ approve: { required: 2, steps: 'steps.yml', message: 'Costs $5' } });
    const asking = buildOf({ steps: [{ ...pipeline.steps[0], env: { TARGET: 'eu' } }] });
    const runAll = async () => {
      for (const job of await agent.drain(asking.organization)) expectPassed(job);
    };
    await runAll();
    expect(asking.jobs.find(({ state }) => state === 'blocked').step.prompt).toContain('Costs $5');
    for (const name of ['first', 'first', 'second']) {
      expect(existsSync(journal)).toBe(false);
      asking.unblock({ id: name, name, email: `${name}@example.test` }, { Decision: 'approve' });
      await runAll();
    }
    expect(readFileSync(journal, 'utf8')).toBe('eu 1\n');
  });

  describe("the manual's example", () => {
    /**
     * Stands in for the docker and docker-compose plugins, by what their manuals say a container gets: the checkout, a
     * home of its own, and only the variables that `environment` lists.
     */
    const containerHook = `#!/usr/bin/env node
      const { environment = [], image, 'mount-checkout': mounts = Boolean(image) } = JSON.parse(process.env.BUILDKITE_PLUGIN_CONFIGURATION);
      const home = require('fs').mkdtempSync(process.env.TMPDIR + '/container-');
      const listed = environment.map((item) => (item.includes('=') ? item.split('=') : [item, process.env[item]]));
      const env = { PATH: process.env.PATH, HOME: home, ...Object.fromEntries(listed) };
      const options = { env, cwd: mounts ? '.' : home, stdio: 'inherit' };
      process.exitCode = require('child_process').spawnSync('sh', ['-ec', process.env.BUILDKITE_COMMAND], options).status;`;

    function containerPlugins() {
      const folder = writeTree(scratch(), { 'hooks/command': containerHook, 'plugin.yml': 'name: Container' });
      chmodSync(join(folder, 'hooks/command'), 0o755);
      tagged(folder, 'v5.13.0', 'v5.14.0');
      const names = ['docker', 'docker-compose'].map((name) => `github.com/buildkite-plugins/${name}-buildkite-plugin`);
      return Object.fromEntries(names.map((name) => [name, folder]));
    }

    test.for([
      ['README.md', 'On Buildkite:', 'added 1 package'],
      ['docs/reference/buildkite.md', '# Buildkite', undefined],
      ['docs/reference/buildkite.md', '## Docker', undefined],
      ['docs/reference/buildkite.md', '`docker-compose` mounts', 'added 1 package'],
    ])('in %s after "%s" hits on a second agent', async ([page, marker, installs]) => {
      const options = { remotes: { ...remotesWith(plugin, project), ...containerPlugins() } };
      const pipeline = exampleIn(page, marker).replace('/mnt/ci-cache', scratch());
      expectPassed(await new RealAgent(options).run(pipeline), 'Saved ');
      const second = await new RealAgent(options).run(pipeline);
      expectPassed(second, "Restored the key's entry");
      expect(/added 1 package/.exec(second.log)?.[0]).toBe(installs);
    });

    test('for Kubernetes hits in a second pod', async () => {
      await using bucket = await startBucket();
      const env = { ...bucket.site().env(), BUILDKITE_KUBERNETES_EXEC: 'true' };
      const options = { remotes: remotesWith(plugin, project), env };
      const pipeline = exampleIn('docs/reference/buildkite.md', '## Kubernetes').replace(/s3:.*/, bucket.options.store);
      expectPassed(await new RealAgent(options).run(pipeline), 'Saved ');
      expectPassed(await new RealAgent(options).run(pipeline), "Restored the key's entry");
    });

    test('for hosted agents hits on a second agent that has the volume', async () => {
      const [options, volume] = [
        { remotes: remotesWith(plugin, project), env: { BUILDKITE_COMPUTE_TYPE: 'hosted' } },
        scratch(),
      ];
      const run = () => {
        const agent = new RealAgent(options);
        // A hosted agent links each path of "cache" to the volume.
        writeTree(agent.home, { 'hooks/post-checkout': `ln -s ${volume} .pitlane-store` });
        return agent.run(exampleIn('docs/reference/buildkite.md', '## Hosted agents'));
      };
      expectPassed(await run(), 'Saved ');
      expectPassed(await run(), "Restored the key's entry");
    });
  });
});
