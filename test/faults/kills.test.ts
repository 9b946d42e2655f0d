/** @module-tag long */
import { existsSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import type { RunningCommand } from '../support/command.ts';
import { directorySite, entryFiles, Machine } from '../support/machine.ts';
import { treeDifferences } from '../support/tree-description.ts';
import { describeTree, expectSameTree } from '../support/trees.ts';
import {
  filesOf,
  forSegment,
  gitHubScene,
  MiB,
  noise,
  partialFiles,
  savedScene,
  stagingIn,
  startStep,
} from './scene.ts';

/** Large enough for threads and several parts. */
const files = { ...filesOf('new', 200, 2000), 'out/large': noise('large', 9 * MiB) };
const old = filesOf('old', 100, 2000);
const isStaging = (name: string) => name.includes('.pitlane-staging-');

/** Sends the signal `delay` milliseconds after `begun` first holds. */
async function signalAfter(step: RunningCommand, signal: NodeJS.Signals, begun: () => boolean, delay: number) {
  while (!begun() && step.process.exitCode === null) await sleep(1);
  await sleep(delay);
  step.process.kill(signal);
  return step.result;
}

describe.concurrent.skipIf(process.platform === 'win32').for(['SIGTERM', 'SIGKILL'] as const)('%s', (signal) => {
  test('at any moment of a restore leaves whole files, and the next run clears up', async () => {
    const site = directorySite();
    const saver = new Machine(site).write(files);
    await saver.save();
    let interrupted = 0;
    // The last moment is within the renames: it waits for the first of them.
    for (const delay of [0, 10, 40, 100, 200, 'renames'] as const) {
      const machine = new Machine(site).write(old);
      const before = describeTree(machine.at('out'));
      const begun = () =>
        delay === 'renames'
          ? !readFileSync(machine.at('out/d0/f0')).equals(old['out/d0/f0'])
          : readdirSync(machine.at('out')).some(isStaging);
      const { code } = await signalAfter(startStep('restore', site, machine), signal, begun, Number(delay) || 0);
      if (code !== 0) interrupted++;
      if (signal === 'SIGTERM') {
        const after = describeTree(machine.at('out'));
        if (treeDifferences(before, after).length > 0) expectSameTree(saver.at('out'), after);
      }
      for (const [name, content] of Object.entries(files)) {
        const found = existsSync(machine.at(name)) ? readFileSync(machine.at(name)) : undefined;
        expect(found ? found.equals(content) || old[name]?.equals(found) : !old[name], name).toBe(true);
      }
      expect((await machine.restore()).status).toBe('hit');
      expectSameTree(saver.at('out'), machine.at('out'));
    }
    expect(interrupted).toBeGreaterThan(0);
  });

  test('at any moment of a save to a directory leaves a whole entry or none, and no pile', async () => {
    const site = directorySite();
    const saver = new Machine(site).write(files);
    const before = describeTree(saver.workspace);
    let interrupted = 0;
    for (const delay of [0, 0, 20, 80, 200]) {
      const [earlier, entries] = [partialFiles(site.store), entryFiles(site.store).length];
      const key = `k${entries}`;
      const begun = () => partialFiles(site.store).some((file) => !earlier.includes(file));
      await signalAfter(startStep('save', site, saver, ['--key', key]), signal, begun, delay);
      expect(partialFiles(site.store).length).toBeLessThanOrEqual(signal === 'SIGKILL' ? 1 : 0);
      const reader = new Machine(site, { key });
      const { status, warnings } = await reader.restore();
      expect(warnings).toEqual([]);
      if (status === 'miss') interrupted++;
      else expectSameTree(saver.at('out'), reader.at('out'));
    }
    expect(interrupted).toBeGreaterThan(0);
    expect((await saver.save()).status).toBe('saved');
    expect(partialFiles(site.store)).toEqual([]);
    expectSameTree(before, saver.workspace);
  });

  test.for(['lookup', 'reserve', 'put-block', 'put-block-list', 'finalize'])(
    'during the %s of a save to GitHub does not stop the next one',
    async (kind) => {
      await using scene = await gitHubScene();
      const saver = scene.machine().write(filesOf('parts', 3, 400_000));
      const step = startStep('save', scene.site, saver, ['--key', 'k', '--upload-chunk-size', '1MiB']);
      const when = () => step.process.kill(signal);
      const fault = scene.github.fail(kind, { effect: 'stall', when });
      expect(await step.result).toMatchObject(signal === 'SIGTERM' ? { code: 143 } : { signal });
      expect([fault.struck, scene.github.entries.all()]).toEqual([1, []]);
      expect((await scene.machine({}, { workspace: saver.workspace }).save()).status).toBe('saved');
    },
  );

  test('during a download leaves no target, and the next run clears up even if it misses', async () => {
    await using scene = await savedScene();
    const machine = scene.machine();
    const step = startStep('restore', scene.site, machine);
    const fault = scene.github.fail('get-blob', { effect: 'stall', at: 0.5, when: forSegment });
    await signalAfter(step, signal, () => fault.struck > 0, 20);
    expect(readdirSync(machine.workspace).map(isStaging)).toEqual(signal === 'SIGKILL' ? [true] : []);
    expect((await machine.restore({ key: 'absent' })).status).toBe('miss');
    expect(readdirSync(machine.workspace)).toEqual([]);
  });
});

test.concurrent('the staging folder of a restore that still runs is left alone', async () => {
  await using scene = await savedScene();
  const machine = scene.machine();
  let seen: string[] = [];
  const action = async () => {
    await machine.restore({ key: 'absent' });
    seen = stagingIn(machine.workspace);
  };
  scene.github.fail('get-blob', { effect: 'run', action, when: forSegment });
  await startStep('restore', scene.site, machine).result;
  expect(seen).toHaveLength(1);
  expectSameTree(scene.original, machine.at('out'));
});

test.concurrent("another machine's leftovers are cleared once they are an hour old", async () => {
  const site = directorySite();
  const machine = new Machine(site).write({ 'out/a': 'a' });
  await machine.save();
  const uploads = join(dirname(entryFiles(site.store)[0]), '../../../uploads');
  for (const minutes of [50, 70]) {
    const name = `00000000-1-${minutes}`;
    machine.write({ [`.pitlane-staging-${name}/0`]: '' });
    writeFileSync(join(uploads, name), '');
    const time = new Date(Date.now() - minutes * 60_000);
    for (const path of [machine.at(`.pitlane-staging-${name}`), join(uploads, name)]) utimesSync(path, time, time);
  }
  await machine.restore({ key: 'new' });
  await machine.finish({ key: 'new' });
  expect(stagingIn(machine.workspace)).toEqual(['.pitlane-staging-00000000-1-50']);
  expect(readdirSync(uploads)).toEqual(['00000000-1-50']);
});
