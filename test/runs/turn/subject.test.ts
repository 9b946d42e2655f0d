import { join } from 'node:path';
import { expect, test } from 'vitest';
import { directorySite, library, Machine } from '../../support/machine.ts';
import { scratch, writeTree } from '../../support/trees.ts';

test('under workflow_run, a turn per branch goes by the branch that was pushed', async () => {
  const site = directorySite();
  const groupOf = async (branch: string) => {
    const run = { head_branch: branch, head_sha: 'a'.repeat(40), head_repository: { full_name: 'octo/app' } };
    const folder = writeTree(scratch(), { event: JSON.stringify({ workflow_run: run }) });
    const env = {
      GITHUB_EVENT_NAME: 'workflow_run',
      GITHUB_EVENT_PATH: join(folder, 'event'),
      GITHUB_REPOSITORY: 'octo/app',
    };
    const { context } = new Machine(site, {}, { env });
    return (await library.turn({ store: site.store, per: 'branch' }, context, () => {})).group;
  };
  expect(await groupOf('one')).toMatch(/^app\/one--/);
  expect(await groupOf('two')).toMatch(/^app\/two--/);
});
