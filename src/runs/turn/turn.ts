import { randomUUID } from 'node:crypto';
import { withTimeout } from '../../base/clock.ts';
import type { Context, Environment } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import { messageOf } from '../../base/errors.ts';
import { formatCount, formatDuration } from '../../base/units.ts';
import { type RunSettings, skipsStale } from '../../options/tables/run-options.ts';
import { ancestryFor } from '../../platforms/ancestry.ts';
import { subjectOf } from '../../platforms/github/subject.ts';
import { describeRun, lossLine, positionLine, type TurnReport } from '../../report/turn.ts';
import { groupName, runInfoOf } from '../group.ts';
import type { Ticket } from '../queue/document.ts';
import type { QueueClient } from '../queue/line.ts';
import { type Applicant, holdersOf } from '../queue/machine.ts';
import { currentJob, openQueue } from '../queue/open.ts';
import { awaitTurn, type HeldLease, keepTurn, removeTicket, type WaitResult } from '../queue/wait.ts';
import { credentialsWarning } from './credentials.ts';

/** A slot that this process was granted. Whoever has it closes its line. */
export interface Slot extends HeldLease {
  line: QueueClient;
  /** False where its job's status shows that it is alive. */
  needsHeartbeat: boolean;
}

export interface Turn {
  report: TurnReport;
  /** Absent if there is nothing to give back. */
  slot?: Slot;
  /** To be shown before the work starts. */
  warning?: string | undefined;
}

/** The tickets that a job holds. The variable lets it enter again, and marks its processes as their work. */
export const ticketsIn = (env: Environment): string[] => env.PITLANE_TURNS?.split(',').filter(Boolean) ?? [];

/** What the work of a granted turn is told. */
export function turnVariables({ fence }: TurnReport, id: string | undefined, env: Environment) {
  return { PITLANE_FENCE: String(fence ?? ''), PITLANE_TURNS: [...ticketsIn(env), ...(id ? [id] : [])].join(',') };
}

/** Waits for a slot. Rejects if the store cannot be used: in doubt, nobody proceeds. */
export async function takeTurn(
  settings: RunSettings,
  given: Context,
  controls: Controls,
  checkRunId?: string,
): Promise<Turn> {
  const { context } = subjectOf(given);
  const group = await groupName(settings, context);
  if (settings.mode === 'parallel') return { report: { status: 'granted', group, waited: 0 } };
  const line = await openQueue(settings, group, context, controls);
  let turn: Turn | undefined;
  try {
    turn = await apply(line, settings, context, controls, checkRunId);
    return turn;
  } finally {
    if (!turn?.slot) line.store.close();
  }
}

async function apply(
  line: QueueClient,
  settings: RunSettings,
  context: Context,
  controls: Controls,
  checkRunId: string | undefined,
): Promise<Turn> {
  const { group, clock } = line;
  const { mode, supersedePer, slots, maxQueue, lease, wait } = settings;
  const { signal = new AbortController().signal, onNotice } = controls;
  const began = clock.elapsed();
  const waited = (): number => Math.round(clock.elapsed() - began);
  const refused = (outcome: Refusal): Turn => ({
    report: { status: outcome.status, group, waited: waited(), reason: reasonOf(outcome, group, settings) },
  });

  const late = new Error('the wait is over');
  const before = await withTimeout(clock, wait, late, signal, async (inner) => {
    const held = await heldAlready(line, ticketsIn(context.env), inner);
    return { held, job: held ? undefined : await currentJob(line, context, checkRunId, inner) };
  }).catch((error: unknown) => (error === late ? undefined : Promise.reject(error)));
  if (!before) return refused({ status: 'timed-out', ahead: undefined });
  const { held, job } = before;
  if (held) return { report: { status: 'granted', group, waited: 0, fence: Number(held.fence), reentered: true } };

  const me: Applicant = {
    id: randomUUID(),
    runner: runInfoOf(context),
    supersedes: mode === 'queued' ? 'nobody' : supersedePer,
    skipsStale: skipsStale(settings),
    ...{ slots, maxQueue, lease, job },
  };
  const ancestry = ancestryFor(context, settings.token, controls);
  const outcome = await awaitTurn(line, me, {
    wait: wait - waited(),
    signal,
    isDescendant: (commit, inner) => ancestry.until(inner)(commit, context.commit),
    onPosition: (position, ahead) => onNotice?.(positionLine(group, position, ahead.runner)),
  }).finally(() => ancestry.close());
  if (outcome.status !== 'granted') return refused(outcome);
  return {
    report: { status: 'granted', group, waited: waited(), fence: outcome.fence },
    slot: { line, id: me.id, lease, since: outcome.since, needsHeartbeat: !job },
    warning: credentialsWarning(settings.store, context),
  };
}

