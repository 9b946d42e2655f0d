/** Adding steps to the running build, and ending it. */
import { isDeepStrictEqual } from 'node:util';
import { ConfigurationError } from '../src/errors.ts';
import { html } from '../src/report/markdown.ts';
import { type Pipeline, pipelineText } from '../src/runs/plan/pipeline-file.ts';
import { annotate, troubleFrom } from './agent.ts';
import { listedPlugins, readConfiguration } from './configuration.ts';
import { jobName } from './job.ts';
import { log, warn } from './log.ts';
import { TaskFailure } from './task.ts';

/** The agent retries an upload for five minutes. */
const UPLOAD_TIMEOUT_MS = 6 * 60_000;

export function upload(pipeline: Pipeline): void {
  const trouble = troubleFrom(['pipeline', 'upload'], pipelineText(pipeline), UPLOAD_TIMEOUT_MS);
  if (trouble) throw new TaskFailure(`The steps could not be uploaded: ${trouble.split('\n').at(-1)}`);
}

/** How this step names the plugin, so that an uploaded step runs the same release of it. */
export function pluginSource(): string {
  const own = readConfiguration(process.env);
  const [source] = listedPlugins(process.env).find(([, options]) => isDeepStrictEqual(options, own)) ?? [];
  if (source) return source;
  throw new ConfigurationError('BUILDKITE_PLUGINS does not list this plugin. Remove whatever overwrites it.');
}

/** Cancels the build and says why. The job fails as well, so that nothing follows it even if the cancel does not work. */
export function stepAside(reason: string): never {
  log(reason);
  annotate(`${jobName()}-aside`, 'info', `<p>${html(reason)}</p>\n`, 'build');
  const trouble = troubleFrom(['build', 'cancel'], '');
  if (trouble) warn(`The build could not be cancelled, so it fails instead: ${trouble.split('\n')[0]}`);
  throw new TaskFailure('This run stepped aside.');
}
