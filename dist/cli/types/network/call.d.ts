/** What every request to a service carries. */
export interface Call {
    signal: AbortSignal;
    /** Told of each run of content that is sent or received. It is also the sign of life that keeps a stall timer off. */
    moved?: (bytes: number) => void;
    /** Set when an earlier try of the same request may have taken effect without saying so. */
    repeated?: boolean;
}
export type Trouble = 
/** Worth another try: a broken connection, a stall, a server error. */
'transient' | 'throttled'
/** These credentials may not do that. */
 | 'denied' | 'missing'
/** The name is in use. */
 | 'taken'
/** The answer is not of the protocol that was spoken. */
 | 'unknown-protocol' | 'permanent';
/** A service could not do what it was asked. The message is a clause, and never holds a secret or a signed URL. */
export declare class ServiceError extends Error {
    readonly name = "ServiceError";
    readonly trouble: Trouble;
    /** How long the service asked to be left alone, in milliseconds. */
    readonly retryAfter: number | undefined;
    constructor(trouble: Trouble, message: string, retryAfter?: number);
}
export declare function troubleOf(error: unknown): Trouble | undefined;
/** What an HTTP status means, where the protocol has nothing more exact to say. */
export declare function troubleFromStatus(status: number): Trouble;
/** `Retry-After` is either seconds or a date. */
export declare function parseRetryAfter(header: string | undefined): number | undefined;
