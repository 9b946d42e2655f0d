/** A parsed `s3://bucket/prefix?option=value`. What it leaves out comes from the AWS variables and files. */
export interface S3Location {
    kind: 's3';
    bucket: string;
    /** Empty, or it ends in a slash. */
    prefix: string;
    region: string | undefined;
    endpoint: string | undefined;
    pathStyle: boolean | undefined;
    concurrency: number | undefined;
    partBytes: number | undefined;
    profile: string | undefined;
    storageClass: string | undefined;
}
export declare const isRegion: (text: string) => boolean;
/** `source` says where it was written. The message leaves the value out, as it may hold a password. */
export declare function checkEndpoint(written: string, source: string): string;
export declare function parseS3Url(written: string): S3Location;
