/** A turn is a run's time in one of its group's slots. This takes one, keeps it and gives it back. */
import { randomUUID } from 'node:crypto';
import { withTimeout } from '../../base/clock.ts';
import type { Context, Environment } from '../../base/context.ts';
import { type Controls, signalOf } from '../../base/controls.ts';
import { messageOf } from '../../base/errors.ts';
import { formatCount, formatDuration } from '../../base/units.ts';
import { type RunSettings, skipsStale } from '../../options/tables/run-options.ts';
import { ancestryFor } from '../../platforms/ancestry.ts';
import { subjectOf } from '../../platforms/github/subject.ts';
import { describeRun, lossLine, positionLine, type TurnReport } from '../../report/turn.ts';
import { groupName, runInfoOf } from '../group.ts';
import type { QueueClient } from '../queue/client.ts';
import { type Ticket, withNextRevision } from '../queue/document.ts';
import { type Applicant, holdersOf } from '../queue/machine.ts';
import { currentJob, openQueue } from '../queue/open.ts';
import {
  awaitTurn,
  type HeldLease,
  keepTurn,
  removeTicket,
  ticketRemovedReason,
  type WaitResult,
} from '../queue/wait.ts';
import { credentialsWarning } from './credentials.ts';

/** A slot that this process was granted. Its owner has to call `client.store.close()`. */
export interface Slot extends HeldLease {
  client: QueueClient;
  /** False if other runs can ask GitHub whether the job is still running. */
  needsHeartbeat: boolean;
}

export interface Turn {
  report: TurnReport;
  /** Absent if there is nothing to give back. */
  slot?: Slot;
  /** To be shown before the work starts. */
  warning?: string | undefined;
}

/** `PITLANE_TURNS` lists a job's tickets. It lets the job enter a group again, and marks the job's processes. */
const ticketsIn = (env: Environment): string[] => env.PITLANE_TURNS?.split(',').filter(Boolean) ?? [];

/** The environment variables for the work of a granted turn. */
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
  const client = await openQueue(settings, group, context, controls);
  let turn: Turn | undefined;
  try {
    turn = await waitForSlot(client, settings, context, controls, checkRunId);
    return turn;
  } finally {
    if (!turn?.slot) client.store.close();
  }
}

async function waitForSlot(
  client: QueueClient,
  settings: RunSettings,
  context: Context,
  controls: Controls,
  checkRunId: string | undefined,
): Promise<Turn> {
  const { group, clock } = client;
  const { mode, supersedePer, slots, maxQueue, lease, wait } = settings;
  const signal = signalOf(controls);
  const began = clock.elapsed();
  const waited = (): number => Math.round(clock.elapsed() - began);
  const refused = (outcome: Refusal): Turn => ({
    report: { status: outcome.status, group, waited: waited(), reason: refusalText(outcome, group, settings) },
  });

  const timeout = new Error('the wait is over');
  const before = await withTimeout(clock, wait, timeout, signal, async (inner) => {
    const held = await findHeldTicket(client, ticketsIn(context.env), inner);
    return { held, job: held ? undefined : await currentJob(client, context, checkRunId, inner) };
  }).catch((error: unknown) => (error === timeout ? undefined : Promise.reject(error)));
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
  const outcome = await awaitTurn(client, me, {
    wait: wait - waited(),
    signal,
    isDescendant: (commit, inner) => ancestry.until(inner)(commit, context.commit),
    onPosition: (position, ahead) => controls.onNotice?.(positionLine(group, position, ahead.runner)),
  }).finally(() => ancestry.close());
  if (outcome.status !== 'granted') return refused(outcome);
  return {
    report: { status: 'granted', group, waited: waited(), fence: outcome.fence },
    slot: { client, id: me.id, lease, since: outcome.since, needsHeartbeat: !job },
    warning: credentialsWarning(settings.store, context),
  };
}

async function findHeldTicket(client: QueueClient, own: string[], signal: AbortSignal): Promise<Ticket | undefined> {
  if (own.length === 0) return undefined;
  const find = (tickets: Ticket[]): Ticket | undefined => holdersOf(tickets).find(({ id }) => own.includes(id));
  // After a stale read the job would wait for itself, or enter a slot that it has lost. Only a write rules that out.
  const { result } = await client.change(
    (queue) => ({ queue: withNextRevision(queue), result: find(queue.tickets) }),
    signal,
  );
  return result;
}

type Refusal = Exclude<WaitResult, { status: 'granted' }>;

function refusalText(outcome: Refusal, group: string, { wait, maxQueue }: RunSettings): string {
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

/** How a turn ended. Both fields are messages for the user. */
export interface TurnEnd {
  /** Set if the run lost its slot before the end. */
  lost?: string | undefined;
  warning?: string | undefined;
}

const releaseTimeLimit = 30_000;

/** Gives a slot back and closes the client. `loss` is the reason, if the slot is already known to be lost. */
export async function releaseSlot(client: QueueClient, id: string, loss: string | undefined): Promise<TurnEnd> {
  const lost = (reason: string | undefined): string | undefined => reason && lossLine(client.group, reason);
  try {
    // A store that let the lease run out is unlikely to answer now.
    const wasThere = await removeTicket(client, id, loss ? 2000 : releaseTimeLimit);
    return { lost: lost(loss ?? (wasThere ? undefined : ticketRemovedReason)) };
  } catch (error) {
    const warning = `The slot in ${client.group} could not be given back, so it is held until its lease or job ends: ${messageOf(error)}`;
    return { lost: lost(loss), warning };
  } finally {
    client.store.close();
  }
}

/** Renews the lease from this process. The returned function stops that, and resolves to the reason for any loss. */
export function startHeartbeat(slot: Slot, onLoss: (reason: string) => void): () => Promise<string | undefined> {
  const done = new AbortController();
  const heartbeat = slot.needsHeartbeat ? keepTurn(slot.client, slot, done.signal) : Promise.resolve(undefined);
  void heartbeat.then((reason) => reason && onLoss(reason));
  return () => {
    done.abort();
    return heartbeat;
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
  const { report, slot, warning: startWarning } = await takeTurn(settings, context, controls);
  if (report.status !== 'granted') return report;
  if (startWarning) controls.onNotice?.(startWarning);
  const loss = new AbortController();
  const signal = AbortSignal.any([loss.signal, signalOf(controls)]);
  const granted = { fence: report.fence, signal, variables: turnVariables(report, slot?.id, context.env) };
  if (!slot) return { ...report, result: await work(granted) };

  const stopHeartbeat = startHeartbeat(slot, (reason) => loss.abort(new Error(lossLine(report.group, reason))));
  const working = (async () => work(granted))();
  await working.catch(() => undefined);
  const lossReason = await stopHeartbeat();
  const { lost, warning } = await releaseSlot(slot.client, slot.id, lossReason);
  if (warning) controls.onNotice?.(warning);
  if (lost) throw new Error(lost);
  return { ...report, result: await working };
}
