/** Finds a store for a Buildkite job that names none, on an agent that is thrown away after the job. */
import { existsSync } from 'node:fs';
import type { Context } from '../base/context.ts';
import { ConfigurationError } from '../base/errors.ts';
import { defaultStoreFolder } from './location.ts';
import { parseS3Url } from './s3/url.ts';

/** If the default store already exists on such an agent, it lies on a volume that outlives the job. */
function losesDefaultStore({ platform, env, directories }: Context): boolean {
  const isThrownAway = env.BUILDKITE_COMPUTE_TYPE === 'hosted' || env.BUILDKITE_KUBERNETES_EXEC === 'true';
  return platform === 'buildkite' && isThrownAway && !existsSync(defaultStoreFolder(directories));
}

/** A folder in the bucket of the agent's own cache. The URL's tuning options are dropped, as we allow other ranges. */
export function agentStoreOf(context: Context): string | undefined {
  const [, bucketUrl, query = ''] =
    /^(s3:\/\/[^?]+?)\/?(?:\?(.*))?$/.exec(context.env.BUILDKITE_AGENT_CACHE_STORE_URL ?? '') ?? [];
  if (bucketUrl === undefined || !losesDefaultStore(context)) return undefined;
  const options = query.split('&').filter((option) => /^(region|endpoint|use_path_style)=/.test(option));
  const store = `${bucketUrl}/pitlane?${options.join('&')}`;
  try {
    parseS3Url(store);
    return store;
  } catch (error) {
    // The job's author did not write this URL, so a fault in it must not fail the job.
    if (error instanceof ConfigurationError) return undefined;
    throw error;
  }
}

export function warningsAboutLostStore(store: string | undefined, context: Context): string[] {
  if (store !== undefined || !losesDefaultStore(context) || agentStoreOf(context)) return [];
  return [
    'No later job will get what this one saves: the agent is thrown away, and with it the default store. ' +
      'Set "store" to an s3:// bucket, or to a folder on a volume that lasts.',
  ];
}
