import { setTimeout as sleep } from 'node:timers/promises';
import { listProcesses, type Process, type ProcessId } from './processes.ts';

/** On every keeper's command line. A keeper of another turn has its own slot to give back. */
export const keeperFlag = '--pitlane-keeper';

/** What tells one turn's processes from all others. */
export interface TurnWork {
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

function withAncestors(all: readonly Process[], roots: Process[]): Set<Process> {
  const found = new Set(roots);
  for (const { parent, start } of found) {
    for (const one of all) if (one.pid === parent && one.start <= start) found.add(one);
  }
  return found;
}

/** On Windows a process keeps the id of a parent that has ended, and a later process may get that id again. */
function isChildOf(parent: ProcessId, one: Process, all: readonly Process[]): boolean {
  if (one.parent !== parent.pid || one.start < parent.start || one.start > (parent.goneAt ?? Infinity)) return false;
  return !all.some(({ pid, start }) => pid === parent.pid && start > parent.start && start <= one.start);
}

/** A turn's processes, oldest first, so that a shell is stopped before it can go on to its next command. */
export function processesOf(
  { ticket, known, owner, spared }: TurnWork,
  all: readonly Process[],
  onWindows: boolean,
): Process[] {
  const mark = new RegExp(`PITLANE_TURNS=[\\w,-]*${ticket}`);
  // Windows shows no environment, so all that the job's process started counts.
  const parents = [...known, ...(owner ? [owner] : [])];
  const isMarked = (one: Process): boolean =>
    onWindows ? parents.some((parent) => isChildOf(parent, one, all)) : mark.test(one.text);
  const roots = all.filter((one) => known.some((id) => isSame(one, id)) || isMarked(one));
  const members = [...withDescendants(all, roots)];
  const showing = (signs: string[]): Process[] =>
    members.filter(({ text }) => signs.some((sign) => text.includes(sign)));
  const exempt = withDescendants(all, showing([keeperFlag, ...spared]));
  // The shell that runs a closing hook may show no sign of its own.
  for (const one of withAncestors(all, showing(spared))) exempt.add(one);
  return members
    .filter((one) => !exempt.has(one) && !isSame(one, owner) && one.pid !== process.pid)
    .sort((a, b) => a.start - b.start || a.pid - b.pid);
}

/** Gives the turn's processes, and remembers them, since a process loses its ancestry when its parent ends. */
export function trackWork(work: TurnWork): Process[] {
  const onWindows = process.platform === 'win32';
  const all = listProcesses();
  for (const id of onWindows ? work.known : []) if (!all.some((one) => isSame(one, id))) id.goneAt ??= Date.now();
  const found = processesOf(work, all, onWindows);
  const fresh = found.filter((one) => !work.known.some((id) => isSame(one, id)));
  work.known.push(...fresh.map(({ pid, start }) => ({ pid, start })));
  return found;
}

/** A holder that cannot renew has the last quarter of its lease to stop in. Its work gets half of that to end by itself. */
export const gracePeriodOf = (lease: number): number => Math.min(lease / 8, 10_000);

/** Sends SIGTERM, and SIGKILL to what is left after `grace`. Resolves once all are gone, or have outlived that too. */
export async function stopWork(work: TurnWork, grace: number): Promise<void> {
  const deadline = performance.now() + grace;
  for (let kills = 0, first = true; kills < 20; first = false) {
    const left = trackWork(work);
    if (left.length === 0) return;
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
