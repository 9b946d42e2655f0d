import type { Environment } from '../../context/context.ts';
import type { S3Location } from '../../stores/s3/url.ts';
import { type Queues } from './queue-store.ts';
export declare function bucketQueues(location: S3Location, env: Environment): Promise<Queues>;
