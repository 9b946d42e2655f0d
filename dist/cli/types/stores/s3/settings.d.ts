import type { Environment } from '../../context/context.ts';
import { type S3Location } from './url.ts';
export interface Settings {
    region: string;
    endpoint: string | undefined;
    pathStyle: boolean;
    profile: string | undefined;
    files: {
        filepath: string | undefined;
        configFilepath: string | undefined;
    };
    /** The variables' keys, unless a profile is named: that is the SDK's order too. */
    keys: {
        accessKeyId: string;
        secretAccessKey: string;
        sessionToken: string | undefined;
    } | undefined;
}
/** The URL, then the variables, then the profile. The SDK alone would read the process's variables, not the context's. */
export declare function settingsFor(location: S3Location, env: Environment): Promise<Settings>;
