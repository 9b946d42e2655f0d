import type { Context } from '../../../base/context.ts';
import type { Controls } from '../../../base/controls.ts';
import type { ApprovalSettings } from '../../../options/tables/approval-options.ts';
import { subjectOf } from '../../../platforms/github/subject.ts';
import type { ApprovalReport } from '../../../report/approval.ts';
import { groupName } from '../../group.ts';
import { checkApproval } from '../settings.ts';
import { countComments } from './comments.ts';
import { countReviews } from './environments.ts';
import { GitHubGate } from './gate.ts';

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
