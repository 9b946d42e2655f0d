import { tsImport } from 'tsx/esm/api';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { parseCaches } from '../../../src/options/parse-caches.ts';
import { actionInputs } from '../../../src/options/tables/actions.ts';
import { parsePlan } from '../../../src/options/tables/plan-options.ts';
import { migrated } from './migrate-project.ts';

const { parseWorkflow, NoOperationTraceWriter } = await tsImport('@actions/workflow-parser', import.meta.url);

const ci = '.github/workflows/ci.yml';
const workflow = (steps) => `on: push\njobs:\n  test:\n    runs-on: ubuntu-latest\n    steps:\n${steps}`;

/** Its jobs, once GitHub's parser and the actions' own have accepted them. */
async function jobsOf(content) {
  expect(parseWorkflow({ name: ci, content }, new NoOperationTraceWriter()).context.errors.getErrors()).toEqual([]);
  const { jobs } = parse(content);
  for (const step of Object.values(jobs).flatMap((job) => job.steps)) {
    const [isOurs, action = 'root'] = /^octo\/pitlane(?:\/action\/(\w+))?@v1$/.exec(step.uses) ?? [];
    if (!isOurs) continue;
    expect(actionInputs(action)).toEqual(expect.arrayContaining(Object.keys(step.with)));
    if (action === 'plan') parsePlan(step.with, { front: 'action' });
    else if (action !== 'approve') await parseCaches(step.with, { front: 'action' });
  }
  return jobs;
}

