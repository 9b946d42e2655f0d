import type { Environment } from '../../base/context.ts';
import type { S3Location } from './url.ts';
export interface FixedCredentials {
    /** A phrase that names them. */
    source: string;
    /** In milliseconds since the epoch, if that is known. */
    expires: number | undefined;
}
/** Gives nothing for keys that never expire, and for a source that the SDK can ask again. */
export declare function fixedCredentials(location: S3Location, env: Environment): FixedCredentials | undefined;
