/** Finds the credentials that will run out with no way to renew them. It loads no SDK and makes no request. */
import { readFileSync } from 'node:fs';
import type { Environment } from '../../base/context.ts';
import type { S3Location } from './url.ts';

export interface FixedCredentials {
  /** A phrase that names them. */
  source: string;
  /** In milliseconds since the epoch, if that is known. */
  expires: number | undefined;
}

/** A job gets one token from these issuers. Kubernetes, by contrast, keeps replacing the token in its file. */
const ciIssuers = /^https:\/\/(agent\.buildkite\.com|token\.actions\.)/;

function isTokenOfCi(file: string): boolean {
  try {
    const claims = readFileSync(file, 'utf8').split('.')[1] ?? '';
    return ciIssuers.test(JSON.parse(Buffer.from(claims, 'base64url').toString()).iss);
  } catch {
    return false;
  }
}

/** Gives nothing for keys that never expire, and for a source that the SDK can ask again. */
export function fixedCredentials(location: S3Location, env: Environment): FixedCredentials | undefined {
  if (location.profile ?? env.AWS_PROFILE) return undefined;
  if (env.AWS_ACCESS_KEY_ID && env.AWS_SECRET_ACCESS_KEY) {
    if (!env.AWS_SESSION_TOKEN) return undefined;
    const expires = Date.parse(env.AWS_CREDENTIAL_EXPIRATION ?? '');
    return { source: 'The AWS credentials in AWS_SESSION_TOKEN', expires: Number.isNaN(expires) ? undefined : expires };
  }
  const file = env.AWS_WEB_IDENTITY_TOKEN_FILE;
  if (!file || !isTokenOfCi(file)) return undefined;
  return { source: 'The AWS credentials from AWS_WEB_IDENTITY_TOKEN_FILE', expires: undefined };
}
