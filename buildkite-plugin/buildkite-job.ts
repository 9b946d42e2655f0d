/** What `plan` and `approve` ask of `buildkite-agent`. */

import { isDeepStrictEqual } from 'node:util';
import type { Context } from '../src/base/context.ts';
import type { Controls } from '../src/base/controls.ts';
import { ConfigurationError } from '../src/base/errors.ts';
import type { BuildkiteJob } from '../src/platforms/buildkite/job.ts';
import { cancelBuild } from '../src/platforms/cancel.ts';
import { escapeHtml } from '../src/report/markdown.ts';
import { annotate, runAgent } from './agent.ts';
import { isMap, listedPlugins, readConfiguration } from './configuration.ts';
import { jobName } from './job.ts';
import { logResult, warn } from './log.ts';
import { TaskFailure } from './task.ts';

/** The agent retries its requests for up to five minutes. */
const RETRYING_TIMEOUT_MS = 6 * 60_000;

const lastLine = (text: string): string => text.split('\n').at(-1) ?? '';

/** Gives what the agent printed. */
export function agentOutput(args: string[], input: string, fail: (failure: string) => never): string {
  const { output, failure } = runAgent(args, input, RETRYING_TIMEOUT_MS);
  return failure === undefined ? output : fail(lastLine(failure));
}

function failing(what: string): (failure: string) => never {
  return (failure) => {
    throw new TaskFailure(`${what}, so nothing is decided. Retry this job. The agent said: ${failure}`);
  };
}

/** How this step names the plugin, so that an uploaded step runs the same release of it. */
export function pluginSource(): string {
  const own = readConfiguration(process.env);
  const [source] = listedPlugins(process.env).find(([, options]) => isDeepStrictEqual(options, own)) ?? [];
  if (source) return source;
  throw new ConfigurationError('BUILDKITE_PLUGINS does not list this plugin. Remove whatever overwrites it.');
}

function describeStep(): ReturnType<BuildkiteJob['describeStep']> {
  const { output, failure } = runAgent(['step', 'get', '--format', 'json'], '', RETRYING_TIMEOUT_MS);
  try {
    const step: unknown = JSON.parse(output);
    if (isMap(step)) return step;
  } catch {
    // The warning below covers this too.
  }
  const why = failure ? `: ${lastLine(failure)}` : '';
  warn(`The added steps get none of this step's agent tags but its queue, as Buildkite did not describe it${why}`);
  return undefined;
}

function hasStep(key: string): boolean {
  const { failure } = runAgent(['step', 'get', 'key', '--step', key], '', RETRYING_TIMEOUT_MS);
  if (failure === undefined) return true;
  if (/: 404\b|no step/i.test(lastLine(failure))) return false;
  return failing('It is not known whether an earlier try has uploaded the steps')(lastLine(failure));
}

function upload(pipeline: string, key: string, interpolate: boolean): 'uploaded' | 'key-taken' {
  const args = ['pipeline', 'upload', ...(interpolate ? [] : ['--no-interpolation'])];
  const { failure } = runAgent(args, pipeline, RETRYING_TIMEOUT_MS);
  if (failure === undefined) return 'uploaded';
  const quotesKey = (line: string): boolean => line.replaceAll('\\', '').includes(`"${key}"`);
  if (failure.split('\n').some((line) => quotesKey(line) && line.includes('already'))) return 'key-taken';
  return failing('The steps could not be uploaded')(lastLine(failure));
}

export function buildkiteJob(context: Context, controls: Controls): BuildkiteJob {
  return {
    context,
    controls,
    warn,
    source: pluginSource,
    plugins: () => listedPlugins(process.env),
    describeStep,
    interpolate: (pipeline) =>
      agentOutput(['pipeline', 'upload', '--dry-run'], pipeline, failing('The steps could not be read')),
    hasStep,
    upload,
    metaData: {
      get: (key) => agentOutput(['meta-data', 'get', key, '--default', ''], '', failing('Meta-data could not be read')),
      set: (key, value) =>
        void agentOutput(['meta-data', 'set', key], value, failing('Meta-data could not be written')),
    },
    cancel: (build) => cancelBuild(process.env, build),
  };
}

/** Cancels the build and says why. The job fails as well, so that nothing follows it even if the cancel does not work. */
export async function cancelOwnBuild(reason: string): Promise<never> {
  logResult(reason);
  annotate(`${jobName()}-aside`, 'info', `<p>${escapeHtml(reason)}</p>\n`, 'build');
  const failure = await cancelBuild(process.env);
  if (failure) warn(`The build could not be cancelled, so it fails instead: ${failure}`);
  throw new TaskFailure('This run stepped aside.');
}
