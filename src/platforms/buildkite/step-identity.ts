import { readFileSync } from 'node:fs';
import type { Context } from '../../base/context.ts';
import { shortDigest } from '../../base/digest.ts';

/** The variables that the pipeline gives the job, which the agent lists in a file. */
function pipelineVariables({ env }: Context): string[] {
  try {
    const lines = readFileSync(env.BUILDKITE_ENV_FILE ?? '', 'utf8').split('\n');
    return lines.filter((line) => !line.startsWith('BUILDKITE')).sort();
  } catch {
    return [];
  }
}

/**
 * The same for a job and its retries, and for no other job of the build. A retry has a new job id, and no variable names
 * a matrix's leg, so this goes by all that the step gives its job.
 */
export function stepIdentity(context: Context): string {
  const names = ['STEP_ID', 'PARALLEL_JOB', 'LABEL', 'COMMAND', 'PLUGINS'];
  const ofStep = names.map((name) => context.env[`BUILDKITE_${name}`]);
  return shortDigest(JSON.stringify([ofStep, pipelineVariables(context)]), 16);
}
