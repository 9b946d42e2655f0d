import { sep } from 'node:path';
import type { Controls } from '../src/base/controls.ts';
import { parseTurn, turnOptions } from '../src/options/tables/turn-options.ts';
import { cancelRun } from '../src/platforms/cancel.ts';
import { grantedLine, notCancelledLine, turnExitCodes } from '../src/report/turn.ts';
import { endTurn, holdForJob } from '../src/runs/turn/keeper.ts';
import { jobProcess } from '../src/runs/turn/processes.ts';
import { takeTurn, turnVariables } from '../src/runs/turn/turn.ts';
import { exportVariables } from './agent.ts';
import type { Configuration } from './configuration.ts';
import { warnOfUnseenVariables } from './containers.ts';
import { contextIn, type JobTurn, readJobRecord, writeJobRecord } from './job.ts';
import { beginTask, logError, logResult, warn } from './log.ts';
import { commandOutcome, type Task, TaskFailure } from './task.ts';

export const turn: Task = { 'pre-command': take };

const token = (): string | undefined => turnOptions.token.variables?.map((name) => process.env[name]).find(Boolean);

/**
 * The job's process is two up, above the hook's shell. The hooks after the command are spared so that they can clean
 * up. They reach the bundle through a path with `..` in it, so only the end of that path is matched.
 */
const jobProcesses = () => ({
  owner: jobProcess(2, /buildkite-agent.*bootstrap/),
  spared: ['BUILDKITE_COMMAND_EXIT_STATUS=', ['dist', 'buildkite-plugin', 'index.js'].join(sep)],
});

async function take(configuration: Configuration, controls: Controls): Promise<void> {
  beginTask('pitlane: turn');
  const settings = { ...parseTurn(configuration, { front: 'plugin', within: '"turn"' }), token: token() };
  const context = await contextIn(process.cwd());
  const { report, slot, warning } = await takeTurn(settings, context, controls);
  if (warning) warn(warning);
  if (report.reason !== undefined) {
    if (report.status === 'superseded') {
      // This is logged first, since the cancel may end this hook.
      logResult(`${report.reason} Cancelling the build.`);
      const failure = await cancelRun(context, undefined);
      if (failure) warn(notCancelledLine(failure));
    }
    throw new TaskFailure(report.reason, turnExitCodes[report.status]);
  }
  if (slot) {
    const held = await holdForJob(slot, settings, context, jobProcesses, controls.signal);
    const record = readJobRecord();
    writeJobRecord({ ...record, turns: [...(record.turns ?? []), { held, workspace: process.cwd() }] });
  }
  exportVariables(turnVariables(report, slot?.id, context.env));
  logResult(grantedLine(report));
  warnOfUnseenVariables(['PITLANE_FENCE'], context);
}

/** Gives back the job's slots, last first, and says whether it held them all to the end. */
export async function endTurns(turns: JobTurn[], controls: Controls): Promise<boolean> {
  let keptAll = true;
  for (const { held, workspace } of turns.toReversed()) {
    const context = await contextIn(workspace);
    const { lost, warning } = await endTurn(held, token(), context, controls, commandOutcome() === 'cancelled');
    if (warning) warn(warning);
    if (lost) logError(lost);
    if (!warning && !lost) logResult(`Gave back the slot in ${held.group}.`);
    keptAll &&= !lost;
  }
  return keptAll;
}
