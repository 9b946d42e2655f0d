/** Load this with `import()`: the SDK is large. */
import type { Environment } from '../../base/context.ts';
import type { S3Location } from '../../stores/s3/url.ts';
import { type QueueStores } from './queue-store.ts';
export declare function bucketQueues(location: S3Location, env: Environment): Promise<QueueStores>;
