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
'transient'
/** A rate limit. Also worth another try, after a wait. */
 | 'throttled'
/** These credentials may not do that. */
 | 'denied' | 'missing'
/** The name is in use. */
 | 'taken'
/** The server does not speak the protocol that was expected. */
 | 'unknown-protocol' | 'permanent';
/** A service could not do what it was asked. The message is a clause, and never holds a secret or a signed URL. */
export declare class ServiceError extends Error {
    readonly name = "ServiceError";
    readonly kind: ErrorKind;
    /** How long the service asked to be left alone, in milliseconds. */
    readonly retryAfter: number | undefined;
    /** The answer's HTTP status, where `kind` does not say enough. */
    status?: number;
    /** The permission that GitHub's token lacks, as a workflow spells it. */
    permission?: string;
    constructor(kind: ErrorKind, message: string, retryAfter?: number);
}
export declare function errorKindOf(error: unknown): ErrorKind | undefined;
/** What an HTTP status means, where the protocol has nothing more exact to say. */
export declare function errorKindFromStatus(status: number): ErrorKind;
/** `Retry-After` is either seconds or a date. */
export declare function parseRetryAfter(header: string | undefined): number | undefined;
/** For `catch`: turns a `missing` error into `undefined`, and throws any other. */
export declare function ignoreMissing(error: unknown): undefined;
