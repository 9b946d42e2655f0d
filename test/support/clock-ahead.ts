import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { scratch, writeTree } from './trees.ts';

/** A `node` whose clock is ahead by the milliseconds in TEST_CLOCK_AHEAD, so that a test need not wait or hurry. */
export function nodeWithClock(): string {
  const folder = scratch();
  writeTree(folder, {
    'clock.cjs': 'const now = Date.now; Date.now = () => now() + Number(process.env.TEST_CLOCK_AHEAD ?? 0);',
    node: `#!/bin/sh\nexec '${process.execPath}' --require '${folder}/clock.cjs' "$@"\n`,
  });
  chmodSync(join(folder, 'node'), 0o755);
  return join(folder, 'node');
}
