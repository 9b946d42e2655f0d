/** How a run is doing, in the same words for both platforms. Nothing here writes. */
import type { Context } from '../base/context.ts';
import { ConfigurationError } from '../base/errors.ts';
import { errorKindOf } from '../network/call.ts';
import { senderFor } from '../network/retry.ts';
import { buildkiteRuns } from './buildkite/status.ts';
import { githubRuns } from './github/status.ts';
import type { RunStatusSource } from './status-types.ts';

export interface RunQuery {
  platform?: 'github' | 'buildkite' | undefined;
  /** On Buildkite: `organization/pipeline`. */
  pipeline?: string | undefined;
  /** For GitHub. */
  token?: string | undefined;
}

function platformOf({ platform, pipeline, token }: RunQuery, context: Context): 'github' | 'buildkite' {
  if (platform || pipeline) return platform ?? 'buildkite';
  if (context.platform !== 'local') return context.platform;
  return context.env.BUILDKITE_API_TOKEN && !token ? 'buildkite' : 'github';
}

/** `work` is also given the number of the run that this process is part of, if that is on the platform asked. */
export async function withRunStatus<T>(
  query: RunQuery,
  context: Context,
  signal: AbortSignal,
  work: (source: RunStatusSource, current: number | undefined) => Promise<T>,
): Promise<T> {
  const platform = platformOf(query, context);
  const sender = senderFor({ signal }, 30_000);
  const source =
    platform === 'github' ? githubRuns(context, query.token, sender) : buildkiteRuns(context, query.pipeline, sender);
  const isOwnPipeline = context.platform === platform && !query.pipeline;
  const current = Number(platform === 'github' ? context.build : context.buildNumber);
  try {
    return await work(source, isOwnPipeline && current ? current : undefined);
  } catch (error) {
    if (errorKindOf(error) !== 'missing') throw error;
    throw new ConfigurationError(
      platform === 'github'
        ? `GitHub shows this token no such run in ${context.repository}. Give the id from the run's address.`
        : "Buildkite shows this token no such pipeline or build. Give the slugs and the number from the build's address.",
    );
  } finally {
    source.close();
  }
}
