/** Finds and stops the processes that run under a turn. */
import { setTimeout as sleep } from 'node:timers/promises';
import { listProcesses, type Process, type ProcessId } from './processes.ts';

/** Marks a keeper's command line, so that it is never stopped as another turn's work: it has a slot to release. */
export const keeperFlag = '--pitlane-keeper';

/** Identifies the processes that run under one turn, so that they can be stopped if it loses its slot. */
export interface TurnWork {
  /** A process that started with this ticket in `PITLANE_TURNS` belongs to the turn, whoever its parent is now. */
  ticket: string;
  /** Processes that were found to belong to the turn earlier. */
  known: ProcessId[];
  /** The job's own process, which is never signalled. */
  owner?: ProcessId | undefined;
  /** A process whose `text` contains one of these is cleaning up after the job, and is not stopped. */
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
  // Windows does not show a process's environment, so there everything that the job's process started counts.
  const parents = owner ? [...known, owner] : known;
  const isMarked = (one: Process): boolean =>
    onWindows ? parents.some((parent) => isChildOf(parent, one, all)) : mark.test(one.text);
  const roots = all.filter((one) => known.some((id) => isSame(one, id)) || isMarked(one));
  const members = [...withDescendants(all, roots)];
  const containing = (markers: string[]): Process[] =>
    members.filter(({ text }) => markers.some((marker) => text.includes(marker)));
  const exempt = withDescendants(all, containing([keeperFlag, ...spared]));
  // The shell that runs a clean-up hook may have no marker of its own.
  for (const one of withAncestors(all, containing(spared))) exempt.add(one);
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

/** Work gets an eighth of the lease between SIGTERM and SIGKILL, so that it has stopped before the lease ends. */
export const gracePeriodOf = (lease: number): number => Math.min(lease / 8, 10_000);

/** Sends SIGTERM, then SIGKILL to what is left after `grace`. Resolves once all are gone, or after 20 SIGKILLs. */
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
