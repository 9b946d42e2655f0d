/**
 * The actions under act, which reads real workflow files. Its cache server speaks v1, so the `github` store is the
 * toolkit's there, and a directory shows the native engine.
 * @module-tag platform
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { commit, repositoryWith } from '../support/git.ts';
import { scratch } from '../support/trees.ts';
import { Act, actionRelease, actProgram } from './act.ts';
import { exampleIn, npmProject } from './programs.ts';

const checkout = { uses: 'actions/checkout@v5' };
const job = (steps, more = {}) => ({ 'runs-on': 'ubuntu-latest', ...more, steps: [checkout, ...steps] });
const workflow = (jobs, on: unknown = 'push') => stringify({ name: 'CI', on, jobs }, { aliasDuplicateObjects: false });
const cache = (inputs, action = '') => ({ id: 'cache', uses: `OWNER/pitlane${action}@v1`, with: inputs });
const composite = (inputs, steps) =>
  stringify({ name: 'Composite', description: 'A test', inputs, runs: { using: 'composite', steps } });

/** Says what was restored into `folder`, and then puts `content` there. */
const build = (content: string, folder = 'out') => ({
  shell: 'bash',
  run: `echo "say ${content}: \${{ steps.cache.outputs.status }} $(cat ${folder}/a 2>/dev/null)"; mkdir -p ${folder}; echo "${content}" >${folder}/a`,
});

function expectPassed(result, said?: string[]) {
  expect([result.exitCode, result.warnings], result.log).toEqual([0, []]);
  if (said) expect(result.said, result.log).toEqual(said);
}

describe.skipIf(actProgram.missing)('act', () => {
  let action: string;
  beforeAll(() => {
    action = actionRelease();
  });

  function project(jobs, files = {}) {
    const repository = repositoryWith({ '.github/workflows/ci.yml': workflow(jobs), ...files });
    return { act: new Act(action, repository), repository };
  }

  test("the README's step misses, hits, and falls back when the lock file changes", async () => {
    const files = npmProject();
    const [step] = parse(exampleIn('README.md', 'On GitHub'));
    const install = {
      run: 'echo "say ${{ steps.cache.outputs.cache-hit }} $(ls ~/.npm 2>/dev/null | head -1)."; npm ci',
    };
    const { act, repository } = project({ build: job([{ ...step, id: 'cache' }, install]) }, files);
    // Each run has another home, and the toolkit stores a path relative to the workspace.
    expectPassed(await act.run(), [' .']);
    expectPassed(await act.run(), ['true _cacache.']);
    commit(repository, { 'package-lock.json': `${files['package-lock.json']}\n` });
    expectPassed(await act.run(), ['false _cacache.']);
  });

  describe.concurrent.for([
    { name: "act's cache server", storeOf: () => ({}) },
    { name: 'a directory', storeOf: () => ({ store: scratch() }) },
  ])('on $name', ({ storeOf }) => {
    test('one job saves in a step of its own, and the next restores in one', async () => {
      const inputs = { ...storeOf(), path: 'out', key: 'out-${{ github.sha }}' };
      const { act } = project({
        first: job([
          cache(inputs, '/action/restore'),
          build('first'),
          { ...cache(inputs, '/action/save'), id: 'save' },
        ]),
        second: job([cache({ ...inputs, 'fail-on-cache-miss': true }, '/action/restore'), build('second')], {
          needs: 'first',
        }),
      });
      expectPassed(await act.run(), ['first: miss', 'second: hit first']);
    });

    test('the legs of a matrix get their own files under the default key', async () => {
      const steps = [cache({ ...storeOf(), path: 'out' }), build('${{ matrix.leg }}')];
      const { act } = project({ build: job(steps, { strategy: { matrix: { leg: ['api', 'web'] } } }) });
      expect((await act.run()).exitCode).toBe(0);
      expectPassed(await act.run(), ['api: hit api', 'web: hit web']);
    });

    test('a step in nested composite actions saves in its post step', async () => {
      const inputs = { folder: { description: 'What to cache' } };
      const inner = [
        cache({ ...storeOf(), path: '${{ inputs.folder }}', key: 'k-${{ inputs.folder }}' }),
        build('${{ inputs.folder }}', '${{ inputs.folder }}'),
      ];
      const use = (name, folder) => ({ uses: `./.github/actions/${name}`, with: { folder } });
      const { act } = project(
        { build: job([use('outer', 'one'), use('outer', 'two')]) },
        {
          '.github/actions/outer/action.yml': composite(inputs, [use('inner', '${{ inputs.folder }}')]),
          '.github/actions/inner/action.yml': composite(inputs, inner),
        },
      );
      expectPassed(await act.run(), ['one: miss', 'two: miss']);
      expectPassed(await act.run(), ['one: hit one', 'two: hit two']);
    });

    test('each call of a reusable workflow gets its own files', async () => {
      const steps = [
        cache({ ...storeOf(), path: 'out', key: 'out-${{ inputs.service }}' }),
        build('${{ inputs.service }}'),
      ];
      const on = { workflow_call: { inputs: { service: { type: 'string' } } } };
      const call = (service) => ({ uses: './.github/workflows/service.yml', with: { service } });
      const { act } = project(
        { api: call('api'), web: call('web') },
        { '.github/workflows/service.yml': workflow({ build: job(steps) }, on) },
      );
      expectPassed(await act.run(), ['api: miss', 'web: miss']);
      expectPassed(await act.run(), ['api: hit api', 'web: hit web']);
    });

    test.for([
      [false, 'made: miss'],
      [true, 'made: fallback made'],
    ])("with save-on-failure %s, the run after a failed job says '%s'", async ([saves, said]) => {
      const steps = [
        cache({ ...storeOf(), path: 'out', key: 'k', 'save-on-failure': saves }),
        build('made'),
        { run: 'exit ${FAIL:-0}' },
      ];
      const { act } = project({ build: job(steps) });
      const failed = await act.run('--env', 'FAIL=1');
      expect([failed.exitCode, failed.warnings], failed.log).toEqual([1, []]);
      expectPassed(await act.run(), [said]);
    });
  });

  test('jobs that take turns on a directory never overlap, and a failed one gives its slot back', async () => {
    const journal = join(scratch(), 'journal');
    const steps = [
      { uses: 'OWNER/pitlane/action/turn@v1', with: { store: scratch(), group: 'deploy' } },
      {
        run: `echo in $PITLANE_FENCE >>${journal}; sleep 1; echo out $PITLANE_FENCE >>${journal}; [ $PITLANE_FENCE != 1 ]`,
      },
    ];
    const { act } = project({ deploy: job(steps, { strategy: { 'fail-fast': false, matrix: { leg: [1, 2, 3] } } }) });
    const result = await act.run('--concurrent-jobs', '3');
    expect([result.exitCode, result.warnings], result.log).toEqual([1, []]);
    expect(readFileSync(journal, 'utf8')).toBe('in 1\nout 1\nin 2\nout 2\nin 3\nout 3\n');
    expect(result.log).toContain('Waiting for deploy');
  });
});
