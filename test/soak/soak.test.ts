/** @module-tag long */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sha256 } from '../../src/archive/format/digest.ts';
import { mapLimited } from '../../src/base/concurrency.ts';
import { filesOf, MiB, noise, partialFiles, stagingIn, startStep } from '../faults/scene.ts';
import { Machine } from '../support/machine.ts';
import { seeded } from '../support/seed.ts';
import { removeTree } from '../support/trees.ts';
import { type Ground, grounds } from './grounds.ts';

const { seed, numRuns: rounds } = seeded(process.env.MODE === 'soak' ? 1000 : 30);
const roundsAtOnce = 3;
const roundsToAKey = 3;
/** Far beyond the jobs' own `timeout`. */
const hang = 90_000;

const sometimes = <T>(arbitrary: fc.Arbitrary<T>, oneIn: number) =>
  fc.tuple(fc.nat(oneIn - 1), arbitrary).map(([die, value]) => (die === 0 ? value : undefined));
/** The moment is a percentage of the time that jobs have lately taken. Most of the rest is Node starting. */
const kill = fc.record({ signal: fc.constantFrom('SIGTERM', 'SIGKILL'), moment: fc.integer({ min: 50, max: 100 }) });
const plans = fc.noBias(
  fc.record({
    fault: fc.nat(),
    damage: sometimes(fc.nat(), 5),
    killSaver: sometimes(kill, 4),
    killRestorer: sometimes(kill, 4),
    warm: fc.boolean(),
  }),
);
type Plan = typeof plans extends fc.Arbitrary<infer T> ? T : never;

const keyOf = (round: number) => `soak-${Math.floor(round / roundsToAKey)}`;

/** What the saver of a round builds. Now and then it is large enough for threads and several parts. */
function treeOf(round: number): Record<string, Buffer> {
  const large = round % 12 === 4 && { 'out/large': Buffer.alloc(9 * MiB, noise(`large ${round}`, 600_000)) };
  return { ...filesOf(`round ${round}`, 20, 200 + (round % 5) * 3000), 'out/round': Buffer.from(`${round}`), ...large };
}

const digestsOf = (files: Record<string, Buffer>) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, sha256(bytes)]));

function digestsIn({ workspace }: Machine): Record<string, string> {
  const names = readdirSync(workspace, { recursive: true, encoding: 'utf8' }).filter(
    (name) => !name.includes('.pitlane-staging-') && statSync(join(workspace, name)).isFile(),
  );
  return digestsOf(Object.fromEntries(names.map((name) => [name, readFileSync(join(workspace, name))])));
}

class Soak {
  readonly tally: Record<string, number> = {};
  readonly faults: { readonly struck: number }[] = [];
  readonly #ground: Ground;
  /** Every name with every content that a saver has had. */
  readonly #built = new Set<string>();
  #usualTime = 400;

  constructor(ground: Ground) {
    this.#ground = ground;
  }

