import { execFile } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import Ajv from 'ajv';
import { tsImport } from 'tsx/esm/api';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { actionInputs, parseCaches } from '../../src/options/parse-caches.ts';
import { scratch } from '../support/trees.ts';

// The parser imports JSON without an attribute, which tsx allows and Node does not.
const { parseAction } = await tsImport('@actions/workflow-parser/actions/action-parser', import.meta.url);
const { NoOperationTraceWriter } = await tsImport('@actions/workflow-parser/templates/trace-writer', import.meta.url);

const project = join(import.meta.dirname, '../..');
const read = (name) => readFileSync(join(project, name), 'utf8');
const errorsOf = (content) =>
  parseAction({ name: 'action.yml', content }, new NoOperationTraceWriter()).context.errors.getErrors();

describe.each([
  [
    'root',
    'action.yml',
    [
      'path',
      'key',
      'restore-keys',
      'upload-chunk-size',
      'enableCrossOsArchive',
      'fail-on-cache-miss',
      'lookup-only',
      'save-always',
    ],
  ],
  [
    'restore',
    'action/restore/action.yml',
    ['path', 'key', 'restore-keys', 'enableCrossOsArchive', 'fail-on-cache-miss', 'lookup-only'],
  ],
  ['save', 'action/save/action.yml', ['path', 'key', 'upload-chunk-size', 'enableCrossOsArchive']],
])('the %s action', (action, file, stockInputs) => {
  test("passes GitHub's parser, which would notice a context that a default may not use", () => {
    expect(errorsOf(read(file))).toEqual([]);
    expect(errorsOf(read(file).replace('job.status', 'secrets.status'))).not.toEqual([]);
  });

  test('takes every input of its counterpart in actions/cache', () => {
    const inputs = Object.keys(parse(read(file)).inputs);
    expect(inputs).toEqual([...actionInputs(action), 'job-status']);
    expect(inputs).toEqual(expect.arrayContaining(stockInputs));
  });
});

describe('plugin.yml', () => {
  const manifest = parse(read('plugin.yml'));
  // The settings of Buildkite's linter.
  const fits = new Ajv({ strictTypes: false }).compile(manifest.configuration);

  test("has the fields that Buildkite's linter demands", () => {
    const text = expect.stringMatching(/\w/);
    expect(manifest).toMatchObject({ name: text, description: text, author: text, requirements: [] });
  });

  test.each([
    [true, { path: 'a', key: 1, save: false, restore: 'branches', compression: 'none', 'lookup-only': 'True' }],
    [true, { store: '/cache', compression: '9', caches: [{ path: ['a', '!a/b'], 'upload-chunk-size': '8MiB' }] }],
    [true, { caches: '- path: a' }],
    [false, { path: 'a', paths: 'b' }],
    [false, { path: 'a', scope: 'everyone' }],
    [false, { path: 'a', compression: 20 }],
    [false, { path: 'a', token: 'x' }],
    [false, { caches: [{ path: 'a', kye: 'b' }] }],
    [false, { caches: [] }],
  ])('the schema and the parser both say %s to %j', async (isValid, configuration) => {
    const parses = await parseCaches(configuration, { front: 'plugin' }).then(
      () => true,
      () => false,
    );
    expect({ fits: fits(configuration), parses }).toEqual({ fits: isValid, parses: isValid });
  });
});

describe.concurrent('generate --check', () => {
  const generate = (...args) =>
    promisify(execFile)(process.execPath, ['--import', 'tsx', 'scripts/generate.ts', ...args], { cwd: project });

  test('finds the committed files current', async () => {
    expect(await generate('--check')).toEqual({ stdout: '', stderr: '' });
  });

  test('names a stale file and leaves it alone', async () => {
    const root = scratch();
    await generate('--root', root);
    appendFileSync(join(root, 'plugin.yml'), '# edited\n');
    await expect(generate('--check', '--root', root)).rejects.toMatchObject({
      code: 1,
      stderr: 'plugin.yml is stale. Run `npm run generate`.\n',
    });
    expect(readFileSync(join(root, 'plugin.yml'), 'utf8')).toContain('# edited');
  });
});
