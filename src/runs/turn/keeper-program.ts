/** The code that runs in a keeper process. It prints nothing, and reports to its job through note files. */
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { cancelSignals } from '../../base/controls.ts';
import { messageOf } from '../../base/errors.ts';
import { cancelRun } from '../../platforms/cancel.ts';
import type { QueueClient } from '../queue/client.ts';
import { renew } from '../queue/machine.ts';
import { reopenQueue } from '../queue/open.ts';
import { leaseFractions, ticketRemovedReason } from '../queue/wait.ts';
import { hasNote, type KeeperConfig, writeNote } from './keeper.ts';
import { isAlive, lineageOf } from './processes.ts';
import { releaseSlot, type Slot, startHeartbeat } from './turn.ts';
import { gracePeriodOf, stopWork, trackWork } from './work.ts';

/** No GitHub job runs longer, so a keeper that cannot see its job's process assumes by then that the job has ended. */
const longestJob = 5 * 24 * 3600_000;

/** Listing the processes takes Windows about half a second. */
const trackingPause = 3000;

async function takeOver(client: QueueClient, { work, lease, needsHeartbeat }: KeeperConfig): Promise<Slot> {
  const id = work.ticket;
  const slot = { client, id, lease, needsHeartbeat, since: Number.NEGATIVE_INFINITY };
  const signal = AbortSignal.timeout(60_000);
  while (needsHeartbeat && client.clock.elapsed() - slot.since >= lease * leaseFractions.beat) {
    const { sent } = await client.change((queue) => ({ queue: renew(queue, id) ?? queue, result: undefined }), signal);
    if (sent === undefined) throw new Error(ticketRemovedReason);
    slot.since = sent;
  }
  return slot;
}

async function hold(slot: Slot, config: KeeperConfig): Promise<void> {
  const { folder, work, lease, access } = config;
  const state: { loss?: string } = {};
  const stopHeartbeat = startHeartbeat(slot, (reason) => {
    state.loss = reason;
  });
  const isOrphaned = (): boolean => (work.owner ? !isAlive(work.owner) : performance.now() > longestJob);
  const isOver = (): boolean => hasNote(folder, 'end') || isOrphaned();
  const stop = (): Promise<void> => stopWork(work, gracePeriodOf(lease));

  for (let tracked = performance.now(); !isOver() && state.loss === undefined; await sleep(50)) {
    if (process.platform !== 'win32' || performance.now() < tracked + trackingPause) continue;
    // A cancel ends cmd.exe first, after which its children cannot be traced to this job. So they are recorded now.
    try {
      trackWork(work);
    } catch {
      // The slot has to be held even where the processes cannot be listed.
    }
    tracked = performance.now();
  }
  if (state.loss !== undefined && !hasNote(folder, 'end')) {
    try {
      writeNote(folder, 'lost', state.loss);
    } catch {
      // The work has to stop even on a full disk.
    }
    const stopping = stop();
    const cancelling = config.cancels && cancelRun({ ...config.context, now: Date.now }, access.token);
    await stopping;
    // The job may have been between two steps, or may go on after a failed one, so new work is stopped too. That is
    // not done on Windows, where the job's clean-up steps cannot be told from such work.
    for (; !isOver(); await sleep(200)) if (process.platform !== 'win32') await stop();
    await cancelling;
  }
  const wasToldToEnd = hasNote(folder, 'end');
  // The heartbeat goes on while the work is stopped, so that the next run cannot start before all of it has ended.
  if (!wasToldToEnd || hasNote(folder, 'cancelled')) await stop();
  await stopHeartbeat();
  if (wasToldToEnd) return;
  await releaseSlot(slot.client, slot.id, state.loss);
  rmSync(folder, { recursive: true, force: true });
}

/** Receives its config over IPC and answers with an error, or '' once ready. Later messages are pids to track. */
export async function runKeeper(): Promise<void> {
  const [config] = (await once(process, 'message')) as [KeeperConfig];
  const answer = (failure: string): void => void process.send?.(failure, () => undefined);
  process.on('message', (pid) => config.work.known.push(...lineageOf(Number(pid)).slice(0, 1)));
  // A signal that is meant for the job must not end the heartbeat before the job has ended.
  for (const name of cancelSignals) process.on(name, () => undefined);
  let client: QueueClient | undefined;
  try {
    client = await reopenQueue(config.access, config.group, { ...config.context, now: Date.now }, {});
    const slot = await takeOver(client, config);
    answer('');
    await hold(slot, config);
  } catch (error) {
    answer(messageOf(error));
  } finally {
    client?.store.close();
    process.channel?.unref();
  }
}
