import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Ajv from 'ajv';
import { tsImport } from 'tsx/esm/api';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { requestedTasks } from '../../buildkite-plugin/tasks.ts';
import { cachesOfStep } from '../../src/cache/config-file/step-caches.ts';
import { compileTemplate } from '../../src/keys/template.ts';
import { parseCaches } from '../../src/options/parse-caches.ts';
import { parseOptions } from '../../src/options/parse-options.ts';
import { actionOptions } from '../../src/options/tables/actions.ts';
import { pluginTasks } from '../../src/options/tables/plugin-tasks.ts';
import { readContext } from '../../src/platforms/read-context.ts';
import { parseS3Url } from '../../src/stores/s3/url.ts';
import { scratch, writeTree } from '../support/trees.ts';

const { parseWorkflow, NoOperationTraceWriter } = await tsImport('@actions/workflow-parser', import.meta.url);

const project = join(import.meta.dirname, '../..');
const read = (name: string) => readFileSync(join(project, name), 'utf8');
const filesIn = (folder: string, ending: RegExp) =>
  readdirSync(join(project, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => ending.test(name))
    .map((name) => `${folder}/${name}`);

const pages = ['README.md', ...filesIn('docs', /\.md$/)];
const blocksOf = (page: string) => [...read(page).matchAll(/^( *)```ya?ml\n(.*?)^\1```/gms)].map((match) => match[2]);
const examples = [
  ...pages.flatMap((page) => blocksOf(page).map((text, at) => ({ name: `${page}, block ${at + 1}`, text }))),
  ...['examples', '.github', '.buildkite']
    .flatMap((folder) => filesIn(folder, /\.yml$/))
    .map((name) => ({ name, text: read(name) })),
];

const { version } = JSON.parse(read('package.json'));
const fitsSchema = new Ajv({ strictTypes: false }).compile(parse(read('plugin.yml')).configuration);
const fitsFileSchema = new Ajv({ strictTypes: false }).compile(JSON.parse(read('pitlane.schema.json')));
const isMap = (value) => typeof value === 'object' && value !== null;
const mapsIn = (value) => (isMap(value) ? [value, ...Object.values(value).flatMap(mapsIn)] : []);

async function checkCaches(options, front): Promise<void> {
  for (const { key, path, restoreKeys, aliases } of await parseCaches(options, { front })) {
    for (const template of [key ?? [], path ?? [], restoreKeys ?? [], aliases ?? []].flat())
      compileTemplate(template, 'key');
  }
}

async function checkStep(action: string, given = {}): Promise<void> {
  const table = Object.fromEntries(actionOptions(action).map((option) => [option.name, option]));
  // The runner evaluates an expression first. Any text can come of it, so only the other kinds are passed over.
  const inputs = Object.entries(given).flatMap(([name, value]) => {
    const text = String(value).replace(/\$\{\{.*?\}\}/g, 'x');
    return text === 'x' && table[name] && !['text', 'list'].includes(table[name].kind.shape) ? [] : [[name, text]];
  });
  parseOptions(table, Object.fromEntries(inputs), { front: 'action' });
  if (['root', 'restore', 'save'].includes(action)) await checkCaches(Object.fromEntries(inputs), 'action');
}

async function checkPlugin(given): Promise<void> {
  const configuration = given ?? {};
  if (!fitsSchema(configuration)) throw new Error(JSON.stringify(fitsSchema.errors));
  const tasks = Object.keys(pluginTasks).filter((key) => key in configuration);
  for (const key of tasks)
    if (isMap(configuration[key])) parseOptions(pluginTasks[key].options, configuration[key], { front: 'plugin' });
  const assignments = requestedTasks(configuration);
  if (assignments.length > tasks.length) await checkCaches(assignments[0].configuration, 'plugin');
}

async function checkConfigFile(text: string): Promise<void> {
  const context = await readContext({ env: {}, cwd: writeTree(scratch(), { '.pitlane.yml': text }) });
  await cachesOfStep({}, { front: 'library' }, context);
  if (!fitsFileSchema(parse(text, { merge: true }))) throw new Error(JSON.stringify(fitsFileSchema.errors));
}

/** Gives the number of uses of pitlane. An example of the configuration file starts with the line `# .pitlane.yml`. */
async function check(text: string): Promise<number> {
  if (/^ *# \.pitlane\.yml\n/.test(text)) await checkConfigFile(text);
  // As Buildkite uploads it when the variable is not set.
  const document = parse(text.replace(/\$\{\w+:-(\w+)\}/g, '$1'), { merge: true });
  if (document?.on && document.jobs) {
    const { context } = parseWorkflow({ name: 'example.yml', content: text }, new NoOperationTraceWriter());
    expect(context.errors.getErrors()).toEqual([]);
  }
  let uses = 0;
  for (const map of mapsIn(document)) {
    const step = /^(?:OWNER\/pitlane\/?|\.\/)(?:action\/(\w+))?(?:@v1)?$/.exec(map.uses ?? '');
    if (step) await checkStep(step[1] ?? 'root', map.with);
    else expect(map.uses ?? '').not.toContain('pitlane');
    if (/^s3:/.test(map.store ?? '')) parseS3Url(map.store);
    const sources = Object.keys(map).filter((name) => /pitlane.*#|^\$\{BUILDKITE_REPO\}#/.test(name));
    for (const source of sources) {
      // Buildkite's linter wants the newest release.
      if (!source.startsWith('$')) expect(source).toBe(`github.com/OWNER/pitlane#v${version}`);
      await checkPlugin(map[source]);
    }
    uses += sources.length + (step ? 1 : 0);
  }
  return uses;
}

test.for(examples)('$name has only options that exist, with values that they take', async ({ text }) => {
  expect(await check(text)).toBe(text.match(/uses: (OWNER\/|\.\/)|(pitlane|REPO\})#.*:/g)?.length ?? 0);
});

test.for([
  '- uses: OWNER/pitlane@v1\n  with: { paht: out }',
  '- uses: OWNER/pitlane@v1\n  with: { path: out, key: "{{ chekcsum }}" }',
  '# .pitlane.yml\ncaches:\n  - { path: out, store: /cache }',
  '- uses: OWNER/pitlane/action/turn@v1\n  with: { mode: sometimes }',
  `- github.com/OWNER/pitlane#v${version}: { prune: { max-age: soon } }`,
])('the check would notice %j', async (text) => {
  await expect(check(text)).rejects.toThrow();
});

test("the README shows the plugin in a list, as Buildkite's linter demands", () => {
  const lists = blocksOf('README.md').flatMap((text) => mapsIn(parse(text)).map(({ plugins }) => plugins));
  expect(lists).toContainEqual([{ [`github.com/OWNER/pitlane#v${version}`]: expect.any(Object) }]);
});

test.for(pages)('every link in %s leads to a file and a heading that exist', (page) => {
  const anchorsOf = (file: string) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].filter(([, target, anchor]) => {
    const file = target ? join(dirname(page), target) : page;
    return !existsSync(join(project, file)) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README leads to every page', () => {
  expect(pages.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});
