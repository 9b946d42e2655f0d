/** @module-tag long */
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { tsImport } from 'tsx/esm/api';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { Agent, pitlane } from '../stand-ins/agent/index.ts';
import { startGitHub } from '../stand-ins/github/index.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { has } from '../support/tools.ts';
import { scratch, writeTree } from '../support/trees.ts';

const { parseWorkflow, NoOperationTraceWriter } = await tsImport('@actions/workflow-parser', import.meta.url);

const read = (name) => readFileSync(join(import.meta.dirname, '../../examples', name), 'utf8');
const checkout = () => writeTree(scratch(), { 'package-lock.json': '{}', '.nvmrc': '24' });
const npm =
  'echo "npm ran $1"; if [ "$1" = ci ]; then mkdir node_modules && echo a >node_modules/a; else test -f node_modules/a; fi';
const ran = (log) => Array.from(log.matchAll(/npm ran (\w+)/g), ([, verb]) => verb);

describe.concurrent.skipIf(!has('bash')).for([
  ['warm-main.yml', 'push', 'warm-main.yml'],
  ['warm-fan-out.yml', 'push', 'warm-fan-out.yml'],
  ['warm-schedule.yml', 'schedule', 'warm-main.yml'],
])('%s installs once, and a pull request then only tests', ([file, event, consumer]) => {
  test('on GitHub', async () => {
    const parsed = parseWorkflow({ name: file, content: read(`github/${file}`) }, new NoOperationTraceWriter());
    expect(parsed.context.errors.getErrors()).toEqual([]);

    await using github = await startGitHub();
    const bin = writeTree(scratch(), { npm: `#!/bin/sh\n${npm}\n` });
    chmodSync(join(bin, 'npm'), 0o755);
    const play = async (name, id, run) => {
      const env = { GITHUB_JOB: id, PATH: bin + delimiter + process.env.PATH };
      const job = new Job({ github, workspace: checkout(), env, ...run });
      let [log, hit] = ['', false];
      for (const step of parse(read(`github/${name}`)).jobs[id].steps) {
        if (step.uses === 'OWNER/pitlane@v1') hit = (await job.uses('.', step.with)).outputs['cache-hit'] === 'true';
        const isSkipped = hit && step.if === "steps.cache.outputs.cache-hit != 'true'";
        if (step.run && !isSkipped) log += (await job.run(step.run.replace(/\$\{\{.*\}\}/, '1'))).log;
      }
      await job.finish();
      return [job.status, ...ran(log)];
    };
    expect(await play(file, 'warm', { event })).toEqual(['success', 'ci']);
    expect(await play(file, 'warm', { event })).toEqual(['success']);
    expect(await play(consumer, 'test', { ref: 'refs/pull/7/merge' })).toEqual(['success', 'test']);
  });

  test('on Buildkite', async () => {
    const [agent, store] = [new Agent({ scripts: { npm } }), scratch()];
    const play = async (name, key, run = {}) => {
      const step = parse(read(`buildkite/${name}`)).steps.find((one) => one.key === key);
      const { exitStatus, log } = await agent.run({
        plugins: [pitlane({ ...step.plugins[0]['github.com/OWNER/pitlane#v1.0.0'], store })],
        command: [step.command].flat().join('\n').replaceAll('$$', '$'),
        checkout: checkout(),
        env: { BUILDKITE_STEP_KEY: key, BUILDKITE_PARALLEL_JOB: '0' },
        ...run,
      });
      return [exitStatus, ...ran(log)];
    };
    expect(await play(file, 'warm')).toEqual([0, 'ci']);
    expect(await play(file, 'warm')).toEqual([0]);
    expect(await play(consumer, 'test', { branch: 'topic', pullRequest: 7 })).toEqual([0, 'test']);
  });
});
