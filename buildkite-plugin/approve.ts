import type { Controls } from '../src/base/controls.ts';
import type { Refuse } from '../src/options/option.ts';
import { defaultsOf, parseOptions, refuserFor } from '../src/options/parse-options.ts';
import { type ApprovalSettings, approvalOptions } from '../src/options/tables/approval-options.ts';
import { pluginTasks } from '../src/options/tables/plugin-tasks.ts';
import { pipelineText, readPipeline } from '../src/platforms/buildkite/pipeline-file.ts';
import { type BuildkiteStep, everyStep } from '../src/platforms/buildkite/steps.ts';
import { approvalHeadline, approvalMarkdown, approvalSections } from '../src/report/approval.ts';
import {
  checkGate,
  defaultWebhookVariable,
  type GateResult,
  openGate,
  tallyGate,
} from '../src/runs/approval/buildkite/gate.ts';
import { checkGuardedSteps } from '../src/runs/approval/buildkite/guarded.ts';
import { decodeRequest } from '../src/runs/approval/buildkite/request.ts';
import { annotate, redact, requireAnswerAfterCommand } from './agent.ts';
import { agentOutput, buildkiteJob, cancelOwnBuild, pluginSource } from './buildkite-job.ts';
import { type Configuration, isMap } from './configuration.ts';
import { checkoutContext, contextIn } from './job.ts';
import { beginTask, logSection, secrets } from './log.ts';
import { commandOutcome, failJob, type Task, TaskFailure } from './task.ts';

const source = { front: 'plugin', within: '"approve"' } as const;
const refuseSteps = refuserFor('steps', source);

export const approve: Task = {
  'pre-command': checkOrTally,
  // The gate opens after the command, which may write the file of guarded steps.
  'post-command': (configuration, controls) => open(configuration, controls).catch(failJob),
};

function settingsOf(configuration: Configuration, hide: (secret: string) => unknown): ApprovalSettings {
  const given = parseOptions(approvalOptions, configuration, source);
  const variable = given.tally && decodeRequest(given.tally).webhookVariable;
  const webhook = given.slackWebhook ?? process.env[variable || defaultWebhookVariable];
  if (webhook) hide(webhook);
  if (!given.tally && !given.steps) refuseSteps('is missing. Name the pipeline file that the gate guards.');
  return { ...defaultsOf(approvalOptions, source.front), ...given } as ApprovalSettings;
}

async function checkOrTally(configuration: Configuration, controls: Controls): Promise<void> {
  const settings = settingsOf(configuration, redact);
  const context = await contextIn(process.cwd());
  if (settings.tally === undefined) {
    // The settings are checked now, so that a mistake shows before a long command has run.
    requireAnswerAfterCommand();
    return checkGate(settings, context);
  }
  beginTask('pitlane: approve');
  await show(await tallyGate(settings.tally, settings.slackWebhook, buildkiteJob(context, controls)));
}

async function open(configuration: Configuration, controls: Controls): Promise<void> {
  const settings = settingsOf(configuration, (secret) => secrets.add(secret));
  const { steps: file, tally } = settings;
  if (tally !== undefined || file === undefined || commandOutcome() !== 'passed') return;
  beginTask('pitlane: approve');
  const context = await checkoutContext();
  const refuse: Refuse = (problem) => refuseSteps(`names ${file}, which ${problem}`);
  const written = pipelineText(await readPipeline(file, context.directories.workspace, refuseSteps));
  // The steps are interpolated now, because a tally step does not have this job's variables.
  const guarded = agentOutput(['pipeline', 'upload', '--dry-run'], written, (failure) =>
    refuse(`the agent refuses: ${failure}`),
  );
  const { steps } = JSON.parse(guarded);
  checkGuardedSteps(steps, refuse);
  checkOwnOptions(steps, file);
  await show(await openGate(settings, guarded, buildkiteJob(context, controls)));
}

/** Checks the options of `plan`, `turn` and the like, wherever the guarded steps use this release of the plugin. */
function checkOwnOptions(steps: BuildkiteStep[], file: string): void {
  const own = pluginSource();
  const entries = everyStep(steps).flatMap(({ plugins }) => [plugins].flat().filter(isMap));
  for (const configuration of entries.map((entry) => entry[own]).filter(isMap)) {
    for (const [key, { options }] of Object.entries(pluginTasks)) {
      const given = configuration[key];
      if (!isMap(given) || JSON.stringify(given).includes('{{matrix')) continue;
      parseOptions<Configuration>(options, given, { front: 'plugin', within: `"${key}" of ${file}` });
    }
  }
}

/** One annotation for each gate, which every tally replaces. Only a pending or approved request lets the job pass. */
async function show({ id, report: whole }: GateResult): Promise<void> {
  const report = secrets.hideIn(whole);
  const { status } = report;
  const hasFailed = status === 'rejected' || status === 'expired';
  for (const section of approvalSections(report)) logSection(section);
  const style = status === 'pending' ? 'warning' : 'info';
  annotate(id, hasFailed ? 'error' : style, approvalMarkdown(report), 'build');
  if (status === 'superseded') await cancelOwnBuild('None of the guarded steps run, as the request was superseded.');
  if (hasFailed) throw new TaskFailure(`${approvalHeadline(report)} A new build asks again.`);
}
