import type { $Command, S3ClientResolvedConfig, ServiceInputTypes, ServiceOutputTypes } from '@aws-sdk/client-s3';
import { S3Client } from '@aws-sdk/client-s3';
import type { Environment } from '../../base/context.ts';
import type { Call } from '../../network/call.ts';
import { type SendOptions } from './transport.ts';
import type { S3Location } from './url.ts';
/** The IAM action that a request needs. A denied request names it in its error. */
type Permission = `s3:${'GetObject' | 'PutObject' | 'DeleteObject' | 'ListBucket' | 'AbortMultipartUpload' | 'ListBucketMultipartUploads'}`;
type SdkWork<T> = (sdk: S3Client, options: SendOptions) => Promise<T>;
/**
 * Sends requests to one bucket. It tries each once and fails with a `ServiceError`. It sends a request again only if
 * the answer shows how to correct it: another region, expired credentials or a wrong clock.
 */
export declare class BucketClient {
    private readonly settings;
    private readonly http;
    private region;
    private sdk;
    private constructor();
    /** Makes no request. */
    static open(location: S3Location, env: Environment): Promise<BucketClient>;
    send<Input extends ServiceInputTypes, Output extends ServiceOutputTypes>(permission: Permission, call: Call, makeCommand: () => $Command<Input, Output, S3ClientResolvedConfig, ServiceInputTypes, ServiceOutputTypes>): Promise<Output>;
    /** For a request that needs more than one plain command. `work` has to pass `options` on to `sdk.send`. */
    request<T>(permission: Permission, call: Call, work: SdkWork<T>): Promise<T>;
    close(): void;
    private correct;
    private connect;
}
export {};
