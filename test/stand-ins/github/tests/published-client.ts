import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { scratch } from '../../../support/trees.ts';
import type { GitHub, Run } from '../index.ts';

/** Evaluates an expression of the published client in a process of its own, as it reads the environment. */
export async function toolkit(github: GitHub, run: Run, workspace: string, expression: string) {
  const script = `import * as cache from ${JSON.stringify(import.meta.resolve('@actions/cache'))};
    console.log('result=' + await cache.${expression});
    process.exit();`;
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], {
    cwd: workspace,
    env: { PATH: process.env.PATH, ...github.env(run), GITHUB_WORKSPACE: workspace, RUNNER_TEMP: scratch() },
  });
  return { result: /^result=(.*)$/m.exec(stdout)?.[1], stdout };
}
