import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tsImport } from 'tsx/esm/api';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { writeChanges } from '../../../cli/init/changes.ts';
import { Questions } from '../../../cli/init/questions.ts';
import { Wizard } from '../../../cli/init/wizard.ts';
import { parseCaches } from '../../../src/options/parse-caches.ts';
import { parsePlan } from '../../../src/options/tables/plan-options.ts';
import { parsePrune } from '../../../src/options/tables/prune-options.ts';
import { readContext } from '../../../src/platforms/read-context.ts';

const { parseWorkflow, NoOperationTraceWriter } = await tsImport('@actions/workflow-parser', import.meta.url);

export const ci = '.github/workflows/ci.yml';
export const warm = '.github/workflows/pitlane-warm.yml';
export const prune = '.github/workflows/pitlane-prune.yml';

export const read = (root, path) => readFileSync(join(root, path), 'utf8');

/** `server` is a folder that stands for GitHub's repositories. */
export async function init(root, flags = {}, questions = new Questions(), server = root) {
  const env = { HOME: root, PATH: process.env.PATH, GITHUB_SERVER_URL: server };
  const context = await readContext({ env, cwd: root, overrides: { defaultBranch: 'trunk' } });
  const proposal = await new Wizard(root, { source: 'acme/pitlane', ...flags }, questions).setUp(context);
  await writeChanges(root, proposal.changes);
  return proposal;
}

/** The workflow, once GitHub's parser and the options' own have passed it. */
export async function checked(root, path) {
  const content = read(root, path);
  expect(parseWorkflow({ name: path, content }, new NoOperationTraceWriter()).context.errors.getErrors()).toEqual([]);
  const parsed = parse(content);
  for (const { uses, with: inputs = {} } of Object.values(parsed.jobs).flatMap((job) => job.steps ?? [])) {
    const parser = { '': parseCaches, '/action/prune': parsePrune, '/action/plan': parsePlan }[
      /^acme\/pitlane(.*)@/.exec(uses)?.[1]
    ];
    await parser?.(inputs, { front: 'action' });
  }
  return parsed;
}
