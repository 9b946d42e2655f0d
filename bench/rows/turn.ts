import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Bench, BenchError, type Finding, projectRoot, type Row } from '../bench.ts';
import { startBucket } from '../bucket.ts';
import { median } from '../measure.ts';

interface Place {
  store: string;
  env: Record<string, string>;
}

/** In the long one, a waiter's pause between reads has reached its most. */
const waits = { 'a short wait': 0, 'a wait of 10 s': 10_000 };

/** `pitlane turn` around a command that says when it starts, and ends with its input. */
function take(bench: Bench, { store, env }: Place) {
  const folder = bench.folder('turn');
  const args = ['turn', '--store', store, '--group', 'bench', '--', 'sh', '-c', 'echo slot-taken; cat'];
  const child = spawn(bench.node, [join(projectRoot, 'dist/cli/index.js'), ...args], {
    cwd: folder,
    env: { PATH: process.env.PATH, HOME: folder, ...env },
  });
  const closed = once(child, 'close');
  let said = '';
  const says = (pattern: RegExp) =>
    new Promise<number>((resolve, reject) => {
      const check = () => pattern.test(said) && resolve(performance.now());
      for (const stream of [child.stdout, child.stderr]) stream.on('data', check);
      void closed.then(() => reject(new BenchError(`pitlane turn ended early:\n${said}`)));
      check();
    });
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (piece) => {
      said += piece;
    });
  }
  return {
    says,
    started: () => said.includes('slot-taken'),
    async end() {
      child.stdin.end();
      if ((await closed)[0] !== 0) throw new BenchError(`pitlane turn failed:\n${said}`);
    },
  };
}

/** From the end of one command to the start of the next, so the release counts too. */
async function handOver(bench: Bench, place: Place, wait: number): Promise<number> {
  const holder = take(bench, place);
  await holder.says(/slot-taken/);
  const waiter = take(bench, place);
  await waiter.says(/position|waiting/i);
  await sleep(wait);
  if (waiter.started()) throw new BenchError('Two runs held one slot.');
  const freed = performance.now();
  const [taken] = await Promise.all([waiter.says(/slot-taken/), holder.end()]);
  await waiter.end();
  return (taken - freed) / 1000;
}

/** A run that finds the slot free, from its start to its command's. */
async function alone(bench: Bench, place: Place): Promise<number> {
  const start = performance.now();
  const run = take(bench, place);
  const taken = await run.says(/slot-taken/);
  await run.end();
  return (taken - start) / 1000;
}

async function measure(bench: Bench, name: string, place: Place, atMost: number): Promise<Finding[]> {
  const times = async (one: () => Promise<number>) => {
    const seconds: number[] = [];
    while (seconds.length < bench.rounds) seconds.push(await one());
    return seconds;
  };
  const peer = median(await times(() => alone(bench, place)));
  const findings: Finding[] = [];
  for (const [after, wait] of Object.entries(waits)) {
    const seconds = await times(() => handOver(bench, place, wait));
    const worst = Math.max(...seconds);
    findings.push({
      measure: `A freed slot is taken on ${name}, after ${after}`,
      ours: `${median(seconds).toFixed(2)} s, at worst ${worst.toFixed(2)}`,
      peer: `${peer.toFixed(2)} s`,
      ratio: `${(median(seconds) / peer).toFixed(2)}x as long`,
      target: { text: `${atMost} s`, met: worst <= atMost },
    });
  }
  return findings;
}

export const turn: Row = {
  name: 'turn',
  async run(bench) {
    const findings = await measure(bench, 'a directory', { store: bench.folder('queues'), env: {} }, 0.5);
    await using bucket = await startBucket(bench);
    const { env, inputs } = await bucket.reset();
    findings.push(...(await measure(bench, 'Ceph', { store: inputs?.store ?? '', env }, 3)));
    return { subject: 'Taking turns', peer: 'a new process that finds the slot free', findings };
  },
};
