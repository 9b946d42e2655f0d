/** Turns the AWS SDK's errors into `ServiceError`s that say what to do about them. */
import { ConfigurationError, messageOf } from '../../base/errors.ts';
import { type ErrorKind, errorKindFromStatus, parseRetryAfter, ServiceError } from '../../network/call.ts';
import { isRegion } from './url.ts';

/** What the SDK adds to an error that came as an answer. */
interface SdkError {
  name?: string;
  Code?: string;
  Region?: string;
  $metadata?: { httpStatusCode?: number; clockSkewCorrected?: boolean };
  $response?: { statusCode?: number; headers?: Record<string, string | undefined> };
}

const wrongKeys = 'check the AWS credentials';
const expired = 'the AWS credentials have expired; make them last the whole job, or use a source that renews them';

/** The S3 error codes that say more than their HTTP status does, each with its kind and any advice for the user. */
const meanings = new Map<string, [ErrorKind, string?]>([
  ['SlowDown', ['throttled']],
  ['Throttling', ['throttled']],
  ['RequestTimeout', ['transient']],
  ['IncompleteBody', ['transient']],
  ['OperationAborted', ['transient']],
  ['ConditionalRequestConflict', ['transient']],
  ['IDPCommunicationError', ['transient']],
  ['PreconditionFailed', ['taken']],
  ['InvalidRange', ['missing', 'it is empty or cut short']],
  ['NoSuchBucket', ['permanent', 'create the bucket, or check its name and endpoint in "store"']],
  ['PermanentRedirect', ['permanent', 'check region and endpoint in "store"']],
  ['AuthorizationHeaderMalformed', ['permanent', 'check region in "store"']],
  ['InvalidStorageClass', ['permanent', 'check storage_class in "store"']],
  ['InvalidAccessKeyId', ['permanent', wrongKeys]],
  ['SignatureDoesNotMatch', ['permanent', wrongKeys]],
  ['InvalidToken', ['permanent', wrongKeys]],
  ['ExpiredToken', ['permanent', expired]],
  ['TokenRefreshRequired', ['permanent', expired]],
  ['RequestTimeTooSkewed', ['permanent', "set this machine's clock"]],
  ['QuotaExceeded', ['permanent', 'the bucket is full']],
]);

export function statusOf(error: unknown): number | undefined {
  const { $metadata, $response } = error as SdkError;
  return $metadata?.httpStatusCode ?? $response?.statusCode;
}

/** The bucket's region, from an answer that says the request went to another or was signed for another. */
export function regionNamedBy(error: unknown): string | undefined {
  const sdkError = error as SdkError;
  const region = sdkError.$response?.headers?.['x-amz-bucket-region'] ?? sdkError.Region ?? '';
  return [301, 307, 400].includes(statusOf(sdkError) ?? 0) && isRegion(region) ? region : undefined;
}

export const isExpiredToken = (error: unknown): boolean =>
  meanings.get((error as SdkError).name ?? '')?.[1] === expired;

/** If so, the SDK has taken over the server's time for its next signature. */
export const isClockSkew = (error: unknown): boolean => (error as SdkError).$metadata?.clockSkewCorrected === true;

function toServiceError(error: unknown, server: string, adviceIfDenied: string): ServiceError {
  const sdkError = error as SdkError;
  const status = statusOf(sdkError);
  if (status === undefined) return new ServiceError('permanent', messageOf(error));
  const code = sdkError.Code ?? sdkError.name ?? '';
  // Without a code the body was not S3's: a proxy's page, or another kind of server.
  const words = sdkError.Code ? [code, messageOf(error).replace(/^Unknown(Error)?$|\.$/, '')] : [];
  const detail = words.filter(Boolean).join(': ').replace(/\s+/g, ' ').slice(0, 400);
  if (status < 300) {
    return new ServiceError('unknown-protocol', `${server} answered ${status}, but not in XML; check the endpoint`);
  }
  const usualKind = code === 'AccessDenied' ? 'denied' : errorKindFromStatus(status);
  const [kind, advice = kind === 'denied' ? adviceIfDenied : ''] = meanings.get(code) ?? [usualKind];
  const message = `${server} answered ${status}${detail && ` (${detail})`}${advice && `; ${advice}`}`;
  const wait = parseRetryAfter(sdkError.$response?.headers?.['retry-after']);
  return new ServiceError(kind, kind === 'throttled' ? `throttled: ${message}` : message, wait);
}

/** `permission` is the action that a policy has to allow for the request. */
export function requestFailure(error: unknown, permission: string): Error {
  if (error instanceof ServiceError || error instanceof ConfigurationError) return error;
  return toServiceError(error, 'S3', `these credentials need the right ${permission}`);
}

/** Never gives `denied` or `missing`, which callers would take for the bucket's answer about an object. */
export function credentialsFailure(error: unknown, profile: string | undefined): ServiceError {
  const cause =
    error instanceof ServiceError ? error : toServiceError(error, 'their source', "check the role's trust policy");
  if (cause.kind === 'transient' || cause.kind === 'throttled') return cause;
  const advice = profile
    ? `check the profile "${profile}"`
    : 'set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, name a profile, or give the job a role';
  return new ServiceError('permanent', `there are no AWS credentials (${cause.message.slice(0, 500)}); ${advice}`);
}
