/** What a gate asks of `buildkite-agent`. */

import { spawnSync } from 'node:child_process';
import type { Controls } from '../src/cache/controls.ts';
import { environmentFor } from '../src/child-environment.ts';
import type { Context } from '../src/context/context.ts';
import type { GateJob } from '../src/runs/approval/buildkite.ts';
import { troubleFrom } from './agent.ts';
import { warn } from './log.ts';
import { TaskFailure } from './task.ts';
import { pluginSource } from './upload.ts';

/** The agent retries its requests for up to five minutes. */
const PATIENCE_MS = 6 * 60_000;

const lastLine = (text: string): string => text.trim().split('\n').at(-1) ?? '';

/** Gives what the agent printed. */
export function outputOf(args: string[], input: string, fail: (trouble: string) => never): string {
  const options = { input, encoding: 'utf8', timeout: PATIENCE_MS, maxBuffer: 64_000_000, windowsHide: true } as const;
  const { status, error, stdout, stderr } = spawnSync('buildkite-agent', args, {
    ...options,
    env: environmentFor('agent', process.env),
  });
  return status === 0 ? stdout.trim() : fail(lastLine(stderr || stdout || error?.message || `status ${status}`));
}

function failing(what: string): (trouble: string) => never {
  return (trouble) => {
    throw new TaskFailure(`${what}, so nothing is decided. Retry this job. The agent said: ${trouble}`);
  };
}

export function gateJob(context: Context, controls: Controls): GateJob {
  return {
    context,
    controls,
    warn,
    source: pluginSource,
    metaData: {
      get: (key) => outputOf(['meta-data', 'get', key, '--default', ''], '', failing('Meta-data could not be read')),
      set: (key, value) => void outputOf(['meta-data', 'set', key], value, failing('Meta-data could not be written')),
    },
    upload(pipeline, key, interpolate) {
      const args = ['pipeline', 'upload', ...(interpolate ? [] : ['--no-interpolation'])];
      const trouble = troubleFrom(args, pipeline, PATIENCE_MS);
      const isThere = trouble?.split('\n').some((line) => line.includes(key) && line.includes('already'));
      if (trouble && !isThere) failing('The steps could not be uploaded')(lastLine(trouble));
    },
    cancel: (build) => troubleFrom(['build', 'cancel', '--build', build], '')?.split('\n')[0],
  };
}
