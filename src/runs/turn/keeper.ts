/** Starts and ends a keeper: the detached process that holds a slot while a job's steps, hooks or command run. */

import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { environmentFor } from '../../base/child-environment.ts';
import { withTimeout } from '../../base/clock.ts';
import type { Context } from '../../base/context.ts';
import type { Controls } from '../../base/controls.ts';
import { messageOf } from '../../base/errors.ts';
import { type QueueLocation, reopenQueue } from '../queue/open.ts';
import { isAlive } from './processes.ts';
import { releaseSlot, type Slot, startHeartbeat, type TurnEnd } from './turn.ts';
import { gracePeriodOf, keeperFlag, type TurnWork } from './work.ts';

/** What a later process needs to end a turn. It holds no secret. */
export interface HeldTurn {
  id: string;
  group: string;
  store?: string | undefined;
  lease: number;
  /** The keeper and its job signal each other by writing note files in `folder`. */
  keeper?: { pid: number; folder: string };
}

/** It is sent to the keeper over a pipe, because it contains the token. */
export interface KeeperConfig extends Pick<Slot, 'lease' | 'needsHeartbeat'> {
  group: string;
  access: QueueLocation;
  context: Omit<Context, 'now'>;
  folder: string;
  work: TurnWork;
  /** Whether losing the slot also cancels the run on its platform. */
  cancels: boolean;
}

type Note = 'end' | 'lost' | 'cancelled';

export function writeNote(folder: string, name: Note, text = ''): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeFileSync(join(folder, name), text);
}

export const hasNote = (folder: string, name: Note): boolean => existsSync(join(folder, name));

function heldOf({ id, client, lease }: Slot, store: string | undefined): HeldTurn {
  return { id, group: client.group, lease, store };
}

/** Resolves once the keeper has renewed the lease itself. If it rejects, the slot has been given back. */
export async function startKeeper(
  slot: Slot,
  { store, token }: QueueLocation,
  context: Context,
  { cancels, ...job }: Pick<TurnWork, 'owner' | 'spared'> & Pick<KeeperConfig, 'cancels'>,
  signal: AbortSignal = new AbortController().signal,
): Promise<{ held: HeldTurn; keeper: ChildProcess }> {
  const { id, client, lease, needsHeartbeat } = slot;
  // A loss can be ignored here, because the keeper's own first renewal would discover it.
  const stopHeartbeat = startHeartbeat(slot, () => undefined);
  let folder: string | undefined;
  let started: ChildProcess | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), 'pitlane-turn-'));
    // The path is joined so that ncc does not bundle it as an asset. The build puts keeper.js beside every bundle.
    const program = [import.meta.dirname, 'keeper.js'].join('/');
    const env = environmentFor('keeper', context.env);
    const keeper = spawn(process.execPath, [program, keeperFlag], {
      cwd: tmpdir(),
      env: { ...env, NODE_OPTIONS: undefined },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      detached: true,
      windowsHide: true,
    });
    started = keeper;
    const config = {
      group: client.group,
      access: { store, token },
      context: { ...context, env },
      folder,
      work: { ticket: id, known: [], ...job },
      cancels,
      lease,
      needsHeartbeat,
    };
    const ready = new Promise<void>((resolve, reject) => {
      keeper.on('error', reject).once('exit', () => reject(new Error('its keeper ended as it started')));
      keeper.once('message', (failure) => (failure ? reject(new Error(String(failure))) : resolve()));
      keeper.send(config);
    });
    await withTimeout(client.clock, 60_000, new Error('its keeper could not renew the lease'), signal, () => ready);
    await stopHeartbeat();
    return { held: { ...heldOf(slot, store), keeper: { pid: keeper.pid as number, folder } }, keeper };
  } catch (error) {
    started?.kill('SIGKILL');
    await stopHeartbeat();
    await releaseSlot(client, id, messageOf(error));
    if (folder) rmSync(folder, { recursive: true, force: true });
    signal.throwIfAborted();
    throw new Error(`The turn in ${client.group} was given up, because ${messageOf(error)}.`);
  }
}

/** Keeps the slot after this process has exited, as a step or a hook does long before its job ends. */
export async function holdForJob(
  slot: Slot,
  access: QueueLocation,
  context: Context,
  job: () => Pick<TurnWork, 'owner' | 'spared'>,
  signal: AbortSignal | undefined,
): Promise<HeldTurn> {
  try {
    if (!slot.needsHeartbeat) return heldOf(slot, access.store);
    const { held, keeper } = await startKeeper(slot, access, context, { ...job(), cancels: true }, signal);
    if (keeper.connected) keeper.disconnect();
    keeper.unref();
    return held;
  } finally {
    slot.client.store.close();
  }
}

/**
 * Tells the keeper to end, and waits for it. After a cancel the keeper first stops what is left of the work.
 * Resolves to the reason if the slot was lost.
 */
export async function stopKeeper({ keeper, lease }: HeldTurn, wasCancelled = false): Promise<string | undefined> {
  if (!keeper) return undefined;
  const { folder } = keeper;
  if (wasCancelled) writeNote(folder, 'cancelled');
  writeNote(folder, 'end');
  const deadline = performance.now() + gracePeriodOf(lease) + 5000;
  while (isAlive(keeper) && performance.now() < deadline) await sleep(10);
  const loss = hasNote(folder, 'lost') ? readFileSync(join(folder, 'lost'), 'utf8') : undefined;
  if (!isAlive(keeper)) rmSync(folder, { recursive: true, force: true });
  return loss;
}

/** Ends a turn that an earlier process took. */
export async function endTurn(
  held: HeldTurn,
  token: string | undefined,
  context: Context,
  controls: Controls,
  wasCancelled = false,
): Promise<TurnEnd> {
  const loss = await stopKeeper(held, wasCancelled);
  const client = await reopenQueue({ store: held.store, token: token || undefined }, held.group, context, controls);
  return releaseSlot(client, held.id, loss);
}
