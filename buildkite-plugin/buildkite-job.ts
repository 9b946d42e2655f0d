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
import { log, warn } from './log.ts';
import { TaskFailure } from './task.ts';

/** The agent retries its requests for up to five minutes. */
const PATIENCE_MS = 6 * 60_000;

const lastLine = (text: string): string => text.split('\n').at(-1) ?? '';

/** Gives what the agent printed. */
export function agentOutput(args: string[], input: string, fail: (trouble: string) => never): string {
  const { output, trouble } = runAgent(args, input, PATIENCE_MS);
  return trouble === undefined ? output : fail(lastLine(trouble));
}

function failing(what: string): (trouble: string) => never {
  return (trouble) => {
    throw new TaskFailure(`${what}, so nothing is decided. Retry this job. The agent said: ${trouble}`);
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
  const { output, trouble } = runAgent(['step', 'get', '--format', 'json'], '', PATIENCE_MS);
  try {
    const step: unknown = JSON.parse(output);
    if (isMap(step)) return step;
  } catch {
    // Warned of below.
  }
  const why = trouble ? `: ${lastLine(trouble)}` : '';
  warn(`The added steps get none of this step's agent tags but its queue, as Buildkite did not describe it${why}`);
  return undefined;
}

function hasStep(key: string): boolean {
  const { trouble } = runAgent(['step', 'get', 'key', '--step', key], '', PATIENCE_MS);
  if (trouble === undefined) return true;
  if (/: 404\b|no step/i.test(lastLine(trouble))) return false;
  return failing('It is not known whether an earlier try has uploaded the steps')(lastLine(trouble));
}

function upload(pipeline: string, key: string, interpolate: boolean): 'uploaded' | 'key-taken' {
  const args = ['pipeline', 'upload', ...(interpolate ? [] : ['--no-interpolation'])];
  const { trouble } = runAgent(args, pipeline, PATIENCE_MS);
  if (trouble === undefined) return 'uploaded';
  const quotesKey = (line: string): boolean => line.replaceAll('\\', '').includes(`"${key}"`);
  if (trouble.split('\n').some((line) => quotesKey(line) && line.includes('already'))) return 'key-taken';
  return failing('The steps could not be uploaded')(lastLine(trouble));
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
  log(reason);
  annotate(`${jobName()}-aside`, 'info', `<p>${escapeHtml(reason)}</p>\n`, 'build');
  const trouble = await cancelBuild(process.env);
  if (trouble) warn(`The build could not be cancelled, so it fails instead: ${trouble}`);
  throw new TaskFailure('This run stepped aside.');
}
