import type { Context } from '../src/context/context.ts';
import { readContext } from '../src/context/read.ts';
import { ConfigurationError } from '../src/errors.ts';
import { unknownOption } from '../src/options/parse-options.ts';

const PREFIX = 'INPUT_';
const JOB_STATUS = 'job-status';

/** The step's inputs by name. The runner only warns of one that `action.yml` lacks; here that is an error. */
export function readInputs(known: readonly string[]): Record<string, string | undefined> {
  const names = new Map([...known, JOB_STATUS].map((name) => [variableOf(name), name]));
  const stray = Object.keys(process.env).find((variable) => variable.startsWith(PREFIX) && !names.has(variable));
  if (stray) {
    throw new ConfigurationError(unknownOption(stray.slice(PREFIX.length).toLowerCase(), known, { front: 'action' }));
  }
  return Object.fromEntries(known.map((name) => [name, process.env[variableOf(name)]]));
}

/** No variable holds the job's status, but the runner evaluates an input's default again for each stage. */
export function readJobStatus(): 'passed' | 'failed' | 'cancelled' {
  const status = process.env[variableOf(JOB_STATUS)]?.trim().toLowerCase() || 'success';
  if (status === 'success') return 'passed';
  return status === 'cancelled' ? 'cancelled' : 'failed';
}

export function readActionContext(): Promise<Context> {
  const env = { ...process.env, GITHUB_ACTIONS: 'true' };
  return readContext({ env, cwd: process.env.GITHUB_WORKSPACE || process.cwd() });
}

function variableOf(name: string): string {
  return PREFIX + name.toUpperCase();
}