  async round(round: number, plan: Plan): Promise<void> {
    const fault = this.#ground.disturb?.(plan.fault);
    if (fault) this.faults.push(fault);
    if (plan.damage !== undefined) await this.#ground.damage(plan.damage);
    const run = { commit: sha256(Buffer.from(keyOf(round) + (round % 2))).slice(0, 40) };
    const saver = new Machine(this.#ground.site, {}, run).write(treeOf(round));
    for (const file of Object.entries(digestsOf(treeOf(round)))) this.#built.add(file.join());
    const restorer = new Machine(this.#ground.site, {}, { home: saver.home });
    await Promise.all([this.#job('save', saver, round, plan.killSaver), this.#restore(restorer, round, plan)]);
    for (const folder of [saver.workspace, saver.home, restorer.workspace]) removeTree(folder);
  }

  async #restore(machine: Machine, round: number, { warm, killRestorer }: Plan): Promise<void> {
    if (warm) machine.write({ ...filesOf('old', 10, 100), 'out/mine': 'mine' });
    const before = digestsIn(machine);
    const outcome = await this.#job('restore', machine, round, killRestorer);
    const after = digestsIn(machine);
    const where = `round ${round} of seed ${seed}`;
    if (!outcome && killRestorer?.signal === 'SIGKILL') {
      const strange = Object.entries(after).filter(([name, digest]) => {
        return before[name] !== digest && !this.#built.has([name, digest].join());
      });
      expect(strange, where).toEqual([]);
      expect(Object.keys(after), where).toEqual(expect.arrayContaining(Object.keys(before)));
      await machine.restore({ key: 'absent', stallTimeout: '1s' });
    } else if (outcome ? outcome.matchedKey : existsSync(machine.at('out/round'))) {
      const source = Number(readFileSync(machine.at('out/round')));
      expect(after, where).toEqual({ ...before, ...digestsOf(treeOf(source)) });
      if (outcome) expect(outcome.matchedKey, where).toBe(keyOf(source));
      if (outcome) expect(outcome.status, where).toBe(keyOf(source) === keyOf(round) ? 'hit' : 'fallback');
    } else expect(after, where).toEqual(before);
    expect(stagingIn(machine.workspace), where).toEqual([]);
  }

  /** Gives the job's outcome, or nothing if its signal ended it. */
  async #job(half: 'restore' | 'save', machine: Machine, round: number, end: Plan['killSaver']) {
    const own = half === 'restore' ? ['--restore-keys', 'soak-'] : ['--upload-chunk-size', '1MiB'];
    const flags = ['--key', keyOf(round), '--stall-timeout', '1s', '--timeout', '30s', ...own];
    const started = performance.now();
    const step = startStep(half, this.#ground.site, machine, flags);
    if (end)
      void sleep((this.#usualTime * end.moment) / 100).then(() => step.process.kill(end.signal as NodeJS.Signals));
    const watchdog = setTimeout(() => step.process.kill('SIGKILL'), hang);
    const { code, signal, stdout, stderr } = await step.result;
    clearTimeout(watchdog);
    const time = performance.now() - started;
    const where = `the ${half} of round ${round} of seed ${seed}: ${stderr}`;
    expect(time, where).toBeLessThan(hang);
    const killed = end !== undefined && (signal === end.signal || (end.signal === 'SIGTERM' && code === 143));
    if (!killed) expect(code, where).toBe(0);
    // It falls faster than it rises, as some jobs wait out a fault.
    if (!killed) this.#usualTime = Math.min(this.#usualTime * 1.1, (this.#usualTime + time) / 2);
    const outcome = killed ? undefined : JSON.parse(stdout).caches[0];
    const word = `${half} ${outcome?.status ?? 'killed'}`;
    this.tally[word] = (this.tally[word] ?? 0) + 1;
    return outcome;
  }
}

describe.skipIf(process.platform === 'win32')('savers and restorers under random faults and kills', () => {
  for (const { name, start, share, tags = [] } of grounds) {
    test.concurrent(`restore no wrong byte, never hang and never fail on ${name}`, {
      tags,
      timeout: 2 * hang + 3000 * rounds,
    }, async ({ annotate }) => {
      await using ground = await start();
      const soak = new Soak(ground);
      // So that the first restores have an entry to read.
      await soak.round(0, { fault: 0, damage: undefined, killSaver: undefined, killRestorer: undefined, warm: false });
      const planned = fc.sample(plans, { seed, numRuns: Math.ceil(rounds * share) - 1 });
      await mapLimited([...planned.entries()], roundsAtOnce, new AbortController().signal, ([at, plan]) =>
        soak.round(at + 1, plan),
      );
      const struck = soak.faults.reduce((sum, fault) => sum + fault.struck, 0);
      await annotate(JSON.stringify({ ...soak.tally, 'faults struck': struck }));
      expect(soak.tally['save saved']).toBeGreaterThan(0);
      expect((soak.tally['restore hit'] ?? 0) + (soak.tally['restore fallback'] ?? 0)).toBeGreaterThan(0);
      if (ground.disturb) expect(struck).toBeGreaterThan(0);

      // Whatever the store has been through, one undisturbed job mends a key.
      ground.calm?.();
      const options = { key: keyOf(planned.length) };
      const mender = new Machine(ground.site, options);
      await mender.restore();
      expect((await mender.write(treeOf(1)).finish()).status).not.toBe('error');
      expect(await new Machine(ground.site, options).restore()).toMatchObject({ status: 'hit', warnings: [] });
      expect((await mender.save({ key: 'last' })).status).toBe('saved');
      if (ground.site.store) expect(partialFiles(ground.site.store)).toEqual([]);
    });
  }
});
