/** @module-tag long */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Agent, pitlane as plugin } from '../../stand-ins/agent/index.ts';
import { startGitHub } from '../../stand-ins/github/index.ts';
import { Job } from '../../stand-ins/runner/index.ts';
import { s3Servers, startBucket } from '../../support/bucket.ts';
import { pitlane } from '../../support/command.ts';
import { scratch } from '../../support/trees.ts';
import { until } from './fixtures.ts';

const work = (journal: string, meanwhile: string) =>
  `echo in $PITLANE_FENCE >>${journal}; ${meanwhile}; echo out $PITLANE_FENCE >>${journal}`;

const oneAtATime = (runs: number) => Array.from({ length: runs }, (_, at) => `in ${at + 1}\nout ${at + 1}\n`).join('');

async function expectTwentyToShare(store: string, env: Record<string, string> = {}) {
  const cwd = scratch();
  const args = ['turn', '--store', store, '--group', 'g', '--', 'sh', '-c', work('journal', 'sleep 0.05')];
  const results = await Promise.all(Array.from({ length: 20 }, () => pitlane(args, { cwd, env })));
  expect(results.filter(({ code }) => code !== 0)).toEqual([]);
  expect(readFileSync(join(cwd, 'journal'), 'utf8')).toBe(oneAtATime(20));
}

test.concurrent('twenty processes share one group on a directory', () => expectTwentyToShare(scratch()));

test.concurrent.for(s3Servers)(
  'twenty processes share one group on %s',
  { tags: ['platform'], timeout: 300_000 },
  async (server) => {
    await using bucket = await startBucket(server);
    await expectTwentyToShare(bucket.options.store as string, bucket.site().env());
  },
);

test.concurrent('twenty processes share one group on GitHub', { timeout: 300_000 }, async () => {
  await using github = await startGitHub();
  github.contents.runs.set(7, { status: 'in_progress' });
  await expectTwentyToShare('github', {
    ...github.env({}),
    GITHUB_ACTIONS: 'true',
    GITHUB_RUN_ID: '7',
    GITHUB_TOKEN: github.token({ contents: 'write', actions: 'read' }),
  });
});

test.concurrent('a GitHub job and a Buildkite job that name one group on one bucket never overlap', {
  tags: ['platform'],
}, async () => {
  await using bucket = await startBucket();
  const env = bucket.site().env();
  const options = { store: bucket.options.store as string, group: 'staging' };
  const journal = join(scratch(), 'journal');
  const log: string[] = [];
  const job = new Job({ env });
  await job.uses('action/turn', options);
  const build = new Agent({ env }).run({
    plugins: [plugin({ turn: options })],
    command: work(journal, 'true'),
    onLine: (line) => log.push(line),
  });
  const link = 'https://github.com/octo/app/actions/runs/9000000001';
  await until(() => expect(log).toContain(`Waiting for staging: position 1, behind CI #1, build (${link}).`));
  await job.run(work(journal, 'sleep 0.5'));
  await job.finish();
  expect([job.status, (await build).exitStatus]).toEqual(['success', 0]);
  expect(readFileSync(journal, 'utf8')).toBe(oneAtATime(2));
});

test.concurrent('on the github store an action holds by its job, and a missing permission is named', async () => {
  await using github = await startGitHub();
  github.contents.runs.set(9000000001, { status: 'in_progress' });
  const token = github.token({ contents: 'write', actions: 'read' });
  const job = new Job({ github });
  const { outputs, exported } = await job.uses('action/turn', { token });
  expect(outputs.status).toBe('granted');
  expect(exported.PITLANE_TAKEN).not.toContain('keeper');
  expect((await job.finish())[0].log).toContain('Gave back the slot');

  const denied = await new Job({ github }).uses('action/turn', {
    token: github.token({ contents: 'read', actions: 'read' }),
  });
  expect(denied).toMatchObject({ exitCode: 1, log: expect.stringContaining('contents: write') });
});
