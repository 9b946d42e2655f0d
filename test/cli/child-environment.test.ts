/** A secret reaches only the processes that need it. */
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { makeKeyPair } from '../../src/cache/entry/signing.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { commandPath, pitlane } from '../support/command.ts';
import { repositoryWith } from '../support/git.ts';
import { has } from '../support/tools.ts';
import { scratch, writeTree } from '../support/trees.ts';

const { signingKey } = makeKeyPair();

test.for([
  ['turn', '--group', 'g'],
  ['run', '--path', 'other', '--key', 'other'],
])('a restore in the command of "%s" gets no signing key, and still takes only signed entries', async (outer) => {
  const [store, env] = [scratch(), { PITLANE_SIGNING_KEY: signingKey }];
  const flagsFor = (key: string) => ['--store', store, '--path', 'out', '--key', key];
  const save = (key, env) => pitlane(['save', ...flagsFor(key)], { cwd: writeTree(scratch(), { 'out/a': 'a' }), env });
  const inside = async (...command: string[]) =>
    (await pitlane([...outer, '--store', store, '--', process.execPath, ...command], { cwd: scratch(), env })).stdout;
  await Promise.all([save('signed', env), save('unsigned', {})]);
  expect(await inside('-p', 'JSON.stringify(process.env)')).not.toContain(signingKey);
  expect(await inside(commandPath, 'restore', ...flagsFor('signed'))).toContain('Restored out from ');
  expect(await inside(commandPath, 'restore', ...flagsFor('unsigned'))).toContain('Cache miss for out: ');
});

test.skipIf(process.platform === 'win32' || !has('git'))(
  "a preset's tool and git get no secret of the step",
  async () => {
    const seen = join(scratch(), 'seen');
    const spy = `#!/bin/sh\necho "ran $0" >>${seen}; env >>${seen}; exit 1`;
    const bin = writeTree(scratch(), { npm: spy, git: spy });
    for (const name of ['npm', 'git']) chmodSync(join(bin, name), 0o755);
    const secrets = { PITLANE_SLACK_WEBHOOK: 'secret-webhook', ACTIONS_RUNTIME_TOKEN: 'secret-runtime' };
    const env = {
      ...secrets,
      PATH: bin + delimiter + process.env.PATH,
      GITHUB_EVENT_NAME: 'workflow_dispatch',
      NPM_TOKEN: 'for npm',
    };
    const job = new Job({ workspace: repositoryWith({ 'package-lock.json': '{}' }), env });
    await job.uses('.', { store: scratch(), token: 'secret-token', 'signing-key': signingKey });
    const text = readFileSync(seen, 'utf8');
    for (const expected of [`ran ${bin}/npm`, `ran ${bin}/git`, 'NPM_TOKEN=for npm']) expect(text).toContain(expected);
    expect(text.match(/secret-\w+|pitlane-private/g)).toBeNull();
  },
);