async function heldAlready(line: QueueClient, own: string[], signal: AbortSignal): Promise<Ticket | undefined> {
  if (own.length === 0) return undefined;
  const { result } = await line.change(
    // Only a write rules out a stale read, after which the job would wait for itself, or enter a slot that it has lost.
    (queue) => ({
      queue: { ...queue, revision: queue.revision + 1 },
      result: holdersOf(queue.tickets).find(({ id }) => own.includes(id)),
    }),
    signal,
  );
  return result;
}

type Refusal = Exclude<WaitResult, { status: 'granted' }>;

function reasonOf(outcome: Refusal, group: string, { wait, maxQueue }: RunSettings): string {
  if (outcome.status === 'superseded') {
    return `This run was superseded in ${group} by ${outcome.by ? describeRun(outcome.by) : 'a newer one'}.`;
  }
  if (outcome.status === 'full') {
    const waiting = formatCount(outcome.waiting, 'run');
    return `The queue of ${group} is full, with ${waiting} waiting. "max-queue" is ${maxQueue}: raise it, or run this again later.`;
  }
  const why = outcome.ahead ? `it was behind ${describeRun(outcome.ahead.runner)}` : 'the store did not answer in time';
  return `This run got no turn in ${group} within ${formatDuration(wait)}: ${why}. Raise "wait", or see "pitlane queue".`;
}

/** How a turn ended. Both are sentences. */
export interface TurnEnd {
  /** The slot was not this run's to the end. */
  lost?: string | undefined;
  warning?: string | undefined;
}

const timeToGiveBack = 30_000;

/** Gives a slot back and closes its line. `loss` is a clause, if the slot is known to have been lost. */
export async function releaseSlot(line: QueueClient, id: string, loss: string | undefined): Promise<TurnEnd> {
  const lost = (clause: string | undefined): string | undefined => clause && lossLine(line.group, clause);
  try {
    // A store that let the lease run out is unlikely to answer now.
    const wasThere = await removeTicket(line, id, loss ? 2000 : timeToGiveBack);
    return { lost: lost(loss ?? (wasThere ? undefined : 'its ticket was taken out of the queue')) };
  } catch (error) {
    const warning = `The slot in ${line.group} could not be given back, so it is held until its lease or job ends: ${messageOf(error)}`;
    return { lost: lost(loss), warning };
  } finally {
    line.store.close();
  }
}

/** Keeps the heartbeat up from this process until the result is called. `onLoss` gets a clause. */
export function startHeartbeat(slot: Slot, onLoss: (clause: string) => void): () => Promise<string | undefined> {
  const done = new AbortController();
  const beating = slot.needsHeartbeat ? keepTurn(slot.line, slot, done.signal) : Promise.resolve(undefined);
  void beating.then((clause) => clause && onLoss(clause));
  return () => {
    done.abort();
    return beating;
  };
}

export interface Granted {
  fence: number | undefined;
  /** Aborts if the slot is lost, or the caller's own signal aborts. The work then has a quarter of the lease to stop. */
  signal: AbortSignal;
  /** Lay these over the environment of a child process or an inner turn, so that it can enter the group again. */
  variables: Record<string, string>;
}

/** Runs `work` in this process if a turn is granted, and gives the slot back once it has settled. */
export async function withTurn<T>(
  settings: RunSettings,
  context: Context,
  work: (granted: Granted) => T | Promise<T>,
  controls: Controls = {},
): Promise<TurnReport & { result?: T }> {
  const { report, slot, warning: caution } = await takeTurn(settings, context, controls);
  if (report.status !== 'granted') return report;
  if (caution) controls.onNotice?.(caution);
  const loss = new AbortController();
  const signal = AbortSignal.any([loss.signal, ...(controls.signal ? [controls.signal] : [])]);
  const granted = { fence: report.fence, signal, variables: turnVariables(report, slot?.id, context.env) };
  if (!slot) return { ...report, result: await work(granted) };

  const stopBeating = startHeartbeat(slot, (clause) => loss.abort(new Error(lossLine(report.group, clause))));
  const working = (async () => work(granted))();
  await working.catch(() => undefined);
  const { lost, warning } = await releaseSlot(slot.line, slot.id, await stopBeating());
  if (warning) controls.onNotice?.(warning);
  if (lost) throw new Error(lost);
  return { ...report, result: await working };
}
