/** How a run is doing, in the same words for both platforms. Nothing here writes. */
import type { Context } from '../context/context.ts';
import { ConfigurationError } from '../errors.ts';
import { type Call, troubleOf } from '../network/call.ts';
import { Http } from '../network/http.ts';
import { retrying } from '../network/retry.ts';
import { buildkiteRuns } from './status-buildkite.ts';
import { githubRuns } from './status-github.ts';
import type { Ask, RunSource } from './status-source.ts';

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
export async function withRuns<T>(
  query: RunQuery,
  context: Context,
  signal: AbortSignal,
  work: (source: RunSource, current: number | undefined) => Promise<T>,
): Promise<T> {
  const platform = platformOf(query, context);
  const http = new Http(context.env);
  const patience = { stall: 15_000, deadline: performance.now() + 30_000 };
  const ask: Ask = <Answer>(send: (call: Call) => Promise<Answer>) => retrying(send, { signal }, patience);
  const current = Number(platform === 'github' ? context.build : context.buildNumber);
  try {
    const source =
      platform === 'github'
        ? githubRuns(context, query.token, http, ask)
        : buildkiteRuns(context, query.pipeline, http, ask);
    return await work(source, (context.platform === platform && !query.pipeline && current) || undefined);
  } catch (error) {
    if (troubleOf(error) !== 'missing') throw error;
    throw new ConfigurationError(
      platform === 'github'
        ? `GitHub shows this token no such run in ${context.repository}. Give the id from the run's address.`
        : "Buildkite shows this token no such pipeline or build. Give the slugs and the number from the build's address.",
    );
  } finally {
    http.close();
  }
}
