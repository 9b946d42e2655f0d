import type { Controls } from '../src/base/controls.ts';
import { refuserFor } from '../src/options/parse-options.ts';
import { type PlanSettings, parsePlan } from '../src/options/tables/plan-options.ts';
import { readPipeline } from '../src/platforms/buildkite/pipeline-file.ts';
import { supersededText } from '../src/runs/groups/arrivals.ts';
import { checkPluginPlan, planOnBuildkite, successorOf } from '../src/runs/groups/buildkite.ts';
import { requireAnswerAfterCommand } from './agent.ts';
import { buildkiteJob, cancelOwnBuild } from './buildkite-job.ts';
import type { Configuration } from './configuration.ts';
import { checkoutContext, contextIn } from './job.ts';
import { beginTask, logResult, warn } from './log.ts';
import { commandOutcome, failJob, type Task } from './task.ts';

const source = { front: 'plugin', within: '"plan"' } as const;
const refuseSteps = refuserFor('steps', source);

export const plan: Task = {
  'pre-command': checkOrAdmit,
  // The steps are uploaded after the command, which may write their file.
  'post-command': (configuration, controls) => uploadSteps(configuration, controls).catch(failJob),
};

function fileOf({ steps }: PlanSettings): string {
  return steps ?? refuseSteps('is missing. Name the pipeline file to upload.');
}

async function checkOrAdmit(configuration: Configuration, controls: Controls): Promise<void> {
  const settings = parsePlan(configuration, source);
  if (settings.admit === undefined) {
    // The settings are checked now, so that a mistake shows before a long command has run.
    fileOf(settings);
    requireAnswerAfterCommand();
    return checkPluginPlan(settings);
  }
  beginTask('pitlane: plan');
  const successor = await successorOf(settings.admit, await contextIn(process.cwd()), controls);
  if (successor) await cancelOwnBuild(supersededText(successor));
  logResult('No newer run has replaced this one.');
}

async function uploadSteps(configuration: Configuration, controls: Controls): Promise<void> {
  const settings = parsePlan(configuration, source);
  if (settings.admit !== undefined || commandOutcome() !== 'passed') return;
  beginTask('pitlane: plan');
  const context = await checkoutContext();
  const pipeline = await readPipeline(fileOf(settings), context.directories.workspace, refuseSteps);
  const planned = await planOnBuildkite(settings, pipeline, buildkiteJob(context, controls));
  if (planned.status === 'skipped') return cancelOwnBuild(planned.reason);
  if (planned.status === 'repeated')
    return logResult(`An earlier try of this job has uploaded ${settings.steps}, so nothing changes.`);
  for (const warning of planned.warnings) warn(warning);
  logResult(`Uploaded ${settings.steps}${planned.group ? ` inside the group ${planned.group}` : ''}.`);
}
