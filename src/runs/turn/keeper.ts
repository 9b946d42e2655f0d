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
import type { RunSettings } from '../../options/tables/run-options.ts';
import { reopenQueue } from '../queue/open.ts';
import { isAlive } from './processes.ts';
import { releaseSlot, type Slot, startHeartbeat, type TurnEnd } from './turn.ts';
import { gracePeriodOf, keeperFlag, type TurnWork } from './work.ts';

type Access = Pick<RunSettings, 'store' | 'token'>;

/** What a later process needs to end a turn. It holds no secret. */
export interface HeldTurn {
  id: string;
  group: string;
  store?: string;
  lease: number;
  /** The keeper and its job leave each other notes in the folder. */
  keeper?: { pid: number; folder: string };
}

/** What a keeper is sent. It comes over a pipe, as it holds the token. */
export interface KeeperConfig extends Pick<Slot, 'lease' | 'needsHeartbeat'> {
  group: string;
  access: Access;
  context: Omit<Context, 'now'>;
  folder: string;
  work: TurnWork;
  /** Whether a loss also cancels the run on its platform. */
  cancels: boolean;
}

type Note = 'end' | 'lost' | 'cancelled';

export function writeNote(folder: string, name: Note, text = ''): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeFileSync(join(folder, name), text);
}

export const hasNote = (folder: string, name: Note): boolean => existsSync(join(folder, name));

function heldOf({ id, line, lease }: Slot, { store }: Access): HeldTurn {
  return { id, group: line.group, lease, ...(store !== undefined && { store }) };
}

/** Resolves once the keeper has renewed the lease itself. If it rejects, the slot has been given back. */
export async function startKeeper(
  slot: Slot,
  { store, token }: Access,
  context: Context,
  { cancels, ...job }: Pick<TurnWork, 'owner' | 'spared'> & Pick<KeeperConfig, 'cancels'>,
  signal: AbortSignal = new AbortController().signal,
): Promise<{ held: HeldTurn; keeper: ChildProcess }> {
  const { id, line, lease, needsHeartbeat } = slot;
  // The keeper's own first renewal shows whether these were in time.
  const stopBeating = startHeartbeat(slot, () => undefined);
  let [folder, started]: [string?, ChildProcess?] = [];
  try {
    folder = mkdtempSync(join(tmpdir(), 'pitlane-turn-'));
    // Assembled so that ncc does not take it for an asset: the build puts a launcher beside every bundle.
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
    const work = { ticket: id, known: [], ...job };
    const charge = {
      group: line.group,
      access: { store, token },
      context: { ...context, env },
      folder,
      work,
      cancels,
      lease,
      needsHeartbeat,
    };
    const ready = new Promise<void>((resolve, reject) => {
      keeper.on('error', reject).once('exit', () => reject(new Error('its keeper ended as it started')));
      keeper.once('message', (trouble) => (trouble ? reject(new Error(String(trouble))) : resolve()));
      keeper.send(charge);
    });
    await withTimeout(line.clock, 60_000, new Error('its keeper could not renew the lease'), signal, () => ready);
    await stopBeating();
    const held = heldOf(slot, store === undefined ? {} : { store });
    return { held: { ...held, keeper: { pid: keeper.pid as number, folder } }, keeper };
  } catch (error) {
    started?.kill('SIGKILL');
    await stopBeating();
    await releaseSlot(line, id, messageOf(error));
    if (folder) rmSync(folder, { recursive: true, force: true });
    signal.throwIfAborted();
    throw new Error(`The turn in ${line.group} was given up, because ${messageOf(error)}.`);
  }
}

/** For a step or a hook, which ends while the job goes on. */
export async function holdForJob(
  slot: Slot,
  access: Access,
  context: Context,
  job: () => Pick<TurnWork, 'owner' | 'spared'>,
  signal: AbortSignal | undefined,
): Promise<HeldTurn> {
  try {
    if (!slot.needsHeartbeat) return heldOf(slot, access);
    const { held, keeper } = await startKeeper(slot, access, context, { ...job(), cancels: true }, signal);
    if (keeper.connected) keeper.disconnect();
    keeper.unref();
    return held;
  } finally {
    slot.line.store.close();
  }
}

/**
 * Ends the keeper, letting it finish if it is stopping the work. After a cancel it first stops what is left of the work.
 * Resolves to a clause if it lost the slot.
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
  const access = { ...(held.store !== undefined && { store: held.store }), ...(token && { token }) };
  return releaseSlot(await reopenQueue(access, held.group, context, controls), held.id, loss);
}
