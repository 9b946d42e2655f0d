/** Passes the keys and results of the restore from the main step to the post step. */
import { randomUUID } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../src/base/errors.ts';
import type { EngineHandover } from './engines.ts';
import { readState, saveState, warn } from './runner.ts';

const STATE = 'handover';

/** State reaches the post step in a variable, which is too small for many caches, so the state only names a file. */
export function leaveHandover(handover: EngineHandover): void {
  const file = join(process.env.RUNNER_TEMP || tmpdir(), `pitlane-${randomUUID()}.json`);
  saveState(STATE, file);
  try {
    writeFileSync(file, JSON.stringify(handover), { mode: 0o600 });
  } catch (error) {
    warn(`The keys could not be kept for the post step: ${messageOf(error)}`);
  }
}

/** False if the main step ended before it restored, in which case it has said why. */
export function wasHandoverLeft(): boolean {
  return readState(STATE) !== undefined;
}

export function takeHandover(): EngineHandover | undefined {
  const file = readState(STATE) ?? '';
  try {
    const handover: EngineHandover = JSON.parse(readFileSync(file, 'utf8'));
    rmSync(file);
    return handover;
  } catch (error) {
    warn(`The keys that the restore kept are gone, so they are computed again: ${messageOf(error)}`);
    return undefined;
  }
}
