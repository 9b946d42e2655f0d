import type { Context } from '../src/base/context.ts';
import { ConfigurationError } from '../src/base/errors.ts';
import { isTypoOf } from '../src/options/nearest.ts';
import { unknownOption } from '../src/options/parse-options.ts';
import { notGiven } from '../src/options/tables/actions.ts';
import { readContext } from '../src/platforms/read-context.ts';

const PREFIX = 'INPUT_';
const JOB_STATUS = 'job-status';

export type Inputs = Record<string, string | undefined>;

/**
 * The step's inputs by name. Any other variable that starts with `INPUT_` is ignored: it may be the job's own, and
 * the runner warns of an input that `action.yml` lacks.
 */
export function readInputs(known: readonly string[]): Inputs {
  const inputs: Inputs = {};
  for (const name of known) {
    const value = process.env[variableOf(name)];
    inputs[name] = value === notGiven ? undefined : value;
  }
  return inputs;
}

/** Also refuses a mistyped input: a step that guards a deploy or deletes entries must not fall back to a default. */
export function readGuardedInputs(known: readonly string[]): Inputs {
  const variables = new Set([...known, JOB_STATUS].map(variableOf));
  for (const variable of Object.keys(process.env)) {
    if (!variable.startsWith(PREFIX) || variables.has(variable)) continue;
    const written = variable.slice(PREFIX.length).toLowerCase();
    if (known.some((name) => isTypoOf(written, name))) {
      throw new ConfigurationError(unknownOption(written, known, { front: 'action' }));
    }
  }
  return readInputs(known);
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
