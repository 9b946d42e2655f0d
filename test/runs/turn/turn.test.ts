import { appendFileSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { listProcesses } from '../../../src/runs/turn/processes.ts';
import { Agent, pitlane as plugin } from '../../stand-ins/agent/index.ts';
import { startGitHub } from '../../stand-ins/github/index.ts';
import { Job } from '../../stand-ins/runner/index.ts';
import { commandPath, pitlane } from '../../support/command.ts';
import { library } from '../../support/machine.ts';
import { scratch } from '../../support/trees.ts';
import { newGroup, until } from './fixtures.ts';

type Group = ReturnType<typeof newGroup>;

const again = ({ store }: Group) =>
  `'${process.execPath}' '${commandPath}' turn --store ${store} --group g --wait 20s -- sh -c 'echo inner $PITLANE_FENCE'`;

/** The next run writes to the journal, and stays long enough to see any older work do so too. */
async function expectNoOverlap(group: Group) {
  await library.turn({ ...group.options, wait: '60s' }, group.context, async () => {
    appendFileSync(group.journal, 'new\n');
    await sleep(300);
  });
  expect(group.entries().at(-1)).toBe('new');
}

/** A path to the group's store that can be cut off, while others still reach it. */
function wayTo({ store }: Group) {
  const path = join(scratch(), 'way');
  symlinkSync(store, path);
  const cut = () => {
    symlinkSync(process.execPath, `${path}.new`);
    renameSync(`${path}.new`, path);
  };
  return { path, cut };
}

describe.concurrent('the library', () => {
  test('runs go one at a time in order, see their position, and a failed one lets the next in', async () => {
    const group = newGroup();
    const end = await group.hold({ workflow: 'CI\n::error::forged', job: '' });
    const [order, notices]: [unknown[], string[]] = [[], []];
    const failing = library.turn(group.options, group.context, () => Promise.reject(new Error('broken')));
    const failure = failing.catch((error) => order.push(error.message));
    await group.waiting(1);
    const last = library.turn(group.options, group.context, ({ fence }) => fence, {
      onNotice: (notice) => notices.push(notice),
    });
    await until(() => expect(notices).toEqual(['Waiting for g: position 2, behind CI #1, build.']));
    const shown = await pitlane(['queue', '--store', group.store], group);
    expect(shown.stdout).toMatch(/^g: 1 holding, 2 waiting\n {2}holds .* CI\\n::error::forged #1\n {2}1\. /);
    await end();
    await failure;
    expect(await last).toMatchObject({ status: 'granted', fence: 3, result: 3 });
    expect(order).toEqual(['broken']);
    expect(await library.queue({ store: group.store }, group.context)).toEqual({ groups: [] });
  });

  test('parallel needs no store, and an inner turn enters again without releasing', async () => {
    const group = newGroup();
    const { context, options } = group;
    expect(await library.turn({ mode: 'parallel', store: 'ftp://x' }, context, () => 1)).toMatchObject({ result: 1 });
    await library.turn(options, context, async ({ variables }) => {
      const inner = await library.turn(options, { ...context, env: variables }, () => 0);
      expect(inner).toMatchObject({ reentered: true, fence: 1 });
      expect((await library.turn({ ...options, maxQueue: 0 }, context, () => 0)).status).toBe('full');
    });
  });

  test('a released holder is told to stop, and its call rejects', async () => {
    const { options, context, queue } = newGroup();
    const turn = library.turn({ ...options, lease: '4s' }, context, async ({ signal }) => {
      await library.queue({ ...options, release: (await queue()).holders[0].ticket.slice(0, 8) }, context);
      await until(() => expect(signal.aborted).toBe(true));
    });
    await expect(turn).rejects.toThrow('lost its turn in g, because its ticket was taken out');
    await expect(library.queue({ ...options, release: 'zz' }, context)).rejects.toThrow("is no ticket's id");
  });
});

describe.concurrent('the command', () => {
  test('passes on the fence and the exit code, enters again, and gives the slot back', async () => {
    const group = newGroup();
    const { code, stdout } = await group.command(`${again(group)}; echo outer $PITLANE_FENCE; exit 7`).result;
    expect({ code, stdout }).toEqual({ code: 7, stdout: 'inner 1\nouter 1\n' });
    expect((await group.queue()).holders).toEqual([]);
  });

  test('exits with 4 or 5 unless granted, and runs nothing', async () => {
    const group = newGroup();
    const end = await group.hold();
    const refused = (...flags: string[]) => group.command(`echo ran >>${group.journal}`, ...flags).result;
    expect(await refused('--max-queue', '0')).toMatchObject({ code: 5, stderr: expect.stringContaining('is full') });
    expect(await refused('--wait', '1s')).toMatchObject({ code: 5, stderr: expect.stringContaining('no turn in g') });
    const older = refused('--mode', 'preempt');
    await group.waiting(1);
    const newer = library.turn({ ...group.options, mode: 'preempt', stale: 'run' }, group.context, () => 0);
    expect(await older).toMatchObject({ code: 4, stderr: expect.stringContaining('superseded in g by CI #1') });
    await Promise.all([end(), newer]);
    expect(group.entries()).toEqual([]);
  });

  test.for(['SIGKILL', 'SIGTERM'] as const)('after %s, its work ends before the slot is free', async (signal) => {
    const group = newGroup();
    const run = group.command(group.stubborn, '--lease', '8s');
    await group.started();
    run.process.kill(signal);
    await until(async () => expect((await group.queue()).holders).toEqual([]));
    await expectNoOverlap(group);
  });

  test('stops its command if the keeper is killed', async () => {
    const group = newGroup();
    const run = group.command(group.stubborn, '--lease', '8s');
    await group.started();
    const own = listProcesses().filter(({ parent }) => parent === run.process.pid);
    for (const { pid } of own.filter(({ text }) => text.includes('keeper.js'))) process.kill(pid, 'SIGKILL');
    expect(await run.result).toMatchObject({ code: 1, stderr: expect.stringContaining('kept its lease was ended') });
    await expectNoOverlap(group);
  });
});

describe.concurrent('the action', () => {
  test('holds the slot between steps, enters again, and only the outer release frees it', async () => {
    const group = newGroup();
    const job = new Job();
    const first = await job.uses('action/turn', group.options);
    expect(first.outputs).toMatchObject({ status: 'granted', fence: '1', waited: expect.stringMatching(/^\d+$/) });
    expect((await job.run(again(group))).log).toContain('inner 1');
    expect((await job.uses('action/turn', group.options)).outputs.fence).toBe('1');
    await job.uses('action/turn', { release: true });
    const sibling = await new Job().uses('action/turn', { ...group.options, 'max-queue': 0 });
    expect(sibling).toMatchObject({ exitCode: 1, outputs: { status: 'full' } });
    await job.uses('action/turn', { release: true, group: 'g' });
    expect((await group.queue()).holders).toEqual([]);
    await job.finish();
    expect(job.status).toBe('success');
  });

  test('gives the slot back after a cancel', async () => {
    const group = newGroup();
    const job = new Job();
    await job.uses('action/turn', group.options);
    job.cancel();
    await job.finish();
    expect((await group.queue()).holders).toEqual([]);
  });

  test.for(['write', 'read'] as const)('a superseded run with "actions: %s"', async (actions) => {
    await using github = await startGitHub();
    github.contents.runs.set(9000000001, { status: 'in_progress' });
    const group = newGroup();
    const end = await group.hold();
    const job: Job = new Job({ github, onLine: (line) => line.includes('being cancelled') && job.cancel() });
    const mode = { mode: 'superseded', stale: 'run' } as const;
    const step = job.uses('action/turn', { ...group.options, ...mode, token: github.token({ actions }) });
    await group.waiting(1);
    const newer = library.turn({ ...group.options, ...mode }, group.context, () => 0);
    const { exitCode, outputs, log } = await step;
    await Promise.all([end(), newer]);
    expect([exitCode, outputs.status]).toEqual([1, 'superseded']);
    expect(job.status).toBe(actions === 'write' ? 'cancelled' : 'failure');
    expect(log.includes('needs the permission "actions: write"')).toBe(actions === 'read');
  });

  test('a killed runner frees the slot long before its lease ends', async () => {
    const group = newGroup();
    const step = join(commandPath, '../../action/turn.js');
    const inputs = `INPUT_STORE=${group.store} INPUT_GROUP=g INPUT_LEASE=1h`;
    const { log } = await new Job().run(`${inputs} '${process.execPath}' '${step}'; kill -9 $$`);
    expect(log).toContain('Got a turn in g');
    await until(async () => expect((await group.queue()).holders).toEqual([]));
  });
});

describe.concurrent('the plugin', () => {
  test('holds the slot for the command, and gives it back after a failure', async () => {
    const group = newGroup();
    const plugins = [plugin({ store: group.store, turn: { group: 'g' } })];
    const job = await new Agent().run({ plugins, command: `${again(group)}; exit 3` });
    expect(job).toMatchObject({ exitStatus: 3, env: { PITLANE_FENCE: '1' }, log: expect.stringContaining('inner 1') });
    expect((await group.queue()).holders).toEqual([]);
  });

  test('runs no command unless granted, and cancels a superseded build', async () => {
    const group = newGroup();
    const end = await group.hold();
    const run = (more: object) => new Agent().run({ plugins: [plugin({ turn: { ...group.options, ...more } })] });
    expect(await run({ 'max-queue': 0 })).toMatchObject({ exitStatus: 5, env: undefined, calls: [] });
    const mode = { mode: 'superseded', stale: 'run' } as const;
    const older = run(mode);
    await group.waiting(1);
    const newer = library.turn({ ...group.options, ...mode }, group.context, () => 0);
    expect(await older).toMatchObject({ exitStatus: 4, env: undefined, calls: [['build', 'cancel']] });
    await Promise.all([end(), newer]);
  });
});

describe.concurrent('a holder that is cut off from the store stops before another run starts, and fails', () => {
  const lease = '8s';
  const fronts: Record<string, (store: string, work: string) => Promise<{ failed: boolean; log: string }>> = {
    async command(store, work) {
      const args = ['turn', '--store', store, '--group', 'g', '--lease', lease, '--', 'sh', '-c', work];
      const { code, stderr } = await pitlane(args, { cwd: scratch() });
      return { failed: code === 1, log: stderr };
    },
    async action(store, work) {
      const job = new Job();
      await job.uses('action/turn', { store, group: 'g', lease });
      await job.run(work);
      // As under `continue-on-error`.
      expect((await job.run('sleep 30')).exitCode).toBe(-1);
      const [post] = await job.finish();
      return { failed: post.exitCode === 1, log: post.log };
    },
    async plugin(store, work) {
      const plugins = [plugin({ turn: { store, group: 'g', lease } })];
      const { exitStatus, log, calls } = await new Agent().run({ plugins, command: `trap 'exit 0' TERM; ${work}` });
      expect(calls).toContainEqual(['build', 'cancel']);
      return { failed: exitStatus === 2, log };
    },
  };

  test.for(Object.keys(fronts))('%s', async (front) => {
    const group = newGroup();
    const way = wayTo(group);
    const run = fronts[front](way.path, group.stubborn);
    await group.started();
    way.cut();
    await expectNoOverlap(group);
    expect(await run).toEqual({ failed: true, log: expect.stringContaining('This run lost its turn in g, because') });
  });
});
