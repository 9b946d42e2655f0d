import { setTimeout as sleep } from 'node:timers/promises';
import { listProcesses, type Process, type ProcessId } from './keeper-processes.ts';

/** On every keeper's command line. A keeper of another turn has its own slot to give back. */
export const keeperFlag = '--pitlane-keeper';

/** What tells one turn's processes from all others. */
export interface Work {
  /** A process that started with this ticket in `PITLANE_TURNS` belongs to it, wherever it has moved since. */
  ticket: string;
  /** Known to belong to it. */
  known: ProcessId[];
  /** The job's own process, which is never signalled. */
  owner?: ProcessId | undefined;
  /** Text that shows a process to be one of those that close the job. */
  spared: string[];
}

const isSame = (a: ProcessId, b: ProcessId | undefined): boolean => a.pid === b?.pid && a.start === b.start;

function withDescendants(all: readonly Process[], roots: Process[]): Set<Process> {
  const found = new Set(roots);
  for (const { pid, start } of found) {
    for (const one of all) if (one.parent === pid && one.start >= start) found.add(one);
  }
  return found;
}

/** Oldest first, so that a shell is stopped before it can go on to its next command. */
function processesOf({ ticket, known, owner, spared }: Work): Process[] {
  const all = listProcesses();
  const mark = new RegExp(`PITLANE_TURNS=[\\w,-]*${ticket}`);
  // Windows shows no environment, so all that the job's process started counts.
  const isRoot = (one: Process): boolean =>
    known.some((id) => isSame(one, id)) ||
    (process.platform === 'win32' ? one.parent === owner?.pid && one.start >= owner.start : mark.test(one.text));
  const isSpared = ({ text }: Process): boolean => [keeperFlag, ...spared].some((sign) => text.includes(sign));
  const members = [...withDescendants(all, all.filter(isRoot))];
  const exempt = withDescendants(all, members.filter(isSpared));
  return members
    .filter((one) => !exempt.has(one) && !isSame(one, owner) && one.pid !== process.pid)
    .sort((a, b) => a.start - b.start || a.pid - b.pid);
}

/** Half of the quarter that a holder has to stop in. */
export const graceOf = (lease: number): number => Math.min(lease / 8, 10_000);

/** Sends SIGTERM, and SIGKILL to what is left after `grace`. Resolves once all are gone, or have outlived that too. */
export async function stopWork(work: Work, grace: number): Promise<void> {
  const deadline = performance.now() + grace;
  // Remembered, since a process loses its ancestry when its parent ends.
  const known = [...work.known];
  for (let kills = 0, first = true; kills < 20; first = false) {
    const left = processesOf({ ...work, known });
    if (left.length === 0) return;
    known.push(...left.filter((one) => !known.some((id) => isSame(one, id))));
    const isLate = performance.now() >= deadline;
    if (isLate) kills++;
    for (const { pid } of first || isLate ? left : []) {
      try {
        process.kill(pid, isLate ? 'SIGKILL' : 'SIGTERM');
      } catch {
        // It has ended, or it is another user's.
      }
    }
    await sleep(isLate ? 25 : Math.min(100, Math.max(0, deadline - performance.now())));
  }
}
