import type { Controls } from '../src/base/controls.ts';
import { ServiceError } from '../src/network/call.ts';
import { defaultsOf, parseOptions } from '../src/options/parse-options.ts';
import { actionInputs } from '../src/options/tables/actions.ts';
import { type ApprovalSettings, approvalOptions } from '../src/options/tables/approval-options.ts';
import { approvalHeadline, approvalMarkdown, approvalSections } from '../src/report/approval.ts';
import { approveOnGitHub } from '../src/runs/approval/github/approve.ts';
import { readActionContext, readGuardedInputs } from './inputs.ts';
import { addSummary, fail, logSection, maskSecrets, secrets, setOutput, warn } from './runner.ts';

export async function approve(controls: Controls): Promise<void> {
  // Set first, so that the output is `error` if anything below throws.
  setOutput('status', 'error');
  const inputs = readGuardedInputs(actionInputs('approve'));
  inputs['slack-webhook'] ||= process.env.PITLANE_SLACK_WEBHOOK;
  maskSecrets(inputs.token, inputs['slack-webhook']);
  // The message goes to an issue and to Slack, where the runner cannot mask secrets.
  inputs.message &&= secrets.hide(inputs.message);
  const given = parseOptions(approvalOptions, inputs, { front: 'action' });
  const settings = { ...defaultsOf(approvalOptions, 'action'), ...given } as ApprovalSettings;
  const report = await approveOnGitHub(settings, await readActionContext(), controls, warn).catch((error: unknown) => {
    throw error instanceof ServiceError ? new Error(`Nothing was decided: ${error.message}.`) : error;
  });

  setOutput('status', report.status);
  setOutput('approvers', report.approvers.join(','));
  for (const section of approvalSections(report)) logSection(section);
  await addSummary(approvalMarkdown(report));
  if (report.status === 'approved' || (report.status === 'pending' && settings.requestOnly)) return;
  const remedy = report.status === 'pending' ? ' Run this job again once there are enough.' : '';
  fail(approvalHeadline(report) + remedy);
}
