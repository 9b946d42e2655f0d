import { setTimeout as sleep } from 'node:timers/promises';
import type { Context } from '../src/base/context.ts';
import type { Controls } from '../src/base/controls.ts';
import { actionInputs } from '../src/options/tables/actions.ts';
import { namesGroup, parseTurn, type TurnSettings } from '../src/options/tables/turn-options.ts';
import { cancelRun } from '../src/platforms/cancel.ts';
import { grantedLine, notCancelledLine } from '../src/report/turn.ts';
import { groupName } from '../src/runs/group.ts';
import { endTurn, type HeldTurn, holdForJob } from '../src/runs/turn/keeper.ts';
import { jobProcess } from '../src/runs/turn/processes.ts';
import { takeTurn } from '../src/runs/turn/turn.ts';
import { readActionContext, readGuardedInputs } from './inputs.ts';
import { keepInputs, readKeptInputs } from './post-inputs.ts';
import { exportVariable, fail, log, maskSecrets, readState, saveState, setOutput, warn } from './runner.ts';

const CHECK_RUN = 'check-run-id';
const STATE = 'ticket';

/** A superseded step waits this long for the cancel to reach its runner. If it ends sooner, it shows as failed. */
const TIME_TO_BE_CANCELLED = 20_000;

/** A turn that a step of this job took. `held` is absent if it took no slot, as when the job held the group already. */
interface TakenTurn {
  group: string;
  fence: string;
  held?: HeldTurn | undefined;
}

/** The job's turns are kept in a variable, because a step with `release` cannot read another step's state. */
const readTaken = (): TakenTurn[] => JSON.parse(process.env.PITLANE_TAKEN || '[]');

function writeTaken(taken: TakenTurn[]): void {
  exportVariable('PITLANE_TAKEN', JSON.stringify(taken));
  exportVariable('PITLANE_FENCE', taken.at(-1)?.fence ?? '');
  exportVariable('PITLANE_TURNS', taken.flatMap(({ held }) => held?.id ?? []).join(','));
}

function readTurnInputs(): Record<string, string | undefined> {
  const inputs = readGuardedInputs([...actionInputs('turn'), CHECK_RUN]);
  maskSecrets(inputs.token);
  return inputs;
}

export async function turn(controls: Controls): Promise<void> {
  const { [CHECK_RUN]: checkRunId, ...inputs } = readTurnInputs();
  const settings = parseTurn(inputs, { front: 'action' });
  const context = await readActionContext();
  if (settings.release) return release(settings, context, controls);

  const { report, slot, warning } = await takeTurn(settings, context, controls, checkRunId || undefined);
  if (warning) warn(warning);
  // The turn's own later steps are spared. The runner starts them by the path in action.yml, with slashes on every OS.
  const job = () => ({ owner: jobProcess(1, /Runner\.Worker/), spared: [['dist', 'action', 'turn'].join('/')] });
  const held = slot && (await holdForJob(slot, settings, context, job, controls.signal));
  setOutput('status', report.status);
  setOutput('waited', String(Math.round(report.waited / 1000)));
  setOutput('fence', report.fence?.toString());
  if (report.reason === undefined) {
    if (held) {
      saveState(STATE, held.id);
      keepInputs({ token: settings.token });
    }
    writeTaken([...readTaken(), { group: report.group, fence: String(report.fence ?? ''), held }]);
    return log(grantedLine(report));
  }
  fail(report.reason);
  if (report.status !== 'superseded') return;
  const whyNotCancelled = await cancelRun(context, settings.token);
  if (whyNotCancelled) return warn(notCancelledLine(whyNotCancelled));
  log('The run is being cancelled.');
  await sleep(TIME_TO_BE_CANCELLED, undefined, { signal: controls.signal }).catch(() => undefined);
}

async function release(settings: TurnSettings, context: Context, controls: Controls): Promise<void> {
  const group = namesGroup(settings) ? await groupName(settings, context) : undefined;
  const index = readTaken().findLastIndex((taken) => group === undefined || taken.group === group);
  if (index < 0) return warn(`Nothing is released, as this job holds no turn${group ? ` in ${group}` : ''}.`);
  await giveBack(index, settings.token, controls);
}

export async function turnAfterJob(controls: Controls): Promise<void> {
  const ticket = readState(STATE);
  const index = readTaken().findIndex(({ held }) => held && held.id === ticket);
  if (index < 0) return;
  const { token } = readKeptInputs(['token'], ['token']);
  maskSecrets(token);
  await giveBack(index, token, controls);
}

async function giveBack(index: number, token: string | undefined, controls: Controls): Promise<void> {
  const all = readTaken();
  const { group, held } = all[index] as TakenTurn;
  writeTaken(all.toSpliced(index, 1));
  if (!held) return log(`Nothing is given back, as that step took no slot of its own in ${group}.`);
  const { lost, warning } = await endTurn(held, token, await readActionContext(), controls);
  if (warning) warn(warning);
  if (lost) fail(lost);
  if (!warning && !lost) log(`Gave back the slot in ${group}.`);
}
