/** What a keeper does. It prints nothing: the job reads its notes. */
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { cancelSignals } from '../../base/controls.ts';
import { messageOf } from '../../base/errors.ts';
import { cancelRun } from '../../platforms/cancel.ts';
import type { QueueClient } from '../queue/line.ts';
import { renew } from '../queue/machine.ts';
import { reopenQueue } from '../queue/open.ts';
import { leaseFractions } from '../queue/wait.ts';
import { hasNote, type KeeperConfig, writeNote } from './keeper.ts';
import { isAlive, lineageOf } from './processes.ts';
import { releaseSlot, type Slot, startHeartbeat } from './turn.ts';
import { gracePeriodOf, stopWork, trackWork } from './work.ts';

/** No job of GitHub's runs longer, so a keeper that cannot see its job's process takes it for gone by then. */
const longestJob = 5 * 24 * 3600_000;

/** Listing the processes takes Windows about half a second. */
const trackingPause = 3000;

async function takeOver(
  line: QueueClient,
  { work: { ticket: id }, lease, needsHeartbeat }: KeeperConfig,
): Promise<Slot> {
  const slot = { line, id, lease, needsHeartbeat, since: Number.NEGATIVE_INFINITY };
  const signal = AbortSignal.timeout(60_000);
  while (needsHeartbeat && line.clock.elapsed() - slot.since >= lease * leaseFractions.beat) {
    const { sent } = await line.change((queue) => ({ queue: renew(queue, id) ?? queue, result: undefined }), signal);
    if (sent === undefined) throw new Error('its ticket was taken out of the queue');
    slot.since = sent;
  }
  return slot;
}

async function hold(slot: Slot, charge: KeeperConfig): Promise<void> {
  const { folder, work, lease, access } = charge;
  const state: { loss?: string } = {};
  const stopBeating = startHeartbeat(slot, (clause) => {
    state.loss = clause;
  });
  const isOrphaned = (): boolean => (work.owner ? !isAlive(work.owner) : performance.now() > longestJob);
  const isOver = (): boolean => hasNote(folder, 'end') || isOrphaned();
  const stop = (): Promise<void> => stopWork(work, gracePeriodOf(lease));

  for (let tracked = performance.now(); !isOver() && state.loss === undefined; await sleep(50)) {
    if (process.platform !== 'win32' || performance.now() < tracked + trackingPause) continue;
    // A cancel ends cmd.exe first, and nothing then shows whose children its own were.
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
    const cancelling = charge.cancels && cancelRun({ ...charge.context, now: Date.now }, access.token);
    await stopping;
    // The job may have been between two steps, or may go on after a failed one. On Windows its closing steps would
    // be taken for such work.
    for (; !isOver(); await sleep(200)) if (process.platform !== 'win32') await stop();
    await cancelling;
  }
  const isDismissed = hasNote(folder, 'end');
  // The heartbeat goes on meanwhile, so that the next run starts only after the last of this one's work.
  if (!isDismissed || hasNote(folder, 'cancelled')) await stop();
  await stopBeating();
  if (isDismissed) return;
  await releaseSlot(slot.line, slot.id, state.loss);
  rmSync(folder, { recursive: true, force: true });
}

/** Is sent its charge, answers with what is wrong or with an empty text, and may then be sent a command's process id. */
export async function runKeeper(): Promise<void> {
  const [charge] = (await once(process, 'message')) as [KeeperConfig];
  const answer = (trouble: string): void => void process.send?.(trouble, () => undefined);
  process.on('message', (pid) => charge.work.known.push(...lineageOf(Number(pid)).slice(0, 1)));
  // A signal that is meant for the job must not end the heartbeat before the job has ended.
  for (const name of cancelSignals) process.on(name, () => undefined);
  let line: QueueClient | undefined;
  try {
    line = await reopenQueue(charge.access, charge.group, { ...charge.context, now: Date.now }, {});
    const slot = await takeOver(line, charge);
    answer('');
    await hold(slot, charge);
  } catch (error) {
    answer(messageOf(error));
  } finally {
    line?.store.close();
    process.channel?.unref();
  }
}
