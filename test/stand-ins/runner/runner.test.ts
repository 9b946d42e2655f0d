import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { scratch, writeTree } from '../../support/trees.ts';
import { Job } from './index.ts';

const toolkit = pathToFileURL(`${import.meta.dirname}/../../../node_modules/@actions/core/lib/core.js`);

/** An action written with GitHub's own toolkit, which keeps this runner honest. */
function action(main, post = '', postIf = 'always()') {
  const script = (body) => `import * as core from '${toolkit}';\n${body}`;
  return writeTree(scratch(), {
    'action.yml': JSON.stringify({
      inputs: { 'first name': { default: 'nobody' }, status: { default: '${{ job.status }}' } },
      runs: { using: 'node24', main: 'main.mjs', post: 'post.mjs', 'post-if': postIf },
    }),
    'main.mjs': script(main),
    'post.mjs': script(post),
  });
}

describe.concurrent('the runner stand-in', () => {
  test('understands everything that the toolkit sends', async () => {
    const step = await new Job({ matrix: { node: 20 } }).uses(
      action(`
        core.setOutput('lines', core.getInput('first name') + '\\nb=c');
        core.setSecret('hunter2');
        core.warning('100% hunter2\\nnext');
        core.debug('unseen');
        await core.summary.addRaw('done').write();
        console.log('text ##[error]older form');`),
      { 'first name': 'v${{ matrix.node }}' },
    );
    expect(step).toMatchObject({
      outputs: { lines: 'v20\nb=c' },
      warnings: ['100% ***\nnext'],
      errors: ['older form'],
      summary: 'done',
    });
    expect(step.log).not.toContain('unseen');
  });

  test('runs post steps last first, with their own state and their defaults evaluated again', async () => {
    const probe = action(
      `core.saveState('name', core.getInput('first name'));`,
      `core.info(core.getState('name') + ' ' + core.getInput('status'));`,
    );
    const job = new Job();
    await job.uses(probe);
    await job.uses(probe, { 'first name': 'second' });
    await job.uses(action('process.exitCode = 1;', '', 'success()'));
    expect((await job.finish()).map(({ log }) => log)).toEqual(['second failure', 'nobody failure']);
  });

  test('cancels with SIGINT', async () => {
    const job = new Job({ onLine: (line) => line === 'ready' && job.cancel() });
    const waiter = `process.on('SIGINT', () => process.exit(7)); setInterval(() => {}, 1000); core.info('ready');`;
    expect((await job.uses(action(waiter, '', '!cancelled()'))).exitCode).toBe(7);
    expect(await job.finish()).toEqual([]);
  });
});
