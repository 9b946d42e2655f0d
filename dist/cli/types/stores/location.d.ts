import type { Context, Directories } from '../context/context.ts';
import { type S3Location } from './s3/url.ts';
/** The `store` option, read. */
export type Location = {
    kind: 'github';
} | {
    kind: 'directory';
    path: string;
    isDefault: boolean;
} | S3Location;
export declare function resolveFolder(written: string, option: string, { workspace, home }: Directories): string;
export declare function defaultStoreFolder({ cache }: Directories): string;
export declare function parseLocation(written: string | undefined, directories: Directories): Location;
/**
 * Warns of a folder that was most likely meant as something else. In CI it would be made inside the checkout, every
 * save would succeed, and every run would start cold.
 */
export declare function slipsInFolder(option: string, written: string | undefined, { platform, env }: Context): string[];
/** Why a folder cannot be used by a user who has no home directory, as a sentence. */
export declare function whyHomeIsNeeded(location: Location): string | undefined;
/** For reports. It holds no credentials. */
export declare function labelOf(location: Location): string;
