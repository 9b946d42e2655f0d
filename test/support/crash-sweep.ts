import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { scratch, writeTree } from './trees.ts';

/** What goes wrong, at which step of a job, counted from 1. At 0 nothing does. */
export interface Crash {
  at: number;
  how: 'kill' | 'fail' | 'lose';
}

/** Losing the reply to a read is no different from failing it. */
const writes = /^(write the store|meta-data set|pipeline upload|build cancel|POST|PATCH)/;

/** Plays the scenario once undisturbed, and then with each kind of crash at each of the steps that it gave. */
export async function sweep(scenario: (crash: Crash) => Promise<string[]>, atOnce = 2): Promise<string[]> {
  const steps = await scenario({ at: 0, how: 'kill' });
  const crashes = steps.flatMap((step, index) => {
    const kinds = writes.test(step) ? (['kill', 'fail', 'lose'] as const) : (['kill', 'fail'] as const);
    return kinds.map((how) => ({ at: index + 1, how }));
  });
  const failures: string[] = [];
  const work = async () => {
    for (let crash = crashes.shift(); crash; crash = crashes.shift()) {
      const { at, how } = crash;
      await scenario(crash)
        .then((reached) => expect(reached.length, 'the step was reached').toBeGreaterThanOrEqual(at))
        .catch((error) => failures.push(`${how} at step ${at} (${steps[at - 1]}): ${error.message}`));
    }
  };
  await Promise.all(Array.from({ length: atOnce }, work));
  expect(failures).toEqual([]);
  return steps;
}

/** A `node` for the plugin that crashes so, and the steps that it has come to. */
export function crashingNode({ at, how }: Crash): { node: string; steps(): string[] } {
  const folder = scratch();
  const [node, log] = [join(folder, 'node'), join(folder, 'log')];
  const variables = `TEST_CRASH_NODE='${node}' TEST_CRASH_LOG='${log}' TEST_CRASH_AT=${at} TEST_CRASH_HOW=${how}`;
  const script = `#!/bin/sh\n${variables} exec '${process.execPath}' --require '${import.meta.dirname}/crash.cjs' "$@"\n`;
  writeTree(folder, { node: script });
  chmodSync(node, 0o755);
  return { node, steps: () => (existsSync(log) ? readFileSync(log, 'utf8').trimEnd().split('\n') : []) };
}
