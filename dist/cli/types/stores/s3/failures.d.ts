import { ServiceError } from '../../network/call.ts';
/** The bucket's region, from an answer that says the request went to another or was signed for another. */
export declare function regionNamedBy(error: unknown): string | undefined;
export declare const saysExpired: (error: unknown) => boolean;
/** The SDK has then taken the server's time for its next signature. */
export declare const saysSkewed: (error: unknown) => boolean;
/** `right` is the action that a policy has to allow for the request. */
export declare function requestFailure(error: unknown, right: string): Error;
/** Never `denied` or `missing`, which would be taken as the bucket's word on an object. */
export declare function credentialsFailure(error: unknown, profile: string | undefined): ServiceError;
