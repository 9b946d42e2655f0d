import type { Controls } from '../../cache/controls.ts';
import type { Context } from '../../context/context.ts';
import type { ApprovalSettings } from '../../options/approval-options.ts';
import type { ApprovalReport } from '../../report/approval.ts';
import { groupName } from '../group.ts';
import { subjectOf } from '../plan/subject.ts';
import { countComments } from './github-comments.ts';
import { countReviews } from './github-environments.ts';
import { GitHubGate } from './github-gate.ts';
import { checkApproval } from './settings.ts';

/** Opens this run's request or takes it up again, and says how it stands. Rejects if that cannot be known. */
export async function approveOnGitHub(
  settings: ApprovalSettings,
  run: Context,
  controls: Controls,
  onWarning: (warning: string) => void,
): Promise<ApprovalReport> {
  checkApproval(settings);
  const { context } = subjectOf(run);
  const group = await groupName({ ...settings, stage: `gate ${settings.name}` }, context);
  const gate = new GitHubGate(settings, group, context, controls);
  try {
    return await (settings.votes === 'comments' ? countComments(gate) : countReviews(gate));
  } finally {
    gate.close();
    gate.warnings.forEach(onWarning);
  }
}
