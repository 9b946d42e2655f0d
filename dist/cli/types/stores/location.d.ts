import type { Directories } from '../context/context.ts';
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
export declare function parseLocation(written: string | undefined, directories: Directories): Location;
/** For reports. It holds no credentials. */
export declare function labelOf(location: Location): string;