describe('actions/cache', () => {
  const commit = 'cd34'.repeat(10);
  const before = workflow(`      # Dependencies
      - uses:   actions/cache@${'ab12'.repeat(10)} # v4.2.0
        with:
          path: ~/.npm   # not node_modules
          key: npm-\${{ hashFiles(format('{0}/*.json', 'a')) }}
          restore-keys: |
            npm-

      - { uses: Actions/Cache/restore@main, with: { path: out, key: o, fail-on-cache-miss: True } }
      - uses: actions/cache/save@v3
        with: { path: out, key: o }
      - uses: actions/cache-more@v1
`);
  const after = before
    .replace(/actions\/cache@.*/, `octo/pitlane@${commit}`)
    .replace('npm-\n', 'npm-\n          keep: all\n')
    .replace('Actions/Cache/restore@main', 'octo/pitlane/action/restore@v1')
    .replace('actions/cache/save@v3', 'octo/pitlane/action/save@v1');

  test.for([
    ['UTF-8', (text) => Buffer.from(text)],
    ['CRLF with a mark', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('moves at any ref, and keeps every other byte of %s', async ([, save]) => {
    const { bytes, leftOver } = await migrated({ [ci]: save(before) }, commit);
    expect(bytes(ci).toString('latin1')).toBe(save(after).toString('latin1'));
    expect(leftOver).toEqual([]);
    await jobsOf(after);
  });

  test("moves in composite actions, but not in other people's code", async () => {
    const action =
      'runs:\n  using: composite\n  steps:\n    - uses: actions/cache@v4\n      with: { path: a, key: b }\n';
    const own = ['.github/actions/dist/action.yml', 'tools/setup/action.yaml'];
    const paths = [...own, 'node_modules/x/action.yml', 'module/action.yml', 'module/.git'];
    const { changed, text } = await migrated(Object.fromEntries(paths.map((path) => [path, action])));
    expect(changed).toEqual(own);
    expect(text(own[0])).toBe(action.replace('actions/cache@v4', 'octo/pitlane@v1'));
  });

  test('drops and lists what actions/cache ignored', async () => {
    const { text, leftOver } = await migrated({
      [ci]: workflow(`      - uses: actions/cache@v4
        with:
          save-always: true
          save: false
          lookup-only: yes
          key: k
          path: |
            out
            !out/logs
`),
    });
    expect((await jobsOf(text(ci))).test.steps[0].with).toEqual({ key: 'k', path: 'out\n!out/logs\n' });
    expect(leftOver.map((line) => /:(\d+): "(.*?)"/.exec(line).slice(1).join(' '))).toEqual([
      '8 save-always',
      '9 save',
      '10 lookup-only',
      '12 !out/logs',
    ]);
  });

  test('writes out shared inputs that the two actions now need apart', async () => {
    const { text } = await migrated({
      [ci]: workflow(`      - uses: actions/cache@v4
        with: &inputs
          path: a
          key: k-1
          restore-keys: k-
      - uses: actions/cache/restore@v4
        with: *inputs
`),
    });
    const inputs = { path: 'a', key: 'k-1', 'restore-keys': 'k-' };
    expect((await jobsOf(text(ci))).test.steps.map((step) => step.with)).toEqual([{ ...inputs, keep: 'all' }, inputs]);
  });

  test('leaves the step that saves for one that has to stay, in any file', async () => {
    const step = (action, key) => workflow(`      - uses: ${action}@v4\n        with: { path: a, key: "${key}" }\n`);
    const { changed, leftOver } = await migrated({
      [ci]: step('actions/cache/restore', 'k-{{ x }}'),
      '.github/workflows/warm.yml': step('actions/cache/save', 'k'),
      '.github/workflows/broken.yml': 'a: 1\nb: [cache\n',
    });
    expect(changed).toEqual([]);
    expect(leftOver).toEqual([
      expect.stringMatching(/broken.yml:\d: .*not valid YAML/),
      expect.stringMatching(/ci.yml:6: .* left as it is.* template/),
      expect.stringMatching(/warm.yml:6: .* share entries with the step at .*ci.yml:6/),
    ]);
  });
});

describe('CodeCatalyst', () => {
  const source = '.codecatalyst/workflows/ci.yaml';
  const release = (mode) => `Name: Release
${mode}
Triggers: [{ Type: PUSH }]
Actions:
  Checks:
    Actions:
      Build:
        Identifier: aws/build@v1
        Inputs:
          Sources: [WorkflowSource]
          Variables: [{ Name: TOKEN, Value: "\${Secrets.npm}" }]
        Outputs: { Artifacts: [{ Name: site }] }
        Caching:
          FileCaching:
            npm2: { Path: /root/.npm, RestoreKeys: [npm1, npm0] }
        Configuration: { Steps: [{ Run: cd web }, { Run: npm ci }] }
  Gate:
    Identifier: aws/approval@v1.0.0
    DependsOn: [Checks]
    Configuration: { ApprovalsRequired: 2 }
  Ship:
    Identifier: aws/cdk-deploy@v2
    DependsOn: [Gate]
    Inputs: { Artifacts: [site] }
`;

  test.for([
    ['', 'queued'],
    ['RunMode: SUPERSEDED', 'superseded'],
  ])('caches, the gate and "%s" become steps', async ([written, mode]) => {
    const { text, changed, leftOver } = await migrated({ [source]: release(written) });
    expect(changed).toEqual([ci]);
    const jobs = await jobsOf(text(ci));
    expect(jobs['plan-Checks-Build'].steps[0].with).toMatchObject({ mode, stage: 'Checks-Build' });
    expect(jobs['Checks-Build']).toMatchObject({
      concurrency: { group: '${{ needs.plan-Checks-Build.outputs.group }}' },
      env: { TOKEN: '${{ secrets.npm }}' },
      steps: [
        { uses: 'actions/checkout@v5' },
        { with: { path: '~/.npm', key: 'npm2', 'restore-keys': 'npm1\nnpm0', scope: 'workflow' } },
        { run: 'cd web\nnpm ci' },
      ],
    });
    expect(jobs.Gate).toMatchObject({ needs: ['Checks-Build'], steps: [{ with: { required: 2, mode } }] });
    expect(jobs['plan-Ship'].needs).toEqual(['Gate', 'Checks-Build']);
    expect(jobs.Ship.steps).toEqual([
      { ...jobs.Gate.steps[0], with: { ...jobs.Gate.steps[0].with, wait: '0s' } },
      { run: expect.stringMatching(/exit 1$/) },
    ]);
    expect(leftOver).toContainEqual(expect.stringContaining('Change the commands that name /root/.npm too.'));
    expect(leftOver).toContain(`${source}:12: "Outputs" is not carried over.`);
    expect(leftOver).toContainEqual(expect.stringContaining(`${source}:21: aws/cdk-deploy@v2 is not carried over`));
  });

  test('parallel runs need no plan', async () => {
    const { text } = await migrated({ [source]: release('RunMode: PARALLEL') });
    expect(Object.keys(await jobsOf(text(ci)))).toEqual(['Checks-Build', 'Gate', 'Ship']);
  });

  test.for([
    [{ [source]: release('RunMode: FAST') }, '"RunMode" is FAST'],
    [{ [source]: release('').replace('[Gate]', '[Gait]') }, 'names Gait'],
    [{ [source]: release('').replace('Required: 2', 'Required: many') }, '"required"'],
    [{ [source]: release(''), [ci]: 'on: push\n' }, 'exists already'],
  ])('writes nothing, and says why (%#)', async ([files, reason]) => {
    expect(await migrated(files)).toMatchObject({ changed: [], leftOver: [expect.stringContaining(reason)] });
  });
});
