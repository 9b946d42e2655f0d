import type { Context, Directories } from '../base/context.ts';
import { type S3Location } from './s3/url.ts';
/** One case for each kind of store, with what it takes to reach it. `isDefault` means that `store` was not set. */
export type StoreLocation = {
    kind: 'github';
} | {
    kind: 'directory';
    path: string;
    isDefault: boolean;
} | S3Location;
/** Takes a path, which may be relative or start with `~`, or a file:// URL. `option` is for the error message. */
export declare function resolveFolder(written: string, option: string, { workspace, home }: Directories): string;
export declare function defaultStoreFolder({ cache }: Directories): string;
/** `written` is the option as the user gave it. */
export declare function parseLocation(written: string | undefined, directories: Directories): StoreLocation;
/**
 * Warns about a folder that was most likely meant as something else, such as a bucket's name without s3://. In CI it
 * would be made inside the checkout, so every save would succeed and yet every run would start with no cache.
 */
export declare function warningsAboutFolder(option: string, written: string | undefined, { platform, env }: Context): string[];
/** If the store lies in the home directory of a user who has none, says so as a whole sentence. */
export declare function whyHomeIsNeeded(location: StoreLocation): string | undefined;
/** The location as reports show it. It also names the store for local copies, and must hold no credentials. */
export declare function describeLocation(location: StoreLocation): string;
