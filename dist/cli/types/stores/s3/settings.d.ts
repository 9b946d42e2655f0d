import type { Environment } from '../../base/context.ts';
import { type S3Location } from './url.ts';
export interface S3Settings {
    region: string;
    endpoint: string | undefined;
    pathStyle: boolean;
    profile: string | undefined;
    files: {
        filepath: string | undefined;
        configFilepath: string | undefined;
    };
    /** The keys from the environment, unless a profile is named. The SDK prefers a profile too. */
    keys: {
        accessKeyId: string;
        secretAccessKey: string;
        sessionToken: string | undefined;
    } | undefined;
}
/** The URL wins over the variables, and those over the profile. The SDK would read `process.env`, not `context.env`. */
export declare function settingsFor(location: S3Location, env: Environment): Promise<S3Settings>;
