import { test as base, expect } from 'vitest';
import { startGitHub } from '../stand-ins/github/index.ts';
import { toolkit } from '../stand-ins/github/tests/published-client.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { scratch, writeTree } from '../support/trees.ts';

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's dependencies from this pattern
  github: async ({}, use) => {
    const github = await startGitHub();
    await use(github);
    await github.close();
  },
});

export const deps = { path: 'deps', key: 'deps-1' };
export const built = { 'deps/a.txt': 'a', 'deps/lib/b.txt': 'b' };

export const builtJob = (options) => new Job({ ...options, workspace: writeTree(scratch(), built) });

/** Saves `built`, as an earlier job would have. */
export async function seed(options, inputs = deps) {
  expect((await builtJob(options).uses('action/save', inputs)).outputs.status).toBe('saved');
}

/** Saves with the published client, as a step of actions/cache would have. */
export async function seedStock(github, { key = 'deps-1', paths = ['deps'], files = built } = {}) {
  const call = `saveCache(${JSON.stringify(paths)}, ${JSON.stringify(key)})`;
  const { result } = await toolkit(github, {}, writeTree(scratch(), files), call);
  return github.entries.all().find(({ id }) => id === Number(result));
}

/** The first cache of a step's report. */
export const outcomeOf = (step) => JSON.parse(step.outputs.report).caches[0];

export const isNative = ({ headers }) => /^pitlane\b/.test(headers['user-agent'] ?? '');
