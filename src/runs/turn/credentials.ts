import type { Context } from '../../base/context.ts';
import { formatDuration } from '../../base/units.ts';
import { parseLocation } from '../../stores/location.ts';
import { fixedCredentials } from '../../stores/s3/expiry.ts';

/** GitHub's default time limit for a job. It is also assumed for a Buildkite job that has no limit. */
const defaultJobTimeout = 6 * 3_600_000;

/** Warns before a deploy if S3 credentials may expire during it: work whose lease cannot be renewed is stopped. */
export function credentialsWarning(store: string | undefined, context: Context): string | undefined {
  const location = parseLocation(store, context.directories);
  const credentials = location.kind === 's3' ? fixedCredentials(location, context.env) : undefined;
  if (!credentials) return undefined;
  const left = credentials.expires === undefined ? undefined : credentials.expires - context.now();
  const timeout = Number(context.env.BUILDKITE_TIMEOUT) * 60_000 || defaultJobTimeout;
  if (left !== undefined && left > timeout) return undefined;
  const when = left === undefined ? ', often after an hour' : ` in ${formatDuration(Math.max(0, left))}`;
  return (
    `${credentials.source} expire${when}, and cannot be renewed. Work that is still running then loses its turn and is stopped. ` +
    'Add ?profile=NAME to "store", for a profile that can get new ones, or make them outlast the job and say when they expire in AWS_CREDENTIAL_EXPIRATION.'
  );
}
