import type { Controls } from '../src/base/controls.ts';
import { actionInputs } from '../src/options/tables/actions.ts';
import { parsePlan, turnOnlyOptions } from '../src/options/tables/plan-options.ts';
import { escapeHtml } from '../src/report/markdown.ts';
import { planSection } from '../src/report/plan.ts';
import { staleText } from '../src/runs/groups/arrivals.ts';
import { planOnGitHub } from '../src/runs/groups/github.ts';
import { readActionContext, readGuardedInputs } from './inputs.ts';
import { addSummary, logSection, maskSecrets, notice, setOutput, warn } from './runner.ts';

export async function plan(controls: Controls): Promise<void> {
  const inputs = readGuardedInputs([...actionInputs('plan'), ...turnOnlyOptions.map(({ name }) => name)]);
  maskSecrets(inputs.token);
  const settings = parsePlan(inputs, { front: 'action' });
  const planned = await planOnGitHub(settings, await readActionContext(), controls);
  const { group, cancelInProgress, queue, newer, skip } = planned;

  const outputs = { group, 'cancel-in-progress': cancelInProgress, queue, stale: newer !== undefined, skip };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, String(value));
  logSection(planSection(outputs));
  for (const warning of planned.warnings) warn(warning);
  if (!newer) return;
  notice(staleText(newer, skip));
  await addSummary(`<p>${escapeHtml(staleText(newer, skip))}</p>\n`);
}
