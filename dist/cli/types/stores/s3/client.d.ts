import { S3Client } from '@aws-sdk/client-s3';
import type { Environment } from '../../context/context.ts';
import type { Call } from '../../network/call.ts';
import { type Sending } from './transport.ts';
import type { S3Location } from './url.ts';
export type Right = `s3:${'GetObject' | 'PutObject' | 'DeleteObject' | 'ListBucket' | 'AbortMultipartUpload' | 'ListBucketMultipartUploads'}`;
/**
 * The way to one bucket. It makes one try of each request, and fails in the terms of `retrying`. Only an answer that
 * shows how to put the request right has it sent again at once: another region, expired credentials, a wrong clock.
 */
export declare class BucketClient {
    private readonly settings;
    private readonly transport;
    private region;
    private sdk;
    private constructor();
    /** Makes no request. */
    static open(location: S3Location, env: Environment): Promise<BucketClient>;
    /** `send` has to pass `sending` on: `(sdk, sending) => sdk.send(command, sending)`. */
    request<T>(right: Right, call: Call, send: (sdk: S3Client, sending: Sending) => Promise<T>): Promise<T>;
    close(): void;
    private mend;
    private connect;
}
