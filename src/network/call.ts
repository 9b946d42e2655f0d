/** What every request to a service carries. */
export interface Call {
  signal: AbortSignal;
  /** Call it for each chunk of content that is sent or received. Each call, even with 0, restarts the stall timer. */
  onBytes?: (bytes: number) => void;
  /** Set when an earlier try of the same request may have taken effect without saying so. */
  isRetry?: boolean;
}

export type ErrorKind =
  /** Worth another try: a broken connection, a stall, a server error. */
  | 'transient'
  /** A rate limit. Also worth another try, after a wait. */
  | 'throttled'
  /** These credentials may not do that. */
  | 'denied'
  | 'missing'
  /** The name is in use. */
  | 'taken'
  /** The server does not speak the protocol that was expected. */
  | 'unknown-protocol'
  | 'permanent';

/** A service could not do what it was asked. The message is a clause, and never holds a secret or a signed URL. */
export class ServiceError extends Error {
  override readonly name = 'ServiceError';
  readonly kind: ErrorKind;
  /** How long the service asked to be left alone, in milliseconds. */
  readonly retryAfter: number | undefined;
  /** The answer's HTTP status, where `kind` does not say enough. */
  status?: number;
  /** The permission that GitHub's token lacks, as a workflow spells it. */
  permission?: string;

  constructor(kind: ErrorKind, message: string, retryAfter?: number) {
    super(message);
    this.kind = kind;
    this.retryAfter = retryAfter;
  }
}

export function errorKindOf(error: unknown): ErrorKind | undefined {
  return error instanceof ServiceError ? error.kind : undefined;
}

/** What an HTTP status means, where the protocol has nothing more exact to say. */
export function errorKindFromStatus(status: number): ErrorKind {
  if (status === 429) return 'throttled';
  if (status === 401 || status === 403) return 'denied';
  if (status === 404) return 'missing';
  return status === 408 || (status >= 500 && status !== 501) ? 'transient' : 'permanent';
}

/** `Retry-After` is either seconds or a date. */
export function parseRetryAfter(header: string | undefined): number | undefined {
  if (!header) return undefined;
  const wait = /^\d+$/.test(header.trim()) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

/** For `catch`: turns a `missing` error into `undefined`, and throws any other. */
export function ignoreMissing(error: unknown): undefined {
  if (errorKindOf(error) !== 'missing') throw error;
}
