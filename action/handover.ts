/** Passes the keys and results of the restore from the main step to the post step. */
import { randomUUID } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../src/base/errors.ts';
import type { RestoreOutcome } from '../src/report/report.ts';
import type { EngineHandover } from './engines.ts';
import { readState, saveState, warn } from './runner.ts';

const STATE = 'handover';

export interface StepHandover extends EngineHandover {
  /** With secrets hidden. The post step writes the summary, so that one table shows the restore and the save. */
  outcomes: RestoreOutcome[];
}

/**
 * State reaches the post step in a variable, which is too small for many caches, so the state only names a file.
 * False if that file could not be written.
 */
export function leaveHandover(handover: StepHandover): boolean {
  const file = join(process.env.RUNNER_TEMP || tmpdir(), `pitlane-${randomUUID()}.json`);
  saveState(STATE, file);
  try {
    writeFileSync(file, JSON.stringify(handover), { mode: 0o600 });
    return true;
  } catch (error) {
    warn(`The keys could not be kept for the post step: ${messageOf(error)}`);
    return false;
  }
}

/** False if the main step ended before it restored, in which case it has said why. */
export function wasHandoverLeft(): boolean {
  return readState(STATE) !== undefined;
}

export function takeHandover(): StepHandover | undefined {
  const file = readState(STATE) ?? '';
  try {
    const handover: StepHandover = JSON.parse(readFileSync(file, 'utf8'));
    rmSync(file);
    return handover;
  } catch (error) {
    warn(`The keys that the restore kept are gone, so they are computed again: ${messageOf(error)}`);
    return undefined;
  }
}
