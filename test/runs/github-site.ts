/** One workflow on GitHub, with a line of commits. Any of its steps runs through the action or in this process. */

import { defaultsOf, parseOptions } from '../../src/options/parse-options.ts';
import { type ApprovalSettings, approvalOptions } from '../../src/options/tables/approval-options.ts';
import { readContext } from '../../src/platforms/read-context.ts';
import { approveOnGitHub } from '../../src/runs/approval/github/approve.ts';
import { startGitHub } from '../stand-ins/github/index.ts';
import { scratch } from '../support/trees.ts';

export async function startSite() {
  const github = await startGitHub();
  const { people, contents } = github;
  people.access.set('writer', 'write');
  const commits: string[] = [];
  for (let number = 0; number < 6; number++) commits.push(contents.history.add(`commit ${number}`, commits.slice(-1)));
  const token = github.token({ issues: 'write', contents: 'write', actions: 'write' });
  const folder = scratch();

  function variablesOf(run: number, commit: number) {
    if (!contents.runs.has(run)) contents.runs.set(run, { status: 'in_progress' });
    const id = String(run);
    return { GITHUB_RUN_ID: id, GITHUB_RUN_NUMBER: id, GITHUB_SHA: commits[commit], GITHUB_ACTOR: 'pusher' };
  }

  function contextOf(run: number, commit: number) {
    const usual = { GITHUB_ACTIONS: 'true', GITHUB_WORKFLOW: 'CI', GITHUB_JOB: 'build', HOME: folder };
    const workflow = { GITHUB_WORKFLOW_REF: 'octo/app/.github/workflows/ci.yml@refs/heads/main' };
    return readContext({ env: { ...usual, ...workflow, ...github.env({}), ...variablesOf(run, commit) }, cwd: folder });
  }

  return {
    github,
    token,
    variablesOf,
    contextOf,
    /** Gives the status. */
    async approve(run: number, commit: number, inputs) {
      const given = parseOptions(approvalOptions, { token, ...inputs }, { front: 'action' });
      const settings = { ...defaultsOf(approvalOptions, 'action'), ...given } as ApprovalSettings;
      return (await approveOnGitHub(settings, await contextOf(run, commit), {}, () => {})).status;
    },
    /** In both ways of voting. */
    vote(run: number) {
      people.reviews.push({ run, by: 'writer', environment: 'approval', state: 'approved' });
      people.issues.find(({ title }) => title.includes(`[pitlane ${run}/`))?.comment('writer', '/approve');
    },
    [Symbol.asyncDispose]: () => github.close(),
  };
}
