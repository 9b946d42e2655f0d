import type { Context } from '../src/base/context.ts';
import { verifyingVariables } from '../src/cache/entry/signing.ts';
import type { RunSettings } from '../src/options/tables/run-options.ts';
import { grantedLine, turnExitCodes } from '../src/report/turn.ts';
import { startKeeper, stopKeeper } from '../src/runs/turn/keeper.ts';
import { jobProcess, lineageOf } from '../src/runs/turn/processes.ts';
import { releaseSlot, type Slot, type TurnEnd, takeTurn, turnVariables } from '../src/runs/turn/turn.ts';
import { gracePeriodOf, stopWork, type TurnWork } from '../src/runs/turn/work.ts';
import { type ChildResult, runChild } from './child.ts';
import { exitCodes } from './exit-codes.ts';
import type { Invocation } from './invocation.ts';

/** Waits for a slot, runs the command in it, and gives the slot back. Resolves to the exit code. */
export async function runInTurn(invocation: Invocation, settings: RunSettings, context: Context): Promise<number> {
  const { output, controls } = invocation;
  // This throws if the signing key cannot be read, which must happen before a slot is taken.
  verifyingVariables(context.env);
  const { report, slot, warning: waitWarning } = await takeTurn(settings, context, controls);
  if (waitWarning) output.warn([waitWarning]);
  if (report.reason !== undefined) {
    output.error(report.reason);
    output.result(report, []);
    return turnExitCodes[report.status];
  }
  const run = (onStart?: (pid: number) => void): Promise<ChildResult> => {
    output.note(grantedLine(report));
    return runChild(invocation, turnVariables(report, slot?.id, context.env), onStart);
  };
  const { exitCode, lost, warning }: ChildResult & TurnEnd = slot
    ? await runWithKeeper(run, slot, settings, context, controls.signal)
    : await run();
  if (warning) output.warn([warning]);
  if (lost) output.error(lost);
  output.result({ ...report, command: { exitCode }, lost }, []);
  return lost ? exitCodes.failed : exitCode;
}

/** This process and the keeper watch each other: whichever outlives the other stops the command and frees the slot. */
async function runWithKeeper(
  run: (onStart: (pid: number) => void) => Promise<ChildResult>,
  slot: Slot,
  settings: RunSettings,
  context: Context,
  signal: AbortSignal | undefined,
): Promise<ChildResult & TurnEnd> {
  const work: TurnWork = { ticket: slot.id, known: [], owner: jobProcess(0), spared: [] };
  const { held, keeper } = await startKeeper(slot, settings, context, { ...work, cancels: false }, signal);
  const stop = (): Promise<void> => stopWork(work, gracePeriodOf(slot.lease));
  let lossFromKeeperExit: Promise<string> | undefined;
  const onKeeperExit = (): void => {
    lossFromKeeperExit = stop().then(() => 'the process that kept its lease was ended');
  };
  keeper.once('exit', onKeeperExit);

  const running = run((pid) => {
    keeper.send(pid, () => undefined);
    work.known.push(...lineageOf(pid).slice(0, 1));
  });
  // A shell that a signal ends leaves its children running.
  const wasCancelled = (await running.catch(() => undefined))?.job === 'cancelled';
  if (wasCancelled) await stop();
  keeper.off('exit', onKeeperExit);
  const whyLost = (await stopKeeper(held, wasCancelled)) ?? (await lossFromKeeperExit);
  keeper.kill('SIGKILL');
  const turnEnd = await releaseSlot(slot.client, slot.id, whyLost);
  return { ...(await running), ...turnEnd };
}
