import { ServiceError } from '../../network/call.ts';
export declare function statusOf(error: unknown): number | undefined;
/** The bucket's region, from an answer that says the request went to another or was signed for another. */
export declare function regionNamedBy(error: unknown): string | undefined;
export declare const isExpiredToken: (error: unknown) => boolean;
/** If so, the SDK has taken over the server's time for its next signature. */
export declare const isClockSkew: (error: unknown) => boolean;
/** `permission` is the action that a policy has to allow for the request. */
export declare function requestFailure(error: unknown, permission: string): Error;
/** Never gives `denied` or `missing`, which callers would take for the bucket's answer about an object. */
export declare function credentialsFailure(error: unknown, profile: string | undefined): ServiceError;
