/** A job of a stand-in build, for running the core in this process at a tenth of the CPU that the plugin's hooks take. */
import type { Context } from '../../src/base/context.ts';
import type { BuildkiteJob } from '../../src/platforms/buildkite/job.ts';
import { type Build, pipelineOf } from '../stand-ins/agent/build.ts';

interface Options {
  source: string;
  warnings?: string[];
  refusesCancel?: boolean;
}

export function buildkiteJob(build: Build, context: Context, options: Options): BuildkiteJob {
  const { env } = context;
  return {
    context,
    controls: {},
    metaData: { get: (key) => build.metaData.get(key) ?? '', set: (key, value) => build.metaData.set(key, value) },
    source: () => options.source,
    plugins: () => JSON.parse(env.BUILDKITE_PLUGINS ?? '[]').flatMap(Object.entries),
    describeStep: () => build.describe(env.BUILDKITE_STEP_ID ?? ''),
    interpolate: (text) => JSON.stringify(pipelineOf(text, env)),
    hasStep: (key) => build.describe(key) !== undefined,
    upload(text, key, interpolate) {
      if (build.describe(key)) return 'key-taken';
      build.upload(text, interpolate ? env : undefined, env.BUILDKITE_STEP_KEY);
      return 'uploaded';
    },
    cancel(id) {
      if (options.refusesCancel) return 'refused';
      return void build.organization.builds.find((one) => one.id === id)?.cancel();
    },
    warn: (text) => options.warnings?.push(text),
  };
}
