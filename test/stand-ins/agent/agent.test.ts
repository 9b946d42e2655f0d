import { describe, expect, test } from 'vitest';
import { has } from '../../support/tools.ts';
import { Agent, otherPlugin } from './index.ts';

const said = (job) => job.log.split('\n').filter((line) => !line.startsWith('~~~'));
const talker = (name) =>
  otherPlugin({
    'pre-command': `echo pre ${name}`,
    'post-command': `echo post ${name}`,
    'pre-exit': `echo exit ${name}`,
  });

describe.concurrent.skipIf(!has('bash'))('the agent stand-in', () => {
  test.for([
    [3, ['pre a', 'pre b', 'post a', 'post b', 'exit a', 'exit b']],
    [4, ['pre a', 'pre b', 'post b', 'post a', 'exit b', 'exit a']],
  ])('orders hooks as v%i does', async ([version, order]) => {
    expect(said(await new Agent({ version }).run({ plugins: [talker('a'), talker('b')] }))).toEqual(order);
  });

  test('carries the exports of a hook, unless it calls exit, and never its configuration', async () => {
    const plugins = [
      otherPlugin({ 'pre-command': 'export KEPT=$BUILDKITE_PLUGIN_OTHER_MY_LIST_0' }, { 'my-list': ['x'] }),
      otherPlugin({ 'pre-command': 'export LOST=1; exit 0' }),
    ];
    const { env } = await new Agent().run({ plugins });
    expect([env.KEPT, env.LOST, env.BUILDKITE_PLUGIN_CONFIGURATION]).toEqual(['x', undefined, undefined]);
  });

  test('a failing pre-command leaves only pre-exit to run', async () => {
    const job = await new Agent().run({ plugins: [otherPlugin({ 'pre-command': 'return 5' }), talker('a')] });
    expect([job.exitStatus, job.env, said(job)]).toEqual([5, undefined, ['exit a']]);
  });

  test("a failing post-command replaces the command's status", async () => {
    const job = await new Agent().run({ plugins: [otherPlugin({ 'post-command': 'return 5' })], command: 'exit 9' });
    expect(job.exitStatus).toBe(5);
  });
});
